import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyEdits, fingerprintOf, VERSION } from '../../src/index.ts';
import { levelcross } from '../support/cli.ts';
import { example, installed, runProgram } from '../support/exports.ts';
import { fixture, scratchFolder } from '../support/paths.ts';
import { straightProject } from '../support/sites.ts';

const failing = fixture('skewed-half-barrier.lx.json');
const project = example('skewed-half-barrier');

function saved(content, name = 'project.lx.json') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, JSON.stringify(content));
  return path;
}

describe('export', () => {
  test.each([
    ['pdf', '%PDF-'],
    ['dxf', '0\nSECTION'],
    ['svg', '<?xml'],
    ['xml', '<?xml'],
    ['geojson', '{'],
    ['HTML', '<!doctype'],
    ['glb', 'glTF'],
    ['csv', '\ufeffParticular,'],
  ])('writes .%s with version and fingerprint, and exits 0 though the crossing fails', (ending, start) => {
    const out = join(scratchFolder(), 'new folder', `out.${ending}`);
    const { status, json } = levelcross('export', failing, '--out', out, '--json');
    expect([status, json()]).toMatchObject([
      0,
      [{ out, verdict: 'fail', fingerprint: fingerprintOf(project) }],
    ]);
    const text = readFileSync(out, 'utf8');
    expect(text.slice(0, start.length)).toBe(start);
    expect([text.includes(fingerprintOf(project)), text.includes(VERSION)]).toEqual([true, true]);
  });

  test.skipIf(!installed('ogrinfo'))('GDAL finds the GeoJSON where the grid puts the crossing', () => {
    const out = join(scratchFolder(), 'out.geojson');
    levelcross('export', failing, '--out', out);
    const onGrid = join(scratchFolder(), 'grid.geojson');
    runProgram('ogr2ogr', '-t_srs', 'EPSG:27700', onGrid, out);
    const near = runProgram('ogrinfo', '-al', '-so', '-spat', '487190', '309390', '487210', '309410', onGrid);
    expect(Number(/Feature Count: (\d+)/.exec(near)[1])).toBeGreaterThan(5);
  });

  test.each([
    ['out.docx', [], /out.docx: .*End it with one of .pdf/],
    ['out.pdf', ['--table', 'schedule'], /a table is written as CSV/],
    ['out.geojson', [], /project.lx.json.*coordinate system/],
  ])('refuses %s %j and leaves nothing behind', (name, flags, message) => {
    const folder = scratchFolder();
    const { status, stderr } = levelcross(
      'export',
      saved(straightProject()),
      '--out',
      join(folder, name),
      ...flags,
    );
    expect([status, stderr, readdirSync(folder)]).toEqual([2, expect.stringMatching(message), []]);
  });

  test('never writes over its input', () => {
    const input = saved(project, 'project.svg');
    expect(levelcross('export', input, '--out', input).status).toBe(2);
    expect(JSON.parse(readFileSync(input, 'utf8'))).toEqual(project);
  });
});

describe('compare', () => {
  const cured = () => saved(applyEdits(project, [{ path: ['equipment'] }]));

  test('lists what changed, and exits as the later version does', () => {
    const forward = levelcross('compare', failing, cured());
    expect(forward.stdout).toMatch(/Better \[half-barrier-tip\]\n +was Fail .*620 mm.*\n +now Pass/);
    expect(forward.stdout).toMatch(/left barrier: moved 320 mm/);
    expect(forward.status).toBe(levelcross('check', cured()).status);
    const back = levelcross('compare', cured(), failing, '--json');
    expect([back.status, back.json()[0].findings[0].change, back.json()[0].after.verdict]).toEqual([
      1,
      'worse',
      'fail',
    ]);
  });

  test.each(['svg', 'html'])('writes the overlay as .%s', (ending) => {
    const out = join(scratchFolder(), `changes.${ending}`);
    levelcross('compare', failing, cured(), '--out', out);
    expect(readFileSync(out, 'utf8')).toMatch(/left barrier: moved 320 mm/);
  });

  test('names the file that cannot be read', () => {
    const { status, stderr } = levelcross('compare', failing, 'absent.lx.json');
    expect([status, stderr]).toEqual([2, expect.stringContaining('absent.lx.json: there is no such file')]);
  });
});
