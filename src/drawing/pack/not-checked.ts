import { answerWord, type ChecklistItem } from '../../rules/checklist.ts';
import { heading, paragraph, table, type Block, type Cell, type Chapter } from '../sheet/chapter.ts';
import type { Design } from './design.ts';
import { BRIEF_HEAD, briefRow } from './findings.ts';

/** What ORR 2011 appendix G lists that is not geometry, by its item numbers. */
const STILL_NEEDED = [
  ['The risk assessment, and why this type of protection suits the site', '1'],
  ['Signalling scheme plans and control tables', '5'],
  ['The census report for road and rail, with speeds', '6'],
  ['Photographs from every approach', '7'],
  ['A human factors report, where the signaller’s controls change', '8'],
  ['The legal status of the crossing', '9'],
  ['The draft Order, the request for it, and the record of consultation', '10, 11'],
] as const;

const TONES = { met: undefined, 'not-met': 'fail', 'not-applicable': 'muted' } as const;

const checklistRow = (item: ChecklistItem): Cell[] => [
  [{ text: answerWord(item), bold: true, tone: item.answer ? TONES[item.answer] : 'incomplete' }],
  [{ text: item.text }, { text: item.note ?? '', tone: 'muted' }],
  item.clause,
];

/** What lacked data, what geometry cannot settle, and what a submission still needs. */
export function notCheckedChapter({ site, report }: Design): Chapter {
  const incomplete = report.findings.filter(({ status }) => status === 'incomplete');
  const open = report.checklist.filter(({ answer }) => !answer).length;
  const submission: Block[] = [
    heading('Not in this pack'),
    paragraph('A request for an Order normally holds these too.'),
    table(
      { Document: 72, Clause: 28 },
      STILL_NEEDED.map(([text, item]) => [text, `ORR 2011 appendix G, ${item}`]),
    ),
  ];
  return {
    title: 'Not checked',
    blocks: [
      ...(incomplete.length > 0
        ? [heading('For want of data'), table(BRIEF_HEAD, incomplete.map(briefRow))]
        : []),
      heading('What geometry cannot settle'),
      paragraph(
        `Levelcross checks none of these. Any answer is the engineer’s own; ${open} of ${report.checklist.length} have none.`,
      ),
      table({ Answer: 14, Requirement: 62, Clause: 24 }, report.checklist.map(checklistRow)),
      ...(site.standard === 'gb' ? submission : []),
    ],
  };
}
