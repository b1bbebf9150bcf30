import type { Point } from '../../../geometry/vector.ts';

// Capitals as strokes on a grid 4 wide and 6 high: each pair of digits is a point, and a space lifts the pen.
// prettier-ignore
const GLYPHS: Record<string, string> = {
  A: '002640 1232', B: '00063645443303 3342413000', C: '4536160501103041', D: '00062644422000', E: '46060040 0333',
  F: '460600 0333', G: '45361605011030414323', H: '0006 4046 0343', I: '2026', J: '4641301001', K: '0006 4602 2440',
  L: '060040', M: '0006224640', N: '00064046', O: '100105163645413010', P: '00063645443303',
  Q: '100105163645413010 2240', R: '00063645443303 2340', S: '453616050413334241301001', T: '0646 2620',
  U: '060110304146', V: '062046', W: '0610243046', X: '0046 0640', Y: '062346 2320', Z: '06460040',
  0: '100105163645413010', 1: '152620', 2: '05163645440040', 3: '05163645443323 334241301001', 4: '30360242',
  5: '4606033342413000', 6: '36160501103041423303', 7: '064610', 8: '13040516364544331302011030414233',
  9: '10304145361605041343', '-': '1333', '/': '1036', '.': '2021', ',': '2110', '!': '2622 2120', "'": '2624',
};

const PITCH = 5.6;

/** The strokes of a line of capitals one unit high, starting at x = 0 and centred on y = 0. */
export function lettering(text: string): { strokes: Point[][]; width: number } {
  const letters = [...text.normalize('NFD').replaceAll(/\p{M}/gu, '').toUpperCase()];
  const strokes = letters.flatMap((letter, place) =>
    (GLYPHS[letter]?.split(' ') ?? []).map((stroke) =>
      stroke.match(/../g)!.map(([x, y]) => ({ x: (place * PITCH + Number(x)) / 6, y: Number(y) / 6 - 0.5 })),
    ),
  );
  return { strokes, width: (letters.length * PITCH - (PITCH - 4)) / 6 };
}
