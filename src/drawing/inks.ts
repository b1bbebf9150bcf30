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
  ballast: ['#ebe8e0', '#212529'],
  sleeper: ['#cfc9bb', '#383d42'],
  road: ['#a9aeb3', '#3b4148'],
  footway: ['#dcdddd', '#2b3036'],
  panel: ['#8b9197', '#515860'],
  building: ['#dedad1', '#33383e'],
  foliage: ['#d3dfc6', '#2a392b'],
  buff: ['#dcc9a0', '#85754f'],
  white: ['#ffffff', '#f1f2f3'],
  black: ['#15181b', '#15181b'],
  red: ['#d2232a', '#e0393f'],
  yellow: ['#f5c400', '#e8bd10'],
  blue: ['#0b5cad', '#1c6fc2'],
  green: ['#1a8f4a', '#27a65b'],
} as const satisfies Record<string, readonly [string, string]>;

export type Ink = keyof typeof INKS;

export const colourOf = (ink: Ink, theme: Theme = 'light'): string => INKS[ink][theme === 'light' ? 0 : 1];
