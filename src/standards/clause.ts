import type { Standard } from '../project/terms.ts';

/** Where each standard says a thing. A standard that is left out does not say it. */
export type Clauses = Partial<Record<Standard, string>>;

export const irish = (rsc: string): Clauses => ({ ie: `RSC-G-006-B ${rsc}` });

/** Paragraphs of the ORR guide and of the Irish guideline. */
export const cite = (orr: string, rsc?: string): Clauses => ({
  gb: `ORR 2011 ${orr}`,
  ...(rsc && irish(rsc)),
});
