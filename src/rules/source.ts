import type { Outcome, Rule } from './rule.ts';

const CLAUSE = 'Levelcross: imported data';

const APPROXIMATE: Outcome = {
  status: 'review',
  item: 'approximate',
  message: 'The geometry is traced from a map and may be metres out, so every measurement is approximate.',
  cure: 'Replace the road and the tracks with surveyed alignments.',
  fix: { label: 'Mark as surveyed', edits: [{ path: ['source', 'approximate'] }] },
};

export const importedData: Rule = {
  id: 'imported-data',
  title: 'Imported data',
  group: 'Skew and length',
  summary:
    'Each thing that an import assumed needs review until it is confirmed, and so does geometry traced from a map.',
  clauses: { gb: CLAUSE, ie: CLAUSE },
  check: ({ project: { source: { approximate, assumed = [] } = {} } }) => [
    ...(approximate ? [APPROXIMATE] : []),
    ...assumed.map((message, index): Outcome => ({
      status: 'review',
      item: `assumed ${index + 1}`,
      message,
      cure: 'Correct the project if this is wrong. Then confirm it.',
      fix: { label: 'Confirm', edits: [{ path: ['source', 'assumed', index] }] },
    })),
  ],
};
