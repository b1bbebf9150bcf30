import { unitShare } from './lines.ts';

/** Linear red, green and blue, from 0 to 1. */
export type Colour = readonly [number, number, number];

/** From `#rrggbb` in sRGB. */
export function colour(hex: string): Colour {
  const channel = (at: number): number => {
    const value = Number.parseInt(hex.slice(at, at + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return [channel(1), channel(3), channel(5)];
}

export function blend(a: Colour, b: Colour, share: number): Colour {
  const t = unitShare(share);
  return [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t, a[2] + (b[2] - a[2]) * t];
}

/** From 0 to 1, and always the same for the same numbers, so that a model never changes by itself. */
export function scatter(a: number, b = 0): number {
  const wave = Math.sin(a * 127.1 + b * 311.7 + 1) * 43758.5453;
  return wave - Math.floor(wave);
}

export const COLOURS = {
  grass: colour('#88a266'),
  roughGrass: colour('#a09e6a'),
  unknownGround: colour('#b9b8b0'),
  cess: colour('#8d8468'),
  ballast: colour('#9c978f'),
  fourFoot: colour('#8b8278'),
  sleeper: colour('#c0bbb0'),
  rust: colour('#5f4434'),
  railHead: colour('#dde1e5'),
  asphalt: colour('#6c6f74'),
  footway: colour('#9b9a97'),
  gravel: colour('#b0a184'),
  concrete: colour('#bfbdb6'),
  rubber: colour('#46484c'),
  tactile: colour('#d2b37c'),
  timber: colour('#9c8465'),
  galvanised: colour('#a3a9ad'),
  black: colour('#17181a'),
  white: colour('#f5f5f0'),
  red: colour('#d01f1f'),
  yellow: colour('#f2c418'),
  glass: colour('#27343f'),
  slate: colour('#737983'),
  brick: colour('#ab6d52'),
  render: colour('#ddd3bf'),
  stone: colour('#a39c8c'),
  leaves: colour('#4c753c'),
  youngLeaves: colour('#84a857'),
  livery: colour('#1f5583'),
  redLight: colour('#ff2e1f'),
  amberLight: colour('#ffb01f'),
  greenLight: colour('#22e884'),
  whiteLight: colour('#fffbe8'),
} as const;
