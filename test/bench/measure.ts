import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const command = resolve('dist/node/levelcross.js');

/** One line of the table. `target` bounds ours / baseline; `peak` is bytes. */
export interface Row {
  work: string;
  beside: string;
  ours: number;
  baseline: number;
  target: number;
  peak?: number;
  mostPeak?: number;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median milliseconds of `runs` calls, after `warmUp` that are not counted. */
export function timeCall(work, runs = 5, warmUp = 1) {
  const times = Array.from({ length: warmUp + runs }, (_, i) => {
    const start = performance.now();
    work(i);
    return performance.now() - start;
  });
  return median(times.slice(warmUp));
}

const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

// Extra certificates slow every start of Node, which would flatter a ratio to `node -e 0`.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

/** The median milliseconds of a whole Node process, with its peak memory and output from one run more. */
export function timeNode(args, { runs = 5, cwd = undefined } = {}) {
  const run = (...flags) =>
    spawnSync(process.execPath, [...flags, ...args], { cwd, env, encoding: 'utf8', maxBuffer: 1 << 30 });
  const { stdout, stderr, status } = run('--import', REPORT_PEAK);
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return { time: timeCall(() => run(), runs, 0), peak: Number(/peak (\d+)/.exec(stderr)[1]) * 1024, stdout };
}

export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'levelcross-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
