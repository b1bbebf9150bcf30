import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { checkProject, fingerprintOf, VERSION } from '../../../src/index.ts';
import { accept } from '../../../src/rules/acceptance.ts';
import { CELTIC, example, exported, HOSTILE, installed, runProgram } from '../../support/exports.ts';
import { straightProject } from '../../support/sites.ts';

const pagesOf = (path) => runProgram('pdftotext', '-raw', path, '-').split('\f').slice(0, -1);
const squeezed = (text) => text.replace(/\s/g, '');

/** The drawing sheet whose title block names it: its number, its stated scale and its paper. */
function sheetOf(path, title) {
  const pages = pagesOf(path);
  const index = pages.findIndex((text) => text.includes(`Drawing\n${title}`));
  const [, scale, paper] = /1:(\d+) at (\w+)/.exec(pages[index]);
  return { page: String(index + 1), scale: Number(scale), paper };
}

/** The dark runs down a column of a page, in millimetres from its top, as poppler paints it at 20 pixels each. */
function darkRuns(path, page, column) {
  const window = ['-r', '508', '-x', String(column * 20), '-y', '0', '-W', '1', '-H', '0'];
  const image = execFileSync('pdftoppm', ['-f', page, '-l', page, '-gray', ...window, path]);
  const pixels = image.subarray(image.indexOf('255\n') + 4);
  const runs = [];
  pixels.forEach((grey, y) => {
    if (grey > 90) return;
    if (pixels[y - 1] > 90) runs.push({ from: y / 20 });
    runs.at(-1).to = (y + 1) / 20;
  });
  return runs;
}

describe.skipIf(!installed('pdftotext'))('the PDF pack, read by poppler', () => {
  test.each([
    [100, { type: 'open' }],
    [50, { type: 'footpath', road: { width: 1.5 } }],
    [50, { type: 'open', submission: { groundScale: 50 } }],
  ])('the gauge and the track spacing measure true at 1:%d', async (scale, keys) => {
    const path = await exported(straightProject({ tracks: 2, spacing: 3.5, ...keys }), 'pdf');
    const sheet = sheetOf(path, 'Ground plan');
    expect(sheet.scale).toBe(scale);
    const perMetre = 1000 / scale;
    // Rail heads are 70 mm wide. The column is near the left of the frame, clear of the road.
    const rails = darkRuns(path, sheet.page, 14).filter(
      ({ from, to }) => Math.abs(to - from - 0.07 * perMetre) < 0.11,
    );
    expect(rails).toHaveLength(4);
    expect(Math.abs(rails[1].from - rails[0].to - 1.435 * perMetre)).toBeLessThan(0.11);
    expect(Math.abs(rails[2].from - rails[0].from - 3.5 * perMetre)).toBeLessThan(0.11);
  });

  test('the paper grows so that a long crossing keeps its scale', async () => {
    const path = await exported(straightProject({ tracks: 4, skew: 30, type: 'mcb' }), 'pdf');
    const { page, scale, paper } = sheetOf(path, 'Ground plan');
    expect([scale, paper]).toEqual([100, expect.stringMatching(/^A[012]$/)]);
    expect(runProgram('pdfinfo', '-f', page, '-l', page, path)).toContain(`(${paper})`);
  });

  test.each([
    ['skewed-half-barrier', ['Approach plan: signs and markings', 'Long sections', 'Railway-side diagram']],
    ['open-blocked-zone', ['Viewing zones', 'Long sections']],
    ['footpath-poor-sighting', ['Sighting plan', 'Equipment schedule', 'Not checked']],
  ])('%s has its sheets, every finding and a stamp on each page, in vectors', async (name, titles) => {
    const project = example(name);
    const [path, report] = [await exported(project, 'pdf'), checkProject(project)];
    const pages = pagesOf(path);
    const [all, summary] = [pages, pages.slice(0, 2)].map((some) => some.join('\n'));
    for (const title of ['Ground plan', ...titles]) {
      const [, sheet] = new RegExp(`^${title} (\\d+)$`, 'm').exec(summary);
      expect(pages[sheet - 1]).toContain(title);
    }
    const working = report.findings.flatMap(({ message, working: sums }) =>
      [message, sums?.formula ?? []].flat(),
    );
    const expected = [
      ...working,
      ...report.editions,
      ...report.checklist.map(({ text }) => text),
      report.disclaimer,
    ];
    expect(expected.filter((text) => !squeezed(all).includes(squeezed(text)))).toEqual([]);
    expect(pages[0]).toContain('Verdict: Fail');
    const stamp = `Levelcross ${VERSION}, project fingerprint ${fingerprintOf(project)}`;
    expect(pages.filter((text) => !text.includes(stamp))).toEqual([]);
    expect(all).not.toMatch(/NaN|undefined|Infinity/);
    expect(runProgram('pdfimages', '-list', path).trim().split('\n')).toHaveLength(2);
    const fonts = runProgram('pdffonts', path).trim().split('\n').slice(2);
    expect(fonts).toEqual([1, 2].map(() => expect.stringMatching(/Arimo.* yes yes yes /)));
  });

  test('Welsh and Irish names print, and hostile ones stay text', async () => {
    const pages = pagesOf(
      await exported(straightProject({ name: CELTIC, submission: { description: HOSTILE } }), 'pdf'),
    );
    expect(pages[0]).toContain(CELTIC);
    expect(pages[0]).toContain(HOSTILE);
  });

  test('an accepted failure is listed with its reason, and still fails', async () => {
    const project = example('skewed-half-barrier');
    const failing = checkProject(project).findings.filter(({ status }) => status === 'fail');
    const accepted = failing.map((finding) =>
      accept(finding, { by: 'A. Checker', reason: 'Made-up reason' }),
    );
    const text = pagesOf(await exported({ ...project, accepted }, 'pdf')).join('');
    expect(text).toMatch(/Verdict: Fail[^]*Accepted findings[^]*Accepted by A. Checker: Made-up reason/);
  });

  test('a road with no levels has no section, and says why', async () => {
    expect(pagesOf(await exported(straightProject(), 'pdf')).join('')).toContain(
      'The road has no levels, so no section',
    );
  });
});
