import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSite, exportSite, parseProject } from '../../src/index.ts';
import { fixture, scratchFolder } from './paths.ts';

export const installed = (program) => spawnSync(program, ['--help']).error === undefined;

/** What another program prints. It fails the test if the program does. */
export const runProgram = (program, ...args) =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe' });

export const example = (name) => parseProject(JSON.parse(readFileSync(fixture(`${name}.lx.json`), 'utf8')));

/** Exports to a file in a scratch folder, and gives its path. */
export async function exported(project, format, ending = format) {
  const path = join(scratchFolder(), `out.${ending}`);
  writeFileSync(path, await exportSite(buildSite(project), format));
  return path;
}

/** Text that each format would act on if it were let. */
export const HOSTILE = '=1+1</text></title><script>alert(1)</script>&"\')Tj %%d ^J \\P';
export const CELTIC = 'Tŷ Gŵr Ffynnon, Dún Laoghaire ≤ 65° × 2';
