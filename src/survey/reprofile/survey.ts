import type { HogCriteria } from '../criteria.ts';
import type { SurveyLine } from '../line.ts';
import type { ReprofileOptions } from './problem.ts';
import { reprofile, type Impossible, type Reprofiled } from './reprofile.ts';

/** Metres. Volumes need a width, which a long section does not hold. */
export const DEFAULT_WIDTH = 6;

export interface SurveyReprofiled {
  possible: true;
  lines: Reprofiled[];
  width: number;
  /** Cubic metres: the lines' mean area over the width. */
  cutVolume: number;
  fillVolume: number;
}

/** Re-profiles each line of a survey by itself. If one cannot be done, says which. */
export async function reprofileSurvey(
  surveyed: readonly SurveyLine[],
  criteria: HogCriteria,
  { width = DEFAULT_WIDTH, ...options }: ReprofileOptions & { width?: number } = {},
  progress?: (share: number) => void,
): Promise<SurveyReprofiled | Impossible> {
  const lines: Reprofiled[] = [];
  for (const line of surveyed) {
    const result = await reprofile(line, criteria, options, (share) =>
      progress?.((lines.length + share) / surveyed.length),
    );
    if (!result.possible)
      return surveyed.length > 1 ? { ...result, message: `${line.name}: ${result.message}` } : result;
    lines.push(result);
  }
  const volume = (key: 'cutArea' | 'fillArea'): number =>
    (width * lines.reduce((sum, line) => sum + line[key], 0)) / lines.length;
  return { possible: true, lines, width, cutVolume: volume('cutArea'), fillVolume: volume('fillArea') };
}
