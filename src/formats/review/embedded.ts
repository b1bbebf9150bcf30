import { inFile, InputError } from '../../project/input-error.ts';
import { extensionOf, safeFileName, type NamedFile } from '../file.ts';
import { projectText } from '../project/file.ts';
import { readBundle, usedFiles, writeBundle, type Bundle } from '../project/bundle.ts';
import { fromBase64, toBase64 } from '../text/base64.ts';
import { decodeText } from '../text/decode.ts';

// The project is the target of the page's own download link, so the page needs no script to hand it over.

const MARK = 'id="levelcross-project"';

/** A link that saves the project, as a bundle if it has terrain or pictures. */
export function projectLink(bundle: Bundle): string {
  const bundled = Object.keys(usedFiles(bundle)).length > 0;
  const bytes = bundled ? writeBundle(bundle) : new TextEncoder().encode(projectText(bundle.draft));
  const kind = bundled ? 'zip' : 'json';
  const name = `${safeFileName(bundle.draft.name)}.lx.${kind}`;
  return `<a ${MARK} download="${name}" href="data:application/${kind};base64,${toBase64(bytes)}">Save the project</a>`;
}

function embeddedBytes({ name, bytes }: NamedFile): Uint8Array {
  const page = decodeText(bytes);
  const link = page.indexOf(MARK);
  if (link < 0) {
    const cure = 'Choose a review page that Levelcross exported, or the project file itself.';
    throw new InputError({ file: name, problem: 'this page holds no Levelcross project', cure });
  }
  const start = page.indexOf(';base64,', link);
  const end = page.indexOf('"', start);
  try {
    if (start >= 0 && end >= 0) return fromBase64(page.slice(start + ';base64,'.length, end));
  } catch {
    // Told below, as a page that was cut short is.
  }
  throw new InputError({
    file: name,
    problem: 'the project in this page is damaged',
    cure: 'Ask for the page to be sent again.',
  });
}

export const isReviewPage = ({ name }: NamedFile): boolean => /^html?$/.test(extensionOf(name));

/** The project in a review page. The page itself is only searched, never shown or run. */
export function readReviewPage(file: NamedFile): Bundle {
  try {
    return readBundle({ name: file.name, bytes: embeddedBytes(file) });
  } catch (error) {
    throw inFile(file.name, error);
  }
}
