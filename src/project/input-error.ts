export interface InputProblem {
  file?: string;
  /** Where in the file: a row, a line or a key. */
  place?: string;
  problem: string;
  /** A sentence that says what to do. */
  cure: string;
}

/** Input that cannot be used. Its message is for people: file, place, problem and cure. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(readonly detail: InputProblem) {
    const where = [detail.file, detail.place].filter(Boolean).join(', ');
    super(`${where ? `${where}: ` : ''}${detail.problem}. ${detail.cure}`);
  }
}

/** Names the file in an input error that does not yet name one. Other errors pass through. */
export function inFile(file: string, error: unknown): unknown {
  return error instanceof InputError && !error.detail.file
    ? new InputError({ ...error.detail, file })
    : error;
}
