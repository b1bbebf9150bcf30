import { formatNumber } from '../findings/format.ts';

/** How positions along a railway are written. */
export type ChainageStyle = 'metres' | 'chains' | 'yards';

/** Metres in one of each, and how many make a mile. */
export const RAILWAY_UNITS = {
  chains: { metres: 20.1168, perMile: 80, mark: 'ch' },
  yards: { metres: 0.9144, perMile: 1760, mark: 'yd' },
} as const;

/** `12 mi 34 ch`, `12 mi 748 yd` or `19996 m`, for a distance in metres from the railway's zero. */
export function formatMileage(distance: number, style: ChainageStyle): string {
  if (style === 'metres') return `${formatNumber(distance, 1)} m`;
  const { metres, perMile, mark } = RAILWAY_UNITS[style];
  const digits = style === 'chains' ? 2 : 0;
  const count = Number((Math.abs(distance) / metres).toFixed(digits));
  const sign = distance < 0 && count > 0 ? '−' : '';
  return `${sign}${Math.floor(count / perMile)} mi ${formatNumber(count % perMile, digits)} ${mark}`;
}
