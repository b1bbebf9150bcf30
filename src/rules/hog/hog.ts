import { counted, metres } from '../../findings/format.ts';
import type { Site } from '../../site/site.ts';
import { asBuiltLines } from '../../site/surface/as-built.ts';
import {
  assessRoadLines,
  carriesVehicles,
  criteriaOf,
  maintenanceCategory,
  profileCriteria,
  surfaceLines,
} from '../../site/surface/assess.ts';
import { lineOffsets, type RoadLine } from '../../site/surface/lines.ts';
import { surfaceOf } from '../../site/surface/surface.ts';
import { turningPathLines } from '../../site/surface/turning-path.ts';
import { CATEGORIES, HOG_LIMITS, lowerCategories, type HogLimit } from '../../standards/hog.ts';
import { criteriaFor, type HogCriteria } from '../../survey/criteria.ts';
import { stepDown } from '../../survey/remarks.ts';
import { spacingFinding } from '../../survey/spacing.ts';
import { hogText } from '../../survey/wording.ts';
import type { Outcome, Rule } from '../rule.ts';
import { coarseGround, forUnknownUse, surfaceDoubts } from './doubts.ts';
import { outcomeOf, surfaceAssumptions, withDoubts } from './wording.ts';

/** The sources disagree on category 1's wheelbase, so each figure is shown beside the other. */
function otherWheelbase(lines: readonly RoadLine[], { wheelbase, limit }: HogCriteria): string {
  const pair = [criteriaFor('cat1', 'maintenance'), profileCriteria(1)];
  const other = pair[1 - pair.findIndex((each) => each.wheelbase === wheelbase)];
  const worst = other && assessRoadLines(lines, other).worst;
  return worst ? ` Over ${metres(other.wheelbase)} it is ${hogText(worst.chord.hog, limit)}.` : '';
}

/** NR/L3/TRK/4041 6.9.7.1. Only the lines that govern a lower category need trying. */
function lowerCategory(site: Site, lines: readonly RoadLine[], criteria: HogCriteria): string {
  const category = maintenanceCategory(site);
  const governing = lowerCategories(category).flatMap((lower) =>
    assessRoadLines(lines, criteriaFor(lower, criteria.limit)).lines.map(({ line }) => line),
  );
  return ` ${stepDown([...new Set(governing)], category, criteria).finding.message}`;
}

function judge(site: Site, lines: readonly RoadLine[], limit: HogLimit, lead?: string): Outcome {
  const criteria = criteriaOf(site, limit);
  const assessment = assessRoadLines(lines, criteria);
  const outcome = outcomeOf(assessment, lead);
  const { worst } = assessment;
  // The wording names a line only when it is given several.
  if (worst && worst.chord.hog > 1e-6 && lines.length > 1 && assessment.lines.length === 1)
    outcome.message = outcome.message.replace(
      / at chainage [-\d.]+/,
      (place) => `${place} (${worst.line.name})`,
    );
  outcome.message += otherWheelbase(lines, criteria);
  if (limit === 'design') return forUnknownUse(site, lines, assessment, outcome);
  if (outcome.status === 'fail' && limit === 'maintenance')
    outcome.message += lowerCategory(site, lines, criteria);
  const { name, users } = CATEGORIES[maintenanceCategory(site)];
  const assumptions = [
    { label: 'Maintenance category', value: `${name}: ${users}`, path: ['hog', 'category'] },
  ];
  if (limit === 'order')
    assumptions.push({ label: 'The Order limits the hump', value: 'yes', path: ['hog', 'order'] });
  return { ...outcome, assumptions };
}

const resting = (site: Site, outcome: Outcome): Outcome => ({
  ...outcome,
  assumptions: [...(outcome.assumptions ?? []), ...surfaceAssumptions(site)],
});

