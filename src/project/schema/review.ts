import * as z from 'zod';
import { text } from './values.ts';

const acceptance = z.strictObject({
  /** Which finding, and what it said when it was accepted. The acceptance lapses when that changes. */
  finding: text,
  value: text,
  reason: text.min(1),
  by: text.min(1),
  date: z.iso.date().optional(),
});

const answer = z.strictObject({
  answer: z.enum(['met', 'not-met', 'not-applicable']).optional(),
  note: text.optional(),
});

export const reviewKeys = {
  accepted: z.array(acceptance).optional(),
  checklist: z.record(z.string(), answer).optional(),
};

export type Acceptance = z.infer<typeof acceptance>;
export type ChecklistAnswer = z.infer<typeof answer>;
