import type { Standard } from '../project/terms.ts';

/** Between running edges, metres. */
export const TRACK_GAUGE: Record<Standard, number> = { gb: 1.435, ie: 1.6 };

/** From the running edge, metres. The sources give no figure, and this one is unverified. */
export const STRUCTURE_GAUGE = 1.624;
