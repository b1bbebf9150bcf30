import { extentOf } from '../../../geometry/chord/levels.ts';
import type { Finding } from '../../findings/finding.ts';
import { counted } from '../../findings/format.ts';
import { inFile, InputError } from '../../project/input-error.ts';
import type { Survey } from '../../survey/check-survey.ts';
import type { SurveyLine } from '../../survey/line.ts';
import { chainageText, someOf, stretchText } from '../../survey/wording.ts';
import type { NamedFile } from '../file.ts';
import { readTables } from '../table/read.ts';
import { quoted, type Table } from '../table/table.ts';
import { columnDoubts, describe } from './describe.ts';
import { groupsOf, HEIGHT_ROLES, layoutOf, withRole, type Layout } from './layout.ts';
import { checkLineCount, doubt, linesOf, type Lines } from './lines.ts';
import { measuresDown } from './names.ts';
import { partDoubts } from './parts.ts';
import type { ReadOptions } from './options.ts';
import { unitDoubts, withSettledUnits } from './units-check.ts';

export interface SurveyFile extends Survey {
  findings: Finding[];
  /** How the file was read, in sentences. */
  reading: string[];
}

const NAME_THEM =
  'Head the columns Chainage and Level, or say what each holds (such as --columns chainage,level,code).';

function checkColumns({ columns, sample, unsure, given }: Layout): void {
  const count = (...roles: Parameters<typeof withRole>[1][]): number => withRole(columns, ...roles).length;
  const refuse = (problem: string, cure = NAME_THEM): InputError => new InputError({ problem, cure });
  const isNamed = given || (count('chainage') > 0 && count('level') > 0);
  if (sample.length === 0 && !isNamed)
    throw refuse('there are no rows of levels', 'Give a row for each point, with its chainage and level.');
  const depths = unsure && columns.find(({ heading }) => measuresDown(heading));
  if (depths)
    throw refuse(
      `${quoted(depths.heading)} may be measured down to the road, and not up from a datum`,
      'If so, head it Staff reading; if not, head it Level.',
    );
  if (unsure)
    throw refuse(`a row such as ${quoted(sample[0]!.join(' | '))} can be read in more than one way`);
  if (count(...HEIGHT_ROLES) === 0) throw refuse('there is no column of levels');
  for (const group of groupsOf(columns)) {
    const [chainage, easting, northing] = (['chainage', 'easting', 'northing'] as const).map(
      (role) => withRole(group, role).length,
    );
    if (chainage === 1 ? easting! + northing! > 0 : easting !== 1 || northing !== 1)
      throw refuse('the levels need one column of chainages, or one each of eastings and northings');
    const sights = (['backsight', 'intermediate', 'foresight'] as const).map(
      (role) => withRole(group, role).length,
    );
    if (Math.max(...sights) > 1 && sights[0]! + sights[2]! > 0)
      throw refuse(
        'a level book has one column for each kind of sight',
        'Book the lines one below another, with a Line column.',
      );
    if (Math.max(...sights) > 0 && withRole(group, 'level').length > 1)
      throw refuse('there are staff readings and several columns of levels');
  }
}

/** Staff readings from one set-up may be booked in a column for each line. */
function splitReadings(group: Layout['columns']): Layout['columns'][] {
  const readings = withRole(group, 'intermediate');
  return readings.length > 1
    ? readings.map((kept) => group.filter((column) => column === kept || !readings.includes(column)))
    : [group];
}

function readLayout(guessed: Layout, options: ReadOptions): Lines {
  checkColumns(guessed);
  const layout = withSettledUnits(guessed);
  const groups = groupsOf(layout.columns)
    .flatMap(splitReadings)
    .map((columns) => linesOf(layout, columns));
  return {
    lines: groups.flatMap(({ lines }) => lines),
    findings: [
      ...unitDoubts(layout, options),
      ...columnDoubts(layout),
      ...groups.flatMap(({ findings }) => findings),
    ],
    notes: [...describe(layout), ...new Set(groups.flatMap(({ notes }) => notes))],
  };
}

