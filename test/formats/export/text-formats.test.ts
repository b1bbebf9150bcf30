import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { readReviewPage } from '../../../src/formats/review/embedded.ts';
import { descendantsNamed, parseXml } from '../../../src/formats/xml/parse.ts';
import { buildSite, exportSite, fingerprintOf, InputError } from '../../../src/index.ts';
import { CROSSING_TYPES } from '../../../src/project/terms.ts';
import { example, exported, HOSTILE } from '../../support/exports.ts';
import { straightProject } from '../../support/sites.ts';

const textOf = async (project, format) => readFileSync(await exported(project, format), 'utf8');
const rowsOf = async (project, format) =>
  Papa.parse(await textOf(project, format), { header: true, skipEmptyLines: true }).data;

const hostile = straightProject({
  name: `${HOSTILE}\u0000\ud800`,
  road: { name: HOSTILE },
  track: { name: HOSTILE },
  notes: [{ x: 9, y: 9, text: HOSTILE }],
  submission: { description: HOSTILE, reference: HOSTILE, particulars: { operator: HOSTILE } },
});

test('an SVG is well formed, A3 in size, and holds names as text', async () => {
  const text = await textOf(hostile, 'svg');
  const svg = parseXml(new TextEncoder().encode(text));
  expect(
    [svg.attributes.width, svg.attributes.height].map((pixels) => Math.round((pixels * 25.4) / 96)),
  ).toEqual([420, 297]);
  expect(descendantsNamed(svg, 'script')).toEqual([]);
  expect(descendantsNamed(svg, 'title')[0].text).toContain(HOSTILE);
  expect(text).toContain(fingerprintOf(hostile));
});

describe('the review page', () => {
  test('holds no script and no address, and gives back its project', async () => {
    const page = await textOf(hostile, 'html');
    expect(page).not.toMatch(/<script|<link|<img|src=|url\(/);
    expect([...page.matchAll(/href="(.{5})/g)].filter(([, start]) => !/^(#|data:)/.test(start))).toEqual([]);
    expect(readReviewPage({ name: 'a.html', bytes: new TextEncoder().encode(page) })).toEqual({
      draft: hostile,
      files: {},
    });
  });

  test('carries the terrain', async () => {
    const project = { ...straightProject(), terrain: { file: 'ground.asc' } };
    const files = { 'ground.asc': Uint8Array.from({ length: 70_001 }, (_, i) => (i * i) % 251) };
    const bytes = await exportSite(buildSite(project), 'html', { files });
    expect(readReviewPage({ name: 'a.html', bytes })).toEqual({ draft: project, files });
  });

  test.each([
    ['<html></html>', 'holds no Levelcross project'],
    ['<a id="levelcross-project" href="data:application/json;base64,eyJm', 'is damaged'],
    ['<a id="levelcross-project" href="data:application/json;base64,!">', 'is damaged'],
  ])('refuses %s', (page, words) => {
    const read = () => readReviewPage({ name: 'a.html', bytes: new TextEncoder().encode(page) });
    expect(read).toThrow(InputError);
    expect(read).toThrow(new RegExp(`^a.html: .*${words}`));
  });

  test.each(CROSSING_TYPES)('can be made for %s under either standard, with no facts given', async (type) => {
    for (const standard of ['gb', 'ie']) {
      const project = straightProject({
        type,
        standard,
        skew: 40,
        road: { width: undefined },
        track: { speed: undefined },
      });
      const page = (await textOf(project, 'html')).replace(/base64,.*"/, '');
      expect(page).toContain('Ground plan');
      expect(page.match(/.{0,60}(NaN|undefined|Infinity|Verdict: Pass)/)?.[0]).toBeUndefined();
    }
  });
});

describe('tables', () => {
  test('particulars come from the design, flag what fails, and say where typing differs from it', async () => {
    const project = {
      ...example('skewed-half-barrier'),
      submission: { particulars: { carriagewayWidth: '7 m' } },
    };
    const rows = Object.fromEntries(
      (await rowsOf(project, 'particulars')).map((row) => [row.Particular, row]),
    );
    expect(rows['Barrier tip short of the centre line'].Value).toContain('620 mm (fail)');
    expect(rows['Width of the way']).toMatchObject({
      Value: '7 m',
      Source: 'Entered. The design gives: 6.5 m',
    });
    expect(rows.Operator).toMatchObject({ Value: '', Source: 'To be completed' });
    expect(Object.keys(rows).at(-1)).toContain(fingerprintOf(project));
  });

  test('the schedule sets out a barrier where it was put', async () => {
    const equipment = { 'barrier.start.left': { setback: 5, offset: 1, length: 3.95 } };
    const [pivot, tip] = (await rowsOf(straightProject({ equipment }), 'schedule')).filter(
      ({ Ref }) => Ref === 'B1',
    );
    // The running edge is 0.7175 m south of the origin, which is at chainage 350.
    expect(pivot).toMatchObject({ Easting: '-4.250', Offset: '4.250', Bearing: '90.0' });
    expect(Math.abs(pivot.Northing - -5.7175)).toBeLessThan(0.00051);
    expect(Math.abs(pivot.Chainage - 344.2825)).toBeLessThan(0.00051);
    expect(tip.Easting).toBe('-0.300');
  });

  test.each(['particulars', 'schedule'])('no cell of the %s is a formula', async (format) => {
    const cells = (await rowsOf(hostile, format)).flatMap(Object.values);
    expect(cells).toContain(`'${HOSTILE}`);
    expect(cells.filter((cell) => /^[=+@]/.test(cell))).toEqual([]);
  });
});