function onSurface(site: Site, limit: HogLimit): Outcome[] {
  if (surfaceOf(site).source === 'none') {
    // A survey is all that maintenance asks for; a design needs the whole width.
    if (site.project.survey && limit !== 'design') return [];
    const { distance, wheelbase } = criteriaOf(site, limit);
    const cure = `Give the road a profile, or load terrain, to ${metres(distance + wheelbase)} from the rails.`;
    return [
      {
        status: 'incomplete',
        max: HOG_LIMITS[limit].hog,
        unit: 'm',
        message: 'The road has no levels, so its hog is not known.',
        cure,
      },
    ];
  }
  const outcome = withDoubts(judge(site, surfaceLines(site), limit), surfaceDoubts(site));
  const across = `${counted(lineOffsets(site.road).length, 'line')} across the road`;
  const working = outcome.working && {
    ...outcome.working,
    inputs: outcome.working.inputs.map(([label, value]): [string, string] => [
      label,
      value.replace(/\d+ lines?$/, across),
    ]),
  };
  return [resting(site, { ...outcome, working })];
}

function onTurningPath(site: Site, lines: [RoadLine], index: number, limit: HogLimit): Outcome {
  const [line] = lines;
  const item = `turning-path-${index + 1}`;
  if (!line.rails?.length) {
    const message = `${line.name} does not cross the rails, so its hog is not known.`;
    return { item, status: 'incomplete', message, cure: 'Draw it over the crossing, or delete it.' };
  }
  const outcome = judge(site, lines, limit, `${line.name}, by distance along it: `);
  const { distance, wheelbase } = criteriaOf(site, limit);
  const extend = `Draw the path to ${metres(distance + wheelbase)} each side of the rails. Off the road it needs a side gradient or terrain.`;
  const doubts = surfaceOf(site).source === 'terrain' ? coarseGround(site) : [];
  return resting(
    site,
    withDoubts(
      { ...outcome, item, cure: outcome.cure?.replace(/Take levels to .*? each side\./, extend) },
      doubts,
    ),
  );
}

function onSurvey(site: Site, limit: HogLimit): Outcome[] {
  const lines = asBuiltLines(site);
  if (lines.length === 0) return [];
  const { status, cure = '' } = spacingFinding(lines);
  const sparse =
    status === 'pass'
      ? []
      : [{ status: 'review' as const, message: 'Its levels are too far apart to be sure.', cure }];
  const misread = (site.project.survey?.doubts ?? []).map((message) => ({
    status: 'review' as const,
    message,
    cure: 'Correct the file and attach it again.',
  }));
  return [
    withDoubts({ ...judge(site, lines, limit, 'As surveyed: '), item: 'survey' }, [...sparse, ...misread]),
  ];
}

function hogRule(limit: HogLimit, title: string, summary: string, ie?: string): Rule {
  const check = (site: Site): Outcome[] => {
    if (!carriesVehicles(site) || (limit === 'order' && site.project.hog?.order === false)) return [];
    const paths = surfaceOf(site).source === 'none' ? [] : turningPathLines(site);
    return [
      ...onSurface(site, limit),
      ...paths.map((lines, i) => onTurningPath(site, lines, i, limit)),
      ...onSurvey(site, limit),
    ];
  };
  return {
    id: HOG_LIMITS[limit].rule,
    title,
    group: 'Hog',
    summary,
    clauses: { gb: HOG_LIMITS[limit].clause, ie },
    check,
  };
}

export const hogLimitRules: Rule[] = [
  hogRule(
    'design',
    'Hog: design limit',
    'At most 75 mm over the wheelbase that the traffic sets (15.3, 9.75 or 8.5 m), or that of the longest vehicle at a user worked crossing. Checked across the full width, on each turning path and on an attached survey.',
    'RSC-G-006-B 5.14.2',
  ),
  hogRule(
    'order',
    'Hog: Order limit',
    'Less than 115 mm over the wheelbase of the maintenance category, unless the project says that its Order sets no such limit.',
  ),
  hogRule(
    'maintenance',
    'Hog: maintenance limit',
    'At most 150 mm over the wheelbase of the maintenance category (11.5 m, or 8.5 m at a user worked crossing, unless another is chosen). After a failure, the first lower category within the limit is named.',
  ),
];
