import type { Draft } from '../project/schema/project.ts';
import type { ChecklistAnswer } from '../project/schema/review.ts';
import { REQUIREMENTS } from '../standards/checklist.ts';
import type { Rule } from './rule.ts';

export interface ChecklistItem extends ChecklistAnswer {
  id: string;
  topic: string;
  text: string;
  clause: string;
}

export const ANSWER_WORDS = { met: 'Met', 'not-met': 'Not met', 'not-applicable': 'Not applicable' } as const;

export const answerWord = ({ answer }: ChecklistAnswer): string =>
  answer ? ANSWER_WORDS[answer] : 'Not checked';

/** What Levelcross cannot check for this type and standard, with the engineer's answers. */
export function checklistOf({ type, standard = 'gb', checklist }: Draft): ChecklistItem[] {
  return REQUIREMENTS.flatMap(({ id, topic, types, text, clauses }) => {
    const clause = clauses[standard];
    return clause && types.includes(type) ? [{ id, topic, text, clause, ...checklist?.[id] }] : [];
  });
}

export const checklistRule: Rule = {
  id: 'checklist',
  title: 'Checklist',
  group: 'Checklist',
  summary:
    'Fails for each requirement of the checklist that the engineer marked as not met. Levelcross checks none of them itself.',
  clauses: { gb: 'ORR 2011 part 2', ie: 'RSC-G-006-B section 5' },
  check: ({ project }) =>
    checklistOf(project)
      .filter(({ answer }) => answer === 'not-met')
      .map(({ id, text, clause, note }) => ({
        status: 'fail',
        item: id,
        clause,
        message: `Marked as not met: ${text}${note ? ` (${note})` : ''}`,
        cure: 'Put it right, then change the answer in the checklist.',
      })),
};
