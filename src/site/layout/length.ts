import type { Site } from '../site.ts';
import { layoutOf } from './layout.ts';

/** Metres along the road's centre line, in the longer direction: ORR 2011 appendix A. */
export const crossingLength = (site: Site): number => layoutOf(site).traverse.length;
