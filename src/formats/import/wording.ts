import { counted } from '../../findings/format.ts';

/** Counts things by kind, for saying what was read or left out. */
export class Tally {
  private readonly counts = new Map<string, number>();

  add(kind: string, count = 1): void {
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + count);
  }

  /** `3 arcs`, `1 line`: the commonest first. Words after a `|` follow the noun. */
  list(): string[] {
    return [...this.counts]
      .sort((a, b) => b[1] - a[1])
      .map(([kind, count]) => {
        const [noun = '', rest = ''] = kind.split('|');
        return (
          counted(count, noun, noun.replace(/(?<=t)y$/, 'ie').replace(/(?<=s|ch|sh)$/, 'e') + 's') + rest
        );
      });
  }
}

/** A name from a file, cut to a length that fits a sentence. */
export const tidyName = (name: string | undefined): string =>
  (name ?? '').slice(0, 120).replace(/\s+/g, ' ').trim();

/** `"A", "B" and 12 more`. */
export function quoted(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).map((name) => `"${name}"`);
  return shown.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

/** Gives each name back, with a number after it if it has been seen before. */
export function uniqueNames(): (name: string) => string {
  const seen = new Map<string, number>();
  return function unique(name): string {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count === 1 ? name : unique(`${name} (${count})`);
  };
}
