import type { Verdict } from '../findings/finding.ts';
import { inFile, InputError } from '../project/input-error.ts';

export const EXIT = { ok: 0, fails: 1, unusable: 2 } as const;

function raiseExit(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

export function recordVerdict(verdict: Verdict): void {
  if (verdict === 'fail' || verdict === 'incomplete') raiseExit(EXIT.fails);
}

/** Names come from users' files, and must not drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');

export const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`);
export const printJson = (value: object): void => void process.stdout.write(`${JSON.stringify(value)}\n`);
export const warn = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

/** Says what went wrong, with no stack trace, and returns the words. */
export function reportError(error: unknown, file?: string): string {
  const named = file === undefined ? error : inFile(file, error);
  const message =
    named instanceof InputError
      ? named.message
      : `${file ? `${file}: ` : ''}Levelcross met a fault of its own (${String(error)}). Please report it, with the file.`;
  warn(`levelcross: ${message}`);
  if (process.env.LEVELCROSS_DEBUG) console.error(error);
  raiseExit(EXIT.unusable);
  return message;
}

/** One bad file does not stop the rest. With `json` it still gets its line, so that lines match files. */
export async function eachFile(
  files: readonly string[],
  json: boolean | undefined,
  work: (file: string) => void | Promise<void>,
): Promise<void> {
  for (const file of files) {
    try {
      await work(file);
    } catch (error) {
      const message = reportError(error, file);
      if (json && files.length > 1) printJson({ file, error: message });
    }
  }
}
