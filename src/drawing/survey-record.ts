import { assumptionsOf, STATUS_WORDS, type Finding } from '../findings/finding.ts';
import { metres } from '../findings/format.ts';
import { VERSION } from '../project/version.ts';
import { CATEGORIES, HOG_LIMITS, SURVEY_BASIS, type HogLimit } from '../standards/hog.ts';
import { reportedHog } from '../survey/batch.ts';
import type { LineReport, SurveyReport } from '../survey/check-survey.ts';
import { chainageText, limitText, withoutFlags } from '../survey/wording.ts';
import { longSection, type SectionContent } from './section/long-section.ts';
import { assessedRange } from './section/survey-section.ts';
import type { Sheet } from './shapes.ts';
import type { Passage } from './sheet/chapter.ts';
import { linesOf } from './sheet/flow.ts';
import { A4, blankSheet, boxAt, lineAt, MM, textAt } from './sheet/paper.ts';

export interface RecordDetails {
  site?: string;
  date?: string;
  inspector?: string;
  notes?: string;
}

export interface SurveyRecord extends RecordDetails {
  file: string;
  limit: HogLimit;
  report: SurveyReport;
  /** In step with the report's lines. */
  sections: readonly SectionContent[];
}

// Pixels on A4.
const [LEFT, RIGHT, TOP, BOTTOM] = [14 * MM, 196 * MM, 284 * MM, 24 * MM];
const WIDTH = RIGHT - LEFT;
/** With more lines than this, only the worst are charted. */
const MOST_CHARTS = 6;
const LEAST_CHART_SPACE = 300;

function head(sheet: Sheet, { site, date, inspector, file, report, limit }: SurveyRecord): number {
  const facts = [
    ['Site', site],
    ['Category', `${CATEGORIES[report.category].name}, ${metres(report.wheelbase)} wheelbase`],
    ['Date', date],
    ['Limit', `${limitText(limit)} (${HOG_LIMITS[limit].name})`],
    ['Inspector', inspector],
    ['Survey', file],
  ] as const;
  sheet.shapes.push(
    textAt(LEFT, TOP - 10, 'Level crossing profile: inspection record', { size: 19, bold: true }),
    lineAt(LEFT, TOP - 27, RIGHT, TOP - 27, { weight: 1.2 }),
  );
  facts.forEach(([name, value], i) => {
    const [x, y] = [LEFT + ((i % 2) * WIDTH) / 2, TOP - 43 - (i >> 1) * 17];
    const blank = lineAt(x + 60, y - 6, x + WIDTH / 2 - 20, y - 6, { stroke: 'muted' });
    sheet.shapes.push(
      textAt(x, y, name, { fill: 'muted' }),
      value ? textAt(x + 60, y, value, { bold: i === 0, within: WIDTH / 2 - 70 }) : blank,
    );
  });
  const band = { minX: LEFT, maxX: RIGHT, minY: TOP - 128, maxY: TOP - 92 };
  const fill = report.verdict;
  sheet.shapes.push(
    boxAt(band, { fill, opacity: 0.08 }),
    boxAt({ ...band, maxX: LEFT + 5 }, { fill }),
    textAt(LEFT + 16, TOP - 110, `${STATUS_WORDS[fill]} · ${report.result}`, {
      size: 14,
      bold: true,
      fill,
      within: WIDTH - 140,
    }),
    textAt(RIGHT - 12, TOP - 110, `Hog ${reportedHog(report)}`, { size: 14, bold: true, anchor: 'end' }),
  );
  return band.minY - 8;
}

function passagesOf({ report, notes }: SurveyRecord): Passage[] {
  const said = ({ status, message, clause }: Finding): Passage => ({
    text: `${status === 'info' ? '' : `${STATUS_WORDS[status]}: `}${message} [${clause.replace('NR/L3/TRK/', '')}]`,
    tone: status === 'info' || status === 'pass' ? undefined : status,
  });
  const actions = report.findings.flatMap(({ cure }) => (cure ? withoutFlags(cure) : []));
  const assumed = assumptionsOf(report.findings).map(({ label, value }) => `${label}: ${value}.`);
  return [
    { text: 'Actions', bold: true },
    ...(actions.length > 0 ? actions : ['None, other than to report this result.']).map((text, i) => ({
      text: `${i + 1}. ${text}`,
    })),
    { text: 'Findings', bold: true },
    ...report.findings.map(said),
    ...(assumed.length > 0 ? [{ text: `Assumed. ${assumed.join(' ')}`, tone: 'muted' as const }] : []),
    ...(notes ? [{ text: 'Notes', bold: true }, { text: notes }] : []),
  ];
}

