import type { Progress } from '../formats/file.ts';

/** Milliseconds. Quick work shows nothing. */
const FIRST_DELAY = 500;
const INTERVAL = 100;

let due = FIRST_DELAY;
let showing = false;

/** Does some work, with its progress on the last line of a terminal. Ctrl+C stops it, and no file is left half written. */
export async function withProgress<Result>(
  label: string,
  work: (progress: Progress) => Result | Promise<Result>,
): Promise<Result> {
  const progress = (share: number): void => {
    if (!process.stderr.isTTY || performance.now() < due) return;
    [due, showing] = [performance.now() + INTERVAL, true];
    process.stderr.write(`\r${label} ${Math.floor(share * 100)}% (Ctrl+C stops)\x1b[K`);
  };
  try {
    return await work(progress);
  } finally {
    if (showing) process.stderr.write('\r\x1b[K');
    showing = false;
  }
}
