import { stretchesOver } from '../../geometry/chord/hog-along.ts';
import { inverted, type Stretch } from '../../geometry/chord/levels.ts';
import { worstChord, type Chord } from '../../geometry/chord/worst-chord.ts';
import { verdictOf, worstFirst, type Finding, type Verdict } from '../findings/finding.ts';
import { InputError } from '../project/input-error.ts';
import {
  CATEGORIES,
  HOG_LIMITS,
  WHEELBASE_RANGE,
  type HogCategory,
  type HogLimit,
} from '../standards/hog.ts';
import { resultOf, riskFinding, riskOf, surfaceFinding, type Inspection } from './actions.ts';
import { approachFinding } from './approach.ts';
import { assessLines, type LineAssessment } from './assess.ts';
import { blunderFindings } from './blunders.ts';
import { criteriaFor, greatestHog, type HogCriteria } from './criteria.ts';
import { hogFinding } from './hog-finding.ts';
import { checkLine, type SurveyLine } from './line.ts';
import {
  lineRemarks,
  marginRemarks,
  otherWheelbaseRemarks,
  railRemarks,
  safeWheelbaseRemark,
  sagRemarks,
  stepDown,
  stretchRemarks,
} from './remarks.ts';
import { spacingFinding } from './spacing.ts';
import { runVehicle, vehicleFinding, type Vehicle, type VehicleRun } from './vehicle.ts';
import { LONGEST_TRIED, safeWheelbase } from './wheelbases.ts';

export interface Survey {
  lines: SurveyLine[];
  /** Doubts that arose in reading it. They count towards the verdict. */
  findings?: Finding[];
}

export interface SurveyOptions extends Inspection {
  /** Default `cat1`. */
  category?: HogCategory;
  /** Default `maintenance`. */
  limit?: HogLimit;
  /** Metres, in place of the category's. */
  wheelbase?: number;
  /** Of the hog, metres. */
  accuracy?: number;
  vehicle?: Vehicle;
}

/** The chord's fields are absent where the line is too short to measure. */
export interface LineReport extends Partial<Chord> {
  name: string;
  status: Verdict;
  rails: readonly number[];
  assessed: Stretch;
  over: Stretch[];
  /** The deepest sag: its `hog` is the depth below the chord. */
  sag?: Chord;
}

/** Plain data, printed by `hog --json`. Metres. */
export interface SurveyReport {
  verdict: Verdict;
  /** In the words of NR/L3/TRK/4041 table 16. */
  result: string;
  category: HogCategory;
  wheelbase: number;
  limit: number;
  /** The worst line's; null if none can be measured. */
  hog: number | null;
  lines: LineReport[];
  /** Every wheelbase up to this is within the limit. */
  safeWheelbase?: number;
  /** After a failure, the first lower category that passes. */
  lowerCategory?: HogCategory;
  /** After a failure in service: 1 high, 2 medium, 3 low. */
  riskLevel?: number;
  vehicle?: VehicleRun;
  findings: Finding[];
}

export const DEFAULT_ACCURACY = 0.005;

export function criteriaOf({
  category = 'cat1',
  limit = 'maintenance',
  wheelbase,
}: SurveyOptions): HogCriteria {
  const { min, max } = WHEELBASE_RANGE;
  if (wheelbase !== undefined && !(wheelbase >= min && wheelbase <= max))
    throw new InputError({
      problem: `a wheelbase of ${wheelbase} m cannot be used`,
      cure: `Give ${min} to ${max} m.`,
    });
  return criteriaFor(category, limit, wheelbase);
}

function lineReport(
  { line, status, window, chord }: LineAssessment,
  { wheelbase, limit }: HogCriteria,
): LineReport {
  return {
    name: line.name,
    ...chord,
    status,
    rails: line.rails ?? [],
    assessed: window,
    over: status === 'fail' ? stretchesOver(line, wheelbase, greatestHog(limit), window) : [],
    sag: worstChord(inverted(line), wheelbase, window),
  };
}

/** Checks a level survey against NR/L3/TRK/4041 6.9 and appendix D. `progress` goes from 0 to 1. */
export function checkSurvey(
  survey: Survey,
  options: SurveyOptions = {},
  progress?: (share: number) => void,
): SurveyReport {
  const { lines } = survey;
  const { category = 'cat1', accuracy = DEFAULT_ACCURACY, vehicle } = options;
  const criteria = criteriaOf(options);
  lines.forEach(checkLine);
  const assessment = assessLines(lines, criteria);
  const hog = assessment.worst?.chord.hog ?? null;
  progress?.(0.15);
  const reports = assessment.lines.map((line) => lineReport(line, criteria));
  progress?.(0.4);
  const lower = assessment.status === 'fail' ? stepDown(lines, category, criteria) : undefined;
  // A road that only misses the design limit is still fit for use.
  const unfit = lower && (criteria.limit !== 'design' || hog! > greatestHog('maintenance'));
  const safe = hog === null ? undefined : safeWheelbase(lines, criteria);
  progress?.(0.8);
  const run = vehicle && runVehicle(lines, vehicle, criteria.distance);
  const findings = [
    hogFinding(assessment),
    ...(survey.findings ?? []),
    ...blunderFindings(lines),
    spacingFinding(lines),
    ...(CATEGORIES[category].userWorked ? [approachFinding(lines, criteria.distance)] : []),
    ...marginRemarks(assessment, accuracy),
    ...stretchRemarks(reports),
    ...(lower ? [lower.finding] : []),
    ...(unfit ? [riskFinding(options)] : []),
    ...(vehicle ? [vehicleFinding(lines, vehicle, run)] : []),
    ...railRemarks(lines),
    ...lineRemarks(lines),
    ...(safe === undefined ? [] : [safeWheelbaseRemark(safe, LONGEST_TRIED)]),
    ...otherWheelbaseRemarks(assessment, category),
    ...sagRemarks(reports),
    surfaceFinding(options),
  ].sort(worstFirst);
  return {
    verdict: verdictOf(findings),
    result: resultOf(findings),
    category,
    wheelbase: criteria.wheelbase,
    limit: HOG_LIMITS[criteria.limit].hog,
    hog,
    lines: reports,
    safeWheelbase: safe,
    lowerCategory: lower?.passes,
    riskLevel: unfit ? riskOf(options).level : undefined,
    vehicle: run,
    findings,
  };
}
