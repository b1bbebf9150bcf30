import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { RecordDetails } from '../drawing/survey-record.ts';
import { extensionOf } from '../formats/file.ts';
import { SURVEY_EXTENSIONS } from '../formats/survey/options.ts';
import { readSurvey, type SurveyFile } from '../formats/survey/read.ts';
import { writeBatch } from '../formats/survey/write.ts';
import { InputError } from '../project/input-error.ts';
import { SURVEY_BASIS, WHEELBASE_RANGE } from '../standards/hog.ts';
import type { Inspection } from '../survey/actions.ts';
import { worstEntryFirst, type BatchEntry } from '../survey/batch.ts';
import { checkSurvey, criteriaOf, type SurveyOptions, type SurveyReport } from '../survey/check-survey.ts';
import { changeText, compareSurveys, type Comparison } from '../survey/compare.ts';
import { EXAMPLE_VEHICLES, type Vehicle } from '../survey/vehicle.ts';
import { readInput, writeOutput } from './files.ts';
import { print, printJson, recordVerdict, reportError } from './outcome.ts';
import { withProgress } from './progress.ts';
import type { SurveyFlags } from './survey-options.ts';
import { batchText, surveyText } from './survey-text.ts';

export interface HogFlags extends SurveyFlags, Inspection, RecordDetails {
  accuracy?: number;
  vehicle?: string;
  against?: string;
  csv?: string;
  record?: string;
}

function vehicleFrom(text: string): Vehicle {
  if (Object.hasOwn(EXAMPLE_VEHICLES, text)) return EXAMPLE_VEHICLES[text as keyof typeof EXAMPLE_VEHICLES];
  const values = text.split(',').map((value) => (value.trim() ? Number(value) : NaN));
  const [
    wheelbase = 0,
    clearance = 0,
    frontOverhang = 0,
    frontClearance = 0,
    rearOverhang = 0,
    rearClearance = 0,
  ] = values;
  const inRange = values.every((value, i) => value >= 0 && value <= (i % 2 ? 2 : WHEELBASE_RANGE.max));
  if ([2, 6].includes(values.length) && inRange && wheelbase >= WHEELBASE_RANGE.min)
    return {
      name: 'The vehicle',
      wheelbase,
      clearance,
      frontOverhang,
      frontClearance,
      rearOverhang,
      rearClearance,
    };
  throw new InputError({
    problem: `--vehicle ${text} is not a vehicle`,
    cure: `Name one of ${Object.keys(EXAMPLE_VEHICLES).join(', ')}, or give two or six lengths in metres, such as 11.5,0.15.`,
  });
}

/** A folder stands for the surveys in it: Windows does not expand `*.csv`, nor take thousands of arguments. */
function surveysIn(path: string): string[] {
  try {
    if (SURVEY_EXTENSIONS.includes(extensionOf(path)) || !statSync(path).isDirectory()) return [path];
    const names = readdirSync(path).filter(
      (name) => SURVEY_EXTENSIONS.includes(extensionOf(name)) && !/^[.~]/.test(name),
    );
    return names.length > 0 ? names.sort().map((name) => join(path, name)) : [path];
  } catch {
    // Reading it will say what is wrong.
    return [path];
  }
}

async function writeRecord(
  path: string,
  file: string,
  survey: SurveyFile,
  report: SurveyReport,
  flags: HogFlags,
): Promise<void> {
  const [{ recordSheet }, { sectionOf }, { writePdf }] = await Promise.all([
    import('../drawing/survey-record.ts'),
    import('../drawing/section/survey-section.ts'),
    import('../formats/pdf/write.ts'),
  ]);
  const sections = survey.lines.map((line, i) =>
    sectionOf(line, report.lines[i]!, report.wheelbase, flags.limit),
  );
  const sheet = recordSheet({ ...flags, file: basename(file), report, sections });
  writeOutput(path, await writePdf([sheet], { title: sheet.title }), [file, flags.against ?? file]);
}

function comparisonText({ lines, unmatched }: Comparison, against: string): string {
  const changes = lines.map((line) => `  ${line.name}: ${changeText(line)}`);
  const alone = unmatched.length > 0 ? [`  In only one survey: ${unmatched.join(', ')}.`] : [];
  return [`Since ${against}:`, ...changes, ...alone].join('\n');
}

function printOne(
  file: string,
  survey: SurveyFile,
  report: SurveyReport,
  flags: HogFlags,
  comparison?: Comparison,
): void {
  const { reading } = survey;
  if (flags.json) {
    const changes = comparison?.lines.map(({ name, shift, hogBefore, hogAfter, moved }) => ({
      name,
      shift,
      hogBefore,
      hogAfter,
      moved,
    }));
    return printJson({ file, ...report, reading, changes });
  }
  const changes = comparison ? [comparisonText(comparison, flags.against!)] : [];
  print(
    [
      surveyText(file, report),
      ...changes,
      ['How the file was read:', ...reading].join('\n  '),
      SURVEY_BASIS,
    ].join('\n\n'),
  );
}

function checkOutputs(files: readonly string[], { record, against }: HogFlags): void {
  if (files.length > 1 && (record ?? against) !== undefined)
    throw new InputError({ problem: '--record and --against are for one survey', cure: 'Name one file.' });
  if (record !== undefined && extensionOf(record) !== 'pdf')
    throw new InputError({
      file: record,
      problem: 'the record is a PDF',
      cure: 'Give a name that ends in .pdf.',
    });
}

/** The `hog` command. One bad file does not stop the rest. */
export async function checkSurveys(paths: string[], flags: HogFlags): Promise<void> {
  const files = paths.flatMap(surveysIn);
  checkOutputs(files, flags);
  const options: SurveyOptions = {
    ...flags,
    vehicle: flags.vehicle === undefined ? undefined : vehicleFrom(flags.vehicle),
  };
  const earlier = flags.against === undefined ? undefined : await readSurvey(readInput(flags.against), flags);
  const entries: BatchEntry[] = [];
  const isTable = files.length > 1 && !flags.json;

  for (const [i, file] of files.entries()) {
    try {
      const [survey, report] = await withProgress('Checking', async (progress) => {
        progress(i / files.length);
        const read = await readSurvey(readInput(file), flags);
        return [read, checkSurvey(read, options, (share) => progress((i + share) / files.length))] as const;
      });
      const comparison = earlier && compareSurveys(earlier.lines, survey.lines, criteriaOf(options));
      if (flags.record) await writeRecord(flags.record, file, survey, report, flags);
      recordVerdict(report.verdict);
      if (!isTable) printOne(file, survey, report, flags, comparison);
      if (isTable || flags.csv) entries.push({ file, report });
    } catch (refusal) {
      const error = reportError(refusal, file);
      if (flags.json && files.length > 1) printJson({ file, error });
      entries.push({ file, error });
    }
  }
  entries.sort(worstEntryFirst);
  if (isTable) print(`${batchText(entries)}\n${SURVEY_BASIS}`);
  if (flags.csv) writeOutput(flags.csv, writeBatch(entries), [...files, flags.against ?? files[0]!]);
}
