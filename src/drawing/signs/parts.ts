import type { Ink } from '../inks.ts';
import { placed } from '../paths.ts';
import type { Shape, Style } from '../shapes.ts';
import { textWidth, wrapped } from '../text.ts';

// The parts of a sign's face, in a square from -50 to 50 with y upward.

const layer = 'signs';

const pointsOf = (figures: readonly number[]): { x: number; y: number }[] =>
  Array.from({ length: figures.length / 2 }, (_, i) => ({ x: figures[2 * i]!, y: figures[2 * i + 1]! }));

/** `figures` are x, y, x, y and so on. */
export const solid = (figures: readonly number[], fill: Ink = 'black', style?: Style): Shape => ({
  kind: 'path',
  layer,
  points: pointsOf(figures),
  closed: true,
  fill,
  ...style,
});

export const stroke = (figures: readonly number[], width = 3, ink: Ink = 'black'): Shape => ({
  kind: 'path',
  layer,
  points: pointsOf(figures),
  stroke: ink,
  width,
  weight: 0.5,
});

export const block = (
  left: number,
  bottom: number,
  right: number,
  top: number,
  fill?: Ink,
  style?: Style,
): Shape => solid([left, bottom, right, bottom, right, top, left, top], fill, style);

export const disc = (x: number, y: number, radius: number, fill: Ink = 'black', style?: Style): Shape => ({
  kind: 'circle',
  layer,
  centre: { x, y },
  radius,
  fill,
  ...style,
});

export const EDGED: Style = { stroke: 'black', weight: 2 };

/** Words as large as will fit a space centred at height `y`. */
export function lettering(
  words: string,
  y: number,
  width: number,
  height: number,
  fill: Ink = 'black',
): Shape[] {
  const text = words.slice(0, 200);
  const fits = (size: number): boolean =>
    text.split(/\s+/).every((word) => textWidth(word, size, true) <= width) &&
    wrapped(text, width, size, true).length * size * 1.15 <= height;
  const size = [44, 36, 30, 25, 21, 18, 15, 13, 11, 9, 7].find(fits) ?? 5;
  return wrapped(text, width, size, true).map((line, i, lines) => {
    const at = { x: 0, y: y + ((lines.length - 1) / 2 - i) * size * 1.15 };
    return { kind: 'text', layer, at, text: line, size, bold: true, anchor: 'middle', fill };
  });
}

export const plate = (words: string, ground: Ink = 'white', ink: Ink = 'black'): Shape[] => [
  block(-48, -38, 48, 38, ground, EDGED),
  ...lettering(words, 0, 88, 70, ink),
];

/** A British warning sign: the picture goes between heights -28 and 12. */
export const triangle = (...picture: Shape[]): Shape[] => [
  solid([-50, -42, 50, -42, 0, 45], 'red'),
  solid([-36, -34, 36, -34, 0, 29], 'white'),
  ...picture,
];

/** An Irish warning sign, with the picture of the British one raised to its middle. */
export const diamond = (...picture: Shape[]): Shape[] => [
  solid([0, -50, 50, 0, 0, 50, -50, 0], 'yellow', EDGED),
  ...placed(picture, { from: { x: 0, y: -16 }, to: { x: 0, y: 0 }, scale: 1.15 }),
];
