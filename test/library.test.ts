import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkProject } from '../src/index.ts';
import { levelcross } from './support/cli.ts';
import { root } from './support/paths.ts';
import { straightProject } from './support/sites.ts';

const page = (name) => readFileSync(join(root, name), 'utf8');
const block = (text, language) => text.split(`\`\`\`${language}\n`)[1].split('```')[0];

test('a project that is changed in place is checked as it now is', () => {
  const project = straightProject({ type: 'footpath', road: { width: 1.5 } });
  expect(checkProject(project).verdict).toBe('pass');
  project.road.width = 0.5;
  expect(checkProject(project).verdict).toBe('fail');
});

test('a misspelt key from a program is refused', () => {
  expect(() => checkProject({ ...straightProject(), obstacle: [] })).toThrow('Did you mean "obstacles"?');
});

test("the manual's program prints what its comments say", () => {
  const program = block(page('docs/commands.md'), 'ts').replace('name: string', 'name');
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(stdout).toBe('pass\nfail\n');
});

test("the manual's project is measured", () => {
  const { findings } = checkProject(JSON.parse(block(page('docs/project-file.md'), 'json')));
  expect(findings.find(({ rule }) => rule === 'skew').measured).toBeCloseTo(90, 9);
});

test("the README's finding is what the command prints", () => {
  const { stdout } = levelcross('check', 'fixtures/skewed-half-barrier.lx.json');
  const quoted = /^Fail .*\n.*\n.*/m.exec(page('README.md'))[0];
  expect(stdout.replaceAll(/^ {2}/gm, '')).toContain(quoted);
});
