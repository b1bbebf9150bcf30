import type { Point } from '../../../geometry/vector.ts';
import { STATUS_WORDS } from '../../findings/finding.ts';
import { capitalised, counted } from '../../findings/format.ts';
import type { Design } from '../pack/design.ts';
import { acceptanceText, statusCell } from '../pack/findings.ts';
import { crossingPoints } from '../pack/ground-plan.ts';
import { lineEntry } from '../pack/legend.ts';
import { planSheet } from '../pack/plan-sheet.ts';
import type { PlanOptions } from '../plan/plan.ts';
import type { Sheet } from '../shapes.ts';
import {
  factsTable,
  heading,
  paragraph,
  table,
  type Block,
  type Cell,
  type Chapter,
} from '../sheet/chapter.ts';
import { extentOf, type Extent } from '../sheet/fit.ts';
import type { Finding } from '../../findings/finding.ts';
import type { Comparison } from './comparison.ts';
import { valueText } from './differences.ts';
import { drawMoves, EARLIER, LATER, moveText } from './overlay.ts';

export const overlayOptions = ({ moves }: Comparison): PlanOptions => ({
  namer: () => undefined,
  extra: (pen) => drawMoves(pen, moves),
});

/** The crossing of both versions; and all the ground on which anything changed. */
export function overlayExtents({ before, after, moves }: Comparison): [crossing: Extent, whole: Extent] {
  const crossing = [before, after].flatMap(({ site }) => crossingPoints(site));
  const changed = moves.flatMap(({ from, to, ...move }): Point[] =>
    from && to ? [from, to] : ((move.after ?? move.before)?.lines.flat() ?? []),
  );
  return [extentOf(crossing, 0), extentOf([...crossing, ...changed], 0)];
}

/** The overlay at the crossing and, if anything changed further off, over the whole site. */
function overlaySheets(comparison: Comparison): Sheet[] {
  const [crossing, whole] = overlayExtents(comparison);
  const sheet = (title: string, extent: Extent): Sheet =>
    planSheet(comparison.after, {
      title,
      windows: [{ extent, findings: [], options: overlayOptions(comparison) }],
      scales: [100, 200],
      papers: 2,
      legend: [lineEntry('Earlier position', EARLIER), lineEntry('Later position', LATER)],
      notes: [
        {
          text: `The later version is drawn in full. The earlier has fingerprint ${comparison.before.fingerprint}.`,
        },
      ],
    });
  const further = whole.width > crossing.width + 1 || whole.height > crossing.height + 1;
  return [
    sheet('What moved at the crossing', crossing),
    ...(further ? [sheet('What moved on the site', whole)] : []),
  ];
}

const versionText = ({ report, fingerprint }: Design): string =>
  `${report.name}: ${STATUS_WORDS[report.verdict].toLowerCase()} (fingerprint ${fingerprint})`;

const findingCell = (finding?: Finding): Cell =>
  finding
    ? [
        ...statusCell(finding),
        { text: finding.message },
        { text: acceptanceText(finding) },
        { text: finding.clause, tone: 'muted' },
      ]
    : [{ text: 'No such finding', tone: 'muted' }];

/** Counts what differs, in a sentence. */
export function comparisonSummary({ before, after, moves, findings, keys }: Comparison): string {
  if (before.fingerprint === after.fingerprint) return 'The two versions are the same.';
  const worse = findings.filter(({ change }) => change === 'worse').length;
  const terrain = keys.length === 0 ? ' The terrain files differ.' : '';
  return `${counted(findings.length, 'finding')} changed (${worse} for the worse), ${counted(moves.length, 'thing')} moved, came or went, and ${counted(keys.length, 'project value')} changed.${terrain}`;
}

export function changesChapter(comparison: Comparison): Chapter {
  const { before, after, moves, findings, keys } = comparison;
  const listed = (title: string, head: Record<string, number>, rows: Cell[][]): Block[] =>
    rows.length > 0 ? [heading(title), table(head, rows)] : [];
  return {
    title: 'Changes between two versions',
    blocks: [
      factsTable(
        [
          ['Earlier', versionText(before)],
          ['Later', versionText(after)],
        ],
        0.14,
      ),
      paragraph(comparisonSummary(comparison)),
      ...listed(
        'Findings',
        { Change: 14, Earlier: 43, Later: 43 },
        findings.map((item) => [capitalised(item.change), findingCell(item.before), findingCell(item.after)]),
      ),
      ...listed(
        'On the plan',
        { Item: 70, Change: 30 },
        moves.map((move) => [move.name, moveText(move)]),
      ),
      ...listed(
        'In the project',
        { Key: 44, Earlier: 28, Later: 28 },
        keys.map((item) => [item.key, valueText(item.before), valueText(item.after)]),
      ),
    ],
  };
}

export const comparisonParts = (comparison: Comparison): (Chapter | Sheet)[] => [
  changesChapter(comparison),
  ...overlaySheets(comparison),
];