/** Sets the words at the foot of the page, smaller if they are many. Returns where they start. */
function words(sheet: Sheet, record: SurveyRecord, top: number): number {
  const passages = passagesOf(record);
  const room = top - BOTTOM - LEAST_CHART_SPACE;
  const heightOf = (size: number): number => (linesOf(passages, WIDTH, size).length + 2) * size * 1.3;
  const size = [10, 9, 8].find((each) => heightOf(each) <= room) ?? 8;
  const all = linesOf(passages, WIDTH, size);
  const most = Math.floor(room / (size * 1.3)) - 2;
  const lines: Passage[] =
    all.length > most
      ? [...all.slice(0, most - 1), { text: 'There is more than fits on this page.', tone: 'review' }]
      : all;
  const start = BOTTOM + Math.min(room, heightOf(size));
  let y = start;
  for (const { text, tone, bold } of lines) {
    y -= size * (bold ? 1.9 : 1.3);
    sheet.shapes.push(textAt(LEFT, y, text, { size, fill: tone, bold }));
  }
  return start;
}

function caption(line: LineReport, limit: number): string {
  const { name, status, at, rear, front } = line;
  const chord =
    at === undefined
      ? 'too short to measure'
      : `${reportedHog({ ...line, limit })} at ${chainageText(at)}, wheels at ${chainageText(rear!)} and ${chainageText(front!)}`;
  return `${name.slice(0, 24)}: ${STATUS_WORDS[status]}, ${chord}`;
}

function charts(sheet: Sheet, { report, sections }: SurveyRecord, top: number, bottom: number): void {
  const worst = report.lines.toSorted((a, b) => (b.hog ?? 0) - (a.hog ?? 0)).slice(0, MOST_CHARTS);
  const shown = report.lines.filter((line) => worst.includes(line));
  const across = shown.length > 3 ? 2 : 1;
  const [width, height] = [WIDTH / across, Math.min(400, (top - bottom) / Math.ceil(shown.length / across))];
  shown.forEach((line, i) => {
    const at = { x: LEFT + (i % across) * width, y: top - Math.floor(i / across) * height };
    const section = sections[report.lines.indexOf(line)]!;
    const content = height < 190 ? { ...section, hogs: undefined } : section;
    const drawing = longSection(content, { width, height: height - 16, chainages: assessedRange(section) });
    sheet.insets.push({ at: { x: at.x, y: at.y - 16 }, drawing });
    sheet.shapes.push(
      textAt(at.x, at.y - 9, caption(line, report.limit), { size: 10, bold: true, within: width - 8 }),
    );
  });
  if (shown.length < report.lines.length)
    sheet.shapes.push(
      textAt(RIGHT, bottom - 14, `The worst ${shown.length} of ${report.lines.length} lines are charted.`, {
        size: 9,
        anchor: 'end',
        fill: 'muted',
      }),
    );
}

/** The inspection record: always one page of A4. */
export function recordSheet(record: SurveyRecord): Sheet {
  const sheet = blankSheet(['Inspection record', record.site].filter(Boolean).join(': '), A4);
  const top = head(sheet, record);
  charts(sheet, record, top, words(sheet, record, top));
  const small = { size: 8, fill: 'muted' } as const;
  sheet.shapes.push(
    textAt(LEFT, 19 * MM, 'Signed', { fill: 'muted' }),
    lineAt(LEFT + 44, 17.5 * MM, LEFT + WIDTH / 2, 17.5 * MM, { stroke: 'muted' }),
    textAt(LEFT, 12 * MM, SURVEY_BASIS, small),
    textAt(RIGHT, 12 * MM, `Levelcross ${VERSION}`, { ...small, anchor: 'end' }),
  );
  return sheet;
}
