import type { Standard } from '../project/terms.ts';

export const STANDARD_NAMES: Record<Standard, string> = { gb: 'Great Britain', ie: 'Ireland' };

export const EDITIONS: Record<Standard, readonly string[]> = {
  gb: [
    'ORR, Level crossings: a guide for managers, designers and operators, December 2011 (replaced in June 2021 by Principles for managing level crossing safety)',
    'Network Rail NR/L3/TRK/4041 issue 1',
    'Network Rail NR/L2/TRK/4040 issue 2',
    'Network Rail NR/L2/XNG/001 issue 3',
    'Network Rail LCG 02 issue 3',
    'RSSB RIS-0792-CCS issue 1',
    'Template Level Crossing Order for an ABCL',
  ],
  ie: ['Railway Safety Commission RSC-G-006-B, section 5'],
};

export const DISCLAIMER = "This check supports an engineer's judgement. It is not an approval.";
