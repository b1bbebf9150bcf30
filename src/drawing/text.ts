import { advance, direction, dot, cross, subtract, type Point } from '../../geometry/vector.ts';
import type { Drawing, TextShape } from './shapes.ts';

/** These faces share their letter widths, so text can be measured without a browser or a font file. */
export const FONT_FAMILY = 'Arial, Helvetica, Arimo, "Liberation Sans", sans-serif';

/** From the middle of a line of text down to its baseline, as a share of its size. */
export const BASELINE = 0.35;

/** Thousandths of the size, for the characters from space to tilde. */
const WIDTHS = {
  regular:
    '278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584',
  bold: '278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 333 333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 611 722 667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 611 611 611 611 389 556 333 611 556 778 556 556 500 389 280 389 584',
};
const [REGULAR, BOLD] = [WIDTHS.regular, WIDTHS.bold].map((list) => list.split(' ').map(Number));
/** Others in common use. Where the two weights differ, the wider. */
const SYMBOLS = new Map(
  Object.entries({
    278: '‘’íîïì',
    333: '·²³',
    400: '°',
    500: '“”',
    549: '÷±≤≥',
    556: '–',
    584: '×−',
  }).flatMap(([width, letters]) => [...letters].map((letter) => [letter, Number(width)] as const)),
);

function letterWidth(letter: string, widths: readonly number[]): number {
  const known = widths[letter.charCodeAt(0) - 32] ?? SYMBOLS.get(letter);
  if (known !== undefined) return known;
  // An accent adds no width. Any other letter is taken as wide, so that labels keep apart.
  return /\p{M}/u.test(letter) ? 0 : (widths[letter.normalize('NFD').charCodeAt(0) - 32] ?? 1000);
}

/** In the units of `size`. */
export function textWidth(text: string, size: number, bold = false): number {
  let width = 0;
  for (const letter of text) width += letterWidth(letter, bold ? BOLD! : REGULAR!);
  return (width * size) / 1000;
}

/** A user's text as one line, without the characters that a file format would act on or refuse. */
export const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu, ' ').normalize('NFC');

/** How many of the letters fit the width: at least one. */
function lettersWithin(letters: readonly string[], width: number, size: number, bold: boolean): number {
  let used = 0;
  const over = letters.findIndex((letter) => (used += textWidth(letter, size, bold)) > width);
  return over < 0 ? letters.length : Math.max(1, over);
}

/** Cut to a width, with an ellipsis. */
export function shortened(text: string, width: number, size: number, bold = false): string {
  if (textWidth(text, size, bold) <= width) return text;
  const letters = [...text];
  return `${letters.slice(0, lettersWithin(letters, width - size, size, bold)).join('')}…`;
}

const UNIT = /^\d (mm?|s|mph|km\/h)\b/;

/** Lines no wider than `width`, broken at a space, or failing that a hyphen. */
export function wrapped(text: string, width: number, size: number, bold = false): string[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines: string[] = [];
    let rest = [...oneLine(paragraph).trim()];
    do {
      const most = lettersWithin(rest, width, size, bold);
      let space = most < rest.length ? rest.lastIndexOf(' ', most) : -1;
      // A figure stays with its unit.
      if (space > 0 && UNIT.test(rest.slice(space - 1, space + 6).join('')))
        space = rest.lastIndexOf(' ', space - 1);
      const hyphen = most < rest.length ? rest.lastIndexOf('-', most - 1) : -1;
      const end = space > 0 ? space : hyphen > 0 ? hyphen + 1 : most;
      lines.push(rest.slice(0, end).join(''));
      rest = rest.slice(space > 0 ? end + 1 : end);
    } while (rest.length > 0);
    return lines;
  });
}

/** Pixels of clear paper round a label. */
export const TEXT_MARGIN = { x: 2.5, y: 1.5 };

/** The corners of a text's box, anticlockwise from its lower left, in drawing units. */
export function textCorners(shape: TextShape, unitsPerPixel: number): [Point, Point, Point, Point] {
  const width = textWidth(shape.text, shape.size, shape.bold);
  const left = -width * { start: 0, middle: 0.5, end: 1 }[shape.anchor ?? 'start'] - TEXT_MARGIN.x;
  const [right, top] = [left + width + 2 * TEXT_MARGIN.x, shape.size / 2 + TEXT_MARGIN.y];
  const corner = (x: number, y: number): Point =>
    advance(shape.at, shape.angle ?? 0, x * unitsPerPixel, y * unitsPerPixel);
  return [corner(left, -top), corner(right, -top), corner(right, top), corner(left, top)];
}

/** The label of evidence under a point, if there is one. */
export function labelAt({ shapes, unitsPerPixel }: Drawing, point: Point): TextShape | undefined {
  return shapes.findLast((shape): shape is TextShape => {
    if (shape.kind !== 'text' || !shape.source) return false;
    const [low, , high] = textCorners(shape, unitsPerPixel);
    const along = direction(shape.angle ?? 0);
    const [fromLow, toHigh] = [subtract(point, low), subtract(high, point)];
    return [fromLow, toHigh].every((gap) => dot(along, gap) >= 0 && cross(along, gap) >= 0);
  });
}
