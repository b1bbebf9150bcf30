import { expose } from 'comlink';
import { difference, thinned, type Levels } from '../../geometry/chord/levels.ts';
import type { SectionContent } from '../../src/drawing/section/long-section.ts';
import { chartedHogs, sectionOf } from '../../src/drawing/section/survey-section.ts';
import type { Progress } from '../../src/formats/file.ts';
import type { Column } from '../../src/formats/survey/cells.ts';
import { layoutsOf, surveyOf, type SurveyFile } from '../../src/formats/survey/read.ts';
import { writeReprofile } from '../../src/formats/survey/write.ts';
import { readTables } from '../../src/formats/table/read.ts';
import { InputError, type InputProblem } from '../../src/project/input-error.ts';
import type { BatchEntry } from '../../src/survey/batch.ts';
import {
  checkSurvey,
  criteriaOf,
  type Survey,
  type SurveyOptions,
  type SurveyReport,
} from '../../src/survey/check-survey.ts';
import { compareSurveys, type Comparison } from '../../src/survey/compare.ts';
import { reprofile, type Impossible } from '../../src/survey/reprofile/reprofile.ts';
import {
  reprofileSurvey,
  type SurveyReprofiled,
  type WorksOptions,
} from '../../src/survey/reprofile/survey.ts';
import { hogByWheelbase } from '../../src/survey/wheelbases.ts';
import type { SavedSurvey, Source } from './saved.ts';

/** A longer table is shown only in part, and is corrected in a spreadsheet. */
const MOST_EDITED_ROWS = 5000;
const PREVIEW_ROWS = 30;

/** Either the survey or the problem, with as much of the table as could be made out. */
export interface Reading {
  survey?: SurveyFile;
  problem?: InputProblem;
  table?: { rows: string[][]; columns: Column[]; editable: boolean };
  sheets: string[];
}

async function read({ bytes = new Uint8Array(), rows, read: options }: Source): Promise<Reading> {
  const reading: Reading = { sheets: [] };
  try {
    const tables = rows
      ? [{ rows: rows.map((row) => row.map((cell) => cell.trim())) }]
      : await readTables({ name: '', bytes });
    reading.sheets = tables.flatMap((table) => ('sheet' in table && table.sheet) || []);
    const layouts = layoutsOf(tables, options);
    const first = layouts[0]!;
    const editable = layouts.length === 1 && first.rows.length <= MOST_EDITED_ROWS;
    reading.table = {
      rows: editable ? first.rows : first.rows.slice(0, PREVIEW_ROWS),
      columns: first.columns,
      editable,
    };
    reading.survey = surveyOf(layouts, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.problem = error.detail;
  }
  return reading;
}

async function surveyIn(source: Source): Promise<Survey> {
  const { survey, problem } = await read(source);
  if (!survey) throw new InputError({ ...problem!, file: source.name });
  return survey;
}

export interface Checked {
  report: SurveyReport;
  sections: SectionContent[];
  byWheelbase: Levels;
}

const sectionsOf = (
  { lines }: Survey,
  report: SurveyReport,
  { limit = 'maintenance' }: SurveyOptions,
): SectionContent[] => lines.map((line, i) => sectionOf(line, report.lines[i]!, report.wheelbase, limit));

function check(survey: Survey, options: SurveyOptions, progress: Progress): Checked {
  const report = checkSurvey(survey, options, (share) => progress(0.6 * share));
  const sections = sectionsOf(survey, report, options);
  progress(0.8);
  return { report, sections, byWheelbase: hogByWheelbase(survey.lines, criteriaOf(options)) };
}

export interface Works extends SurveyReprofiled {
  sections: SectionContent[];
  csv: Blob;
}

async function findWorks(
  survey: Survey,
  options: WorksOptions,
  progress: Progress,
): Promise<Works | Impossible> {
  const works = await reprofileSurvey(survey, options, progress);
  if (!works.possible) return works;
  const sections = sectionsOf({ lines: works.lines.map(({ line }) => line) }, works.report, {
    limit: options.limit ?? 'design',
  }).map((section, i) => {
    const { before } = works.lines[i]!;
    return { ...section, before, hogsBefore: chartedHogs(before, works.report.wheelbase, section.window!) };
  });
  return { ...works, sections, csv: new Blob([writeReprofile(works.lines)]) };
}

async function checkAll(
  saved: readonly SavedSurvey[],
  progress: Progress,
): Promise<(BatchEntry & { id: string })[]> {
  const entries = [];
  for (const [i, each] of saved.entries()) {
    if (i % Math.ceil(saved.length / 100) === 0) progress(i / saved.length);
    const entry = { id: each.id, file: each.name };
    try {
      entries.push({ ...entry, report: checkSurvey(await surveyIn(each), each.options) });
    } catch (error) {
      entries.push({ ...entry, error: error instanceof InputError ? error.message : String(error) });
    }
  }
  return entries;
}

async function compare(
  earlier: Source,
  later: Survey,
  options: SurveyOptions,
): Promise<Comparison & { changes: Levels[] }> {
  const comparison = compareSurveys((await surveyIn(earlier)).lines, later.lines, criteriaOf(options));
  const changes = comparison.lines.map(({ index, before }) =>
    thinned(difference(later.lines[index]!, before)!, 10_000),
  );
  return { ...comparison, changes };
}

const work = { read, check, checkAll, compare, findWorks, reprofile };

export type SurveyWork = typeof work;
expose(work);
