import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeOutput } from '../../src/cli/files.ts';
import { levelcross } from '../support/cli.ts';
import { fixture, scratchFolder } from '../support/paths.ts';
import { straightProject } from '../support/sites.ts';

function written(project) {
  const path = join(scratchFolder(), 'site.lx.json');
  writeFileSync(path, JSON.stringify(project));
  return path;
}

test('a failing project exits 1, and its failure comes first with cure and clause', () => {
  const { status, stdout } = levelcross('check', fixture('skewed-half-barrier.lx.json'));
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Mill Lane \(made up\): FAIL.*\n.*\n\n {2}Fail .*620 mm.*\n.*170 mm.*\n.*ORR 2011 2\.245/,
  );
  expect(stdout).toMatch(/Not checked:[^]*December 2011[^]*not an approval/);
});

test('a sound footpath exits 0, and exits 1 without its train speed', () => {
  const footpath = (track) => written(straightProject({ type: 'footpath', road: { width: 1.5 }, track }));
  expect(levelcross('check', footpath({})).status).toBe(0);
  const unknown = levelcross('check', footpath({ speed: undefined }), '--json');
  expect([unknown.status, unknown.json()[0].verdict]).toEqual([1, 'incomplete']);
});

test('one bad file does not stop the others, and each has its line', () => {
  const bad = written({ ...straightProject(), obstacle: [] });
  const { status, stderr, json } = levelcross(
    'check',
    bad,
    'absent.lx.json',
    fixture('open-blocked-zone.lx.json'),
    '--json',
  );
  expect(status).toBe(2);
  expect(json().map(({ verdict, error }) => verdict ?? typeof error)).toEqual(['string', 'string', 'fail']);
  expect(stderr.trim().split('\n')).toEqual([
    `levelcross: ${bad}, top level: unknown key "obstacle". Did you mean "obstacles"?`,
    'levelcross: absent.lx.json: there is no such file. Check the name and the folder.',
  ]);
});

test('missing terrain is an error, not a check without it', () => {
  const { status, stderr } = levelcross(
    'check',
    written(straightProject({ terrain: { file: 'ground.asc' } })),
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/site\.lx\.json, terrain "ground\.asc": there is no such file/),
  ]);
});

test('a name cannot drive the terminal', () => {
  expect(levelcross('check', written(straightProject({ name: 'A\u001b[2J' }))).stdout).toMatch(
    /^A\ufffd\[2J/,
  );
});

test.each([[[]], [['chekc']], [['check']], [['check', '--fast', 'a']], [['serve', '--port', 'x']]])(
  '%j exits 2',
  (args) => {
    expect(levelcross(...args).status).toBe(2);
  },
);

test('an output never replaces an input, and leaves no part file', () => {
  const folder = scratchFolder();
  const input = join(folder, 'in.csv');
  writeFileSync(input, 'levels');
  expect(() => writeOutput(`${folder}/./in.csv`, 'other', [input])).toThrow(/would be overwritten/);
  expect(() => writeOutput(folder, 'other', [input])).toThrow(folder);
  writeOutput(join(folder, 'out.csv'), 'other', [input]);
  expect([readdirSync(folder).sort(), readFileSync(input, 'utf8')]).toEqual([
    ['in.csv', 'out.csv'],
    'levels',
  ]);
});