/** Every sheet that holds rows of numbers, unless one is chosen: lines may be on a sheet each. */
export function layoutsOf(tables: readonly Table[], options: ReadOptions): Layout[] {
  const { sheet } = options;
  const chosen = tables.filter(
    (table) =>
      sheet === undefined || table.sheet === undefined || table.sheet.toLowerCase() === sheet.toLowerCase(),
  );
  if (chosen.length === 0)
    throw new InputError({
      problem: `there is no sheet ${quoted(sheet ?? '')}`,
      cure: `Choose from ${someOf(tables.map((table) => quoted(table.sheet!)))}.`,
    });
  const layouts = chosen.map((table) => layoutOf(table, options));
  const filled = layouts.filter(({ sample }) => sample.length >= 2);
  return filled.length > 0 ? filled : layouts.slice(0, 1);
}

function readSheet(layout: Layout, options: ReadOptions, several: boolean): Lines {
  try {
    const found = readLayout(layout, options);
    const nameOf = (line: SurveyLine): string =>
      found.lines.length > 1 ? `${layout.sheet}, ${line.name}` : layout.sheet!;
    return several
      ? { ...found, lines: found.lines.map((line) => ({ ...line, name: nameOf(line) })) }
      : found;
  } catch (error) {
    if (!(error instanceof InputError) || !several) throw error;
    const { place, problem, cure } = error.detail;
    const where = [`sheet ${quoted(layout.sheet!)}`, place].filter(Boolean).join(', ');
    throw new InputError({ place: where, problem, cure: `${cure} Or choose one sheet (--sheet).` });
  }
}

/** Given rails replace the coded ones, but those coded between them are kept: they are rails too. */
function withRails(
  lines: SurveyLine[],
  given: readonly number[],
): { lines: SurveyLine[]; findings: Finding[] } {
  const [from, to] = [Math.min(...given), Math.max(...given)];
  const isOn = (line: SurveyLine): boolean => from <= extentOf(line).to && to >= extentOf(line).from;
  if (!lines.some(isOn)) {
    const problem = `the rails at ${stretchText({ from, to })} are outside the levels, which run from ${stretchText(extentOf(lines[0]!))}`;
    throw new InputError({ problem, cure: 'Give their chainages in metres.' });
  }
  const beyond = [
    ...new Set(lines.flatMap(({ rails = [] }) => rails.filter((at) => at < from - 0.1 || at > to + 0.1))),
  ];
  const message = `The file codes a rail at chainage ${someOf(beyond.map(chainageText))}, outside the rails that were given.`;
  return {
    lines: lines.map((line) => {
      const between = (line.rails ?? []).filter((at) => at > from + 0.1 && at < to - 0.1);
      return { ...line, rails: [...new Set([...given, ...between])].sort((a, b) => a - b) };
    }),
    findings: beyond.length > 0 ? [doubt('rails', message, 'Check which are the outermost rails.')] : [],
  };
}

function uniquelyNamed(lines: SurveyLine[]): SurveyLine[] {
  const repeats = (name: string): boolean => lines.filter((line) => line.name === name).length > 1;
  return lines.map((line, i) => (repeats(line.name) ? { ...line, name: `${line.name} ${i + 1}` } : line));
}

export function surveyOf(layouts: readonly Layout[], options: ReadOptions): SurveyFile {
  const sheets = layouts.map((layout) => readSheet(layout, options, layouts.length > 1));
  const all = sheets.flatMap((sheet) => sheet.lines);
  checkLineCount(all.length);
  const { lines, findings } = options.rails?.length
    ? withRails(uniquelyNamed(all), options.rails)
    : { lines: uniquelyNamed(all), findings: [] };
  const { rails = [] } = lines[0]!;
  const count = lines.reduce((sum, { levels }) => sum + levels.length, 0);
  const summary = `${counted(count, 'level')} on ${counted(lines.length, 'line')}; ${rails.length > 0 ? `rails at ${someOf(rails.map(chainageText), 8)}` : 'no rails marked'}.`;
  return {
    lines,
    findings: [...sheets.flatMap((sheet) => sheet.findings), ...findings, ...partDoubts(lines, layouts)],
    reading: [summary, ...sheets.flatMap(({ notes }) => notes)],
  };
}

/** Reads a level survey from CSV, text or `.xlsx`. Rejects with an `InputError` that names the row. */
export async function readSurvey(file: NamedFile, options: ReadOptions = {}): Promise<SurveyFile> {
  try {
    return surveyOf(layoutsOf(await readTables(file), options), options);
  } catch (error) {
    throw inFile(file.name, error);
  }
}
