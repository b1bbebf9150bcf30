import type { Sheet } from '../../drawing/shapes.ts';
import type { Chapter } from '../../drawing/sheet/chapter.ts';
import { VERSION } from '../../project/version.ts';
import type { Bundle } from '../project/bundle.ts';
import { escapeMarkup } from '../svg/escape.ts';
import { projectLink } from './embedded.ts';
import { partMarkup } from './markup.ts';
import { REVIEW_STYLE } from './style.ts';

export interface Review {
  title: string;
  stamp: string;
  parts: readonly (Chapter | Sheet)[];
  project: Bundle;
}

/** One page that needs nothing else: no script, and nothing fetched. Its policy tells the browser so. */
export function writeReviewPage({ title, stamp, parts, project }: Review): string {
  const links = parts.map(
    (part, i) => `<a href="#part-${i + 1}">${i === 0 ? 'Summary' : escapeMarkup(part.title)}</a>`,
  );
  const sections = parts.map(
    (part, i) => `<section id="part-${i + 1}">${partMarkup(part, i === 0 ? 1 : 2)}</section>`,
  );
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Levelcross ${VERSION}">
<title>${escapeMarkup(title)}</title>
<style>${REVIEW_STYLE}</style>
</head>
<body>
<nav aria-label="Contents">${links.join('\n')}</nav>
<main>
${sections.join('\n')}
</main>
<footer><p class="muted">${escapeMarkup(stamp)}. The project is inside this page: drop the page on Levelcross to open it. ${projectLink(project)}</p></footer>
</body>
</html>
`;
}
