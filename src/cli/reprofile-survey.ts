import { formatNumber, metres, millimetres } from '../findings/format.ts';
import { readSurvey } from '../formats/survey/read.ts';
import { writeReprofile } from '../formats/survey/write.ts';
import { SURVEY_BASIS } from '../standards/hog.ts';
import { reprofileSurvey, type SurveyReprofiled, type WorksOptions } from '../survey/reprofile/survey.ts';
import { readInput, writeOutput } from './files.ts';
import { eachFile, print, printJson, recordVerdict, warn } from './outcome.ts';
import { withProgress } from './progress.ts';
import type { SurveyFlags } from './survey-options.ts';
import { surveyText } from './survey-text.ts';

export type ReprofileFlags = SurveyFlags & WorksOptions & { out: string; fillOnly?: boolean };

function worksText({ lines, width, cutVolume, fillVolume }: SurveyReprofiled): string {
  const each = lines.map(({ line, cutArea, fillArea, deepestCut, deepestFill, leastArea }) =>
    cutArea + fillArea === 0
      ? `  ${line.name}: no work is needed.`
      : `  ${line.name}: cut up to ${millimetres(deepestCut, { min: 0 })}, fill up to ${millimetres(deepestFill, { min: 0 })}; ${formatNumber(cutArea + fillArea, 3)} m² in section, where the least possible is ${formatNumber(leastArea, 3)} m².`,
  );
  return [
    `Cut ${formatNumber(cutVolume, 2)} m³ and fill ${formatNumber(fillVolume, 2)} m³, for a road ${metres(width)} wide.`,
    ...each,
  ].join('\n');
}

function worksJson({ lines, report, ...volumes }: SurveyReprofiled): object {
  const each = lines.map(({ cutArea, fillArea, deepestCut, deepestFill, leastArea }, i) => ({
    ...report.lines[i],
    cutArea,
    fillArea,
    deepestCut,
    deepestFill,
    leastArea,
  }));
  return { ...volumes, ...report, lines: each };
}

/** The `reprofile` command. Nothing is written unless the new levels are within the limit. */
export function writeNewLevels(file: string, flags: ReprofileFlags): Promise<void> {
  return eachFile([file], flags.json, async () => {
    const survey = await readSurvey(readInput(file), flags);
    const options = { ...flags, maxCut: flags.fillOnly ? 0 : flags.maxCut };
    const works = await withProgress('Re-profiling', (progress) =>
      reprofileSurvey(survey, options, progress),
    );
    if (!works.possible) {
      recordVerdict('fail');
      if (flags.json) printJson({ file, verdict: 'fail', ...works });
      return warn(`levelcross: ${file}: ${works.message} Nothing was written.`);
    }
    writeOutput(flags.out, writeReprofile(works.lines), [file]);
    recordVerdict(works.report.verdict);
    if (flags.json) printJson({ file, out: flags.out, ...worksJson(works) });
    else print([worksText(works), surveyText(flags.out, works.report), SURVEY_BASIS].join('\n\n'));
  });
}
