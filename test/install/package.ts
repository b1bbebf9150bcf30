import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { startServer } from '../support/chromium.ts';
import { fixture, root, scratchFolder } from '../support/paths.ts';

// Windows starts npm through a shell. The test runner's settings must not reach the build.
const env = { ...process.env, NODE_ENV: undefined, MODE: undefined };
function run(cwd, program, args, status = 0) {
  const result = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    shell: process.platform === 'win32' && program === 'npm',
  });
  expect(result.status, result.stdout + result.stderr).toBe(status);
  return result.stdout;
}

const PROGRAM = `
import { readFileSync } from 'node:fs';
import { checkProject, parseProject, type Report } from 'levelcross';

const report: Report = checkProject(parseProject(JSON.parse(readFileSync('site.lx.json', 'utf8'))));
// @ts-expect-error A verdict is text, which shows that the types are not "any".
const wrong: number = report.verdict;
// @ts-expect-error The same for a project.
export const misspelt = (): unknown => parseProject({}).obstacels;
console.log(wrong);
`;

async function expectToWork(source) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', source, '@types/node@20']);
  copyFileSync(fixture('skewed-half-barrier.lx.json'), join(folder, 'site.lx.json'));
  copyFileSync(fixture('humped-survey.csv'), join(folder, 'survey.csv'));
  const levelcross = (args, status = 0) =>
    run(folder, 'npm', ['exec', '--no', '--', 'levelcross', ...args], status);

  expect(JSON.parse(levelcross(['check', 'site.lx.json', '--json'], 1)).verdict).toBe('fail');
  expect(JSON.parse(levelcross(['hog', 'survey.csv', '--json'], 1)).verdict).toBe('fail');
  levelcross(['reprofile', 'survey.csv', '--out', 'cured.csv']);
  for (const [extension, start] of [
    ['pdf', '%PDF'],
    ['glb', 'glTF'],
    ['html', '<!do'],
  ]) {
    levelcross(['export', 'site.lx.json', '--out', `site.${extension}`]);
    expect(
      readFileSync(join(folder, `site.${extension}`), 'latin1')
        .slice(0, 4)
        .toLowerCase(),
    ).toBe(start.toLowerCase());
  }

  const installed = join(folder, 'node_modules', 'levelcross');
  const server = await startServer(join(installed, 'dist', 'node', 'levelcross.js'));
  const page = await fetch(server.url)
    .then((response) => response.text())
    .finally(server.stop);
  expect(page).toContain('<title>Levelcross</title>');

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  run(folder, process.execPath, [tsc, 'program.ts', '--strict', '--module', 'nodenext', '--types', 'node']);
  expect(run(folder, process.execPath, ['program.js']).trim()).toBe('fail');

  expect(
    readdirSync(installed)
      .filter((name) => name !== 'node_modules')
      .sort(),
  ).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  expect(JSON.parse(readFileSync(join(installed, 'dist', 'project.schema.json'), 'utf8')).required).toContain(
    'tracks',
  );
}

test('the packed package works in an empty folder', async () => {
  const folder = scratchFolder();
  run(root, 'npm', ['pack', '--pack-destination', folder]);
  await expectToWork(join(folder, readdirSync(folder)[0]));
});

test('the last commit installs from a git address', async () => {
  await expectToWork(`git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
});
