export type Theme = 'light' | 'dark';

/** Each ink on light and on dark paper. Colour is kept for status and for real paint. */
const INKS = {
  paper: ['#fbfaf7', '#16191d'],
  ink: ['#1f252b', '#e4e7ea'],
  muted: ['#5d6670', '#9aa4ae'],
  faint: ['#d9d8d2', '#30363d'],
  accent: ['#1d5c8f', '#74b4e8'],
  fail: ['#b92318', '#ff8a80'],
  incomplete: ['#6d45a8', '#c3a6f2'],
  review: ['#8f5a00', '#e8b44c'],
  pass: ['#1c7040', '#6cc994'],
  info: ['#4c5863', '#aab4be'],
} as const satisfies Record<string, readonly [string, string]>;

export type Ink = keyof typeof INKS;

export const colourOf = (ink: Ink, theme: Theme = 'light'): string => INKS[ink][theme === 'light' ? 0 : 1];
