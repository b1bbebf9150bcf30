import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { levelcross } from '../support/cli.ts';
import { fixture, scratchFolder } from '../support/paths.ts';
import { apex, steps } from '../survey/roads.ts';

const HUMPED = fixture('humped-survey.csv');
const hasPoppler = spawnSync('pdftotext', ['-v']).error === undefined;

function saved(folder, name, slope) {
  const path = join(folder, name);
  writeFileSync(
    path,
    `Chainage,Level\n${steps(0, 100)
      .map((x) => `${x},${apex(slope)(x).toFixed(3)}`)
      .join('\n')}`,
  );
  return path;
}

describe('hog', () => {
  test('prints the fields of the contract', () => {
    const { status, json } = levelcross(
      'hog',
      saved(scratchFolder(), 'apex.csv', 0.03),
      '--json',
      '--rails',
      '49,51',
    );
    const near = (value) => expect.closeTo(value, 6);
    expect(status).toBe(1);
    expect(json()).toMatchObject([
      {
        verdict: 'fail',
        wheelbase: 11.5,
        limit: 0.15,
        hog: near(0.1725),
        lines: [
          {
            name: 'Level',
            hog: near(0.1725),
            at: 50,
            rear: near(44.25),
            front: near(55.75),
            rails: [49, 51],
          },
        ],
      },
    ]);
  });

  test('sorts a folder worst first, and goes on past a bad file', () => {
    const [folder, out] = [scratchFolder(), join(scratchFolder(), 'all.csv')];
    const files = [
      saved(folder, 'a.csv', 0.01),
      join(folder, 'b.csv'),
      saved(folder, 'c.csv', 0.03),
      saved(folder, 'd.csv', 0.04),
    ];
    writeFileSync(files[1], 'Chainage,Level\n0,10\n1,1O.2\n2,10');
    const { status, stdout, stderr } = levelcross('hog', folder, '--csv', out);
    expect(status).toBe(2);
    expect(stderr).toMatch(/b\.csv, row 3, column B/);
    for (const text of [stdout, readFileSync(out, 'utf8')])
      expect([...new Set(text.match(/\b[a-d](?=\.csv)/g))]).toEqual(['d', 'c', 'b', 'a']);
    expect(
      levelcross('hog', ...files, '--json')
        .json()
        .map(({ verdict }) => verdict),
    ).toEqual(['pass', undefined, 'fail', 'fail']);
  });

  test('compares with an earlier survey and runs a vehicle', () => {
    const folder = scratchFolder();
    const { stdout } = levelcross(
      'hog',
      saved(folder, 'new.csv', 0.022),
      '--against',
      saved(folder, 'old.csv', 0.02),
      '--vehicle',
      '10,0.1',
    );
    expect(stdout).toMatch(/The hog was 115 mm and is now 12[67] mm\. Moved up 100 mm at 50/);
    expect(stdout).toContain('needs 10 mm more clearance');
  });

  test.skipIf(!hasPoppler)('writes a one-page record', () => {
    const out = join(scratchFolder(), 'record.pdf');
    levelcross(
      'hog',
      HUMPED,
      '--record',
      out,
      '--site',
      'Tŷ Croes <b>',
      '--date',
      '3 March 2025',
      '--notes',
      'Wet road',
    );
    const pages = spawnSync('pdftotext', [out, '-'], { encoding: 'utf8' }).stdout.split('\f');
    expect(pages).toHaveLength(2);
    for (const words of [
      'Tŷ Croes <b>',
      '3 March 2025',
      'Wet road',
      'Category 1',
      'Failed maximum permissible hog',
      'Left:',
      'Centre:',
      'Right:',
      'Actions',
    ])
      expect(pages[0]).toContain(words);
  });

  test.each([
    ['--category', 'cat4'],
    ['--wheelbase', '0'],
    ['--rails', '50'],
    ['--rails', '500,501'],
    ['--vehicle', 'tank'],
    ['--columns', 'height'],
    ['--csv', HUMPED],
  ])('refuses %s %s', (...flags) => {
    const { status, stderr } = levelcross('hog', HUMPED, ...flags);
    expect(status).toBe(2);
    expect(stderr).not.toMatch(/fault of its own|\n +at /);
  });
});

describe('reprofile', () => {
  test('writes levels that pass the design limit when they are read back', () => {
    const out = join(scratchFolder(), 'new.csv');
    const [works] = levelcross(
      'reprofile',
      HUMPED,
      '--out',
      out,
      '--fill-only',
      '--max-gradient',
      '1:15',
      '--json',
    ).json();
    expect(works).toMatchObject({ verdict: 'pass', limit: 0.075, cutVolume: 0 });
    expect(readFileSync(out, 'utf8')).toMatch(/^Chainage,Level,Cut,Fill,Code/);
    const [report] = levelcross('hog', out, '--limit', 'design', '--json').json();
    expect(report).toMatchObject({ verdict: 'pass', hog: expect.closeTo(works.hog, 9) });
    expect(report.lines.map(({ name }) => name)).toEqual(['Left', 'Centre', 'Right']);
  });

  test('writes nothing when it cannot be done', () => {
    const out = join(scratchFolder(), 'new.csv');
    const { status, stderr } = levelcross('reprofile', HUMPED, '--out', out, '--max-fill', '0.02');
    expect([status, existsSync(out)]).toEqual([1, false]);
    expect(stderr).toContain('rail at chainage 50 ');
  });
});
