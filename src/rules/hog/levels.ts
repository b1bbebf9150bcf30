import { clipped, extentOf } from '../../../geometry/chord/levels.ts';
import { millimetres } from '../../findings/format.ts';
import { recent } from '../../project/cache.ts';
import type { Site } from '../../site/site.ts';
import { asBuiltLines, departureOf } from '../../site/surface/as-built.ts';
import { carriesVehicles, criteriaOf, surfaceLines } from '../../site/surface/assess.ts';
import { knownRuns, type RoadLine } from '../../site/surface/lines.ts';
import { approachFinding } from '../../survey/approach.ts';
import { assessedWindow } from '../../survey/line.ts';
import { spacingFinding } from '../../survey/spacing.ts';
import { chainageText, onLine } from '../../survey/wording.ts';
import type { Outcome, Rule } from '../rule.ts';
import { surfaceDoubts } from './doubts.ts';
import { withDoubts } from './wording.ts';

const approachOf = recent((lines: readonly RoadLine[], distance: number): Outcome => {
  const runs = lines.flatMap((line) => knownRuns(line));
  const covers = (run: RoadLine): boolean => {
    const [extent, window] = [extentOf(run), assessedWindow(run, distance)];
    return extent.from <= window.from + 1e-9 && extent.to >= window.to - 1e-9;
  };
  const outcome = approachFinding(runs, distance);
  if (outcome.status === 'incomplete' || runs.filter(covers).length === lines.length) return outcome;
  return withDoubts(outcome, [
    { status: 'incomplete', message: 'The levels do not cover both approaches.', cure: 'Extend them.' },
  ]);
});

function checkApproaches(site: Site): Outcome[] {
  if (site.traits.way !== 'private-road') return [];
  const { distance } = criteriaOf(site, 'maintenance');
  const [designed, built] = [surfaceLines(site), asBuiltLines(site)];
  return [
    ...(designed.length > 0 || built.length === 0
      ? [withDoubts(approachOf(designed, distance), surfaceDoubts(site))]
      : []),
    ...(built.length > 0 ? [{ ...approachOf(built, distance), item: 'survey' }] : []),
  ];
}

function checkDeparture(site: Site): Outcome[] {
  const lines = asBuiltLines(site);
  const { distance } = criteriaOf(site, 'design');
  const points = lines.flatMap((line) => {
    const whole = departureOf(site, line);
    const near = whole && clipped(whole, assessedWindow(line, distance));
    return near ? Array.from(near.levels, (gap, i) => ({ line, gap, at: near.chainages[i]! })) : [];
  });
  if (points.length === 0) return [];
  const { line, gap, at } = points.reduce((most, other) =>
    Math.abs(other.gap) > Math.abs(most.gap) ? other : most,
  );
  const size = `${millimetres(Math.abs(gap))} ${gap < 0 ? 'below' : 'above'}`;
  const { x, y } = line.placeAt(at);
  const message = `As surveyed, the road is at most ${size} the design, at chainage ${chainageText(at)}${onLine(line.name, lines.length)}.`;
  return [
    {
      status: 'info',
      measured: gap,
      unit: 'm',
      message,
      evidence: [{ kind: 'point', at: { x, y }, label: `${size} design` }],
    },
  ];
}

export const levelRules: Rule[] = [
  {
    id: 'approach-gradient',
    title: 'Approach gradient',
    group: 'Hog',
    summary:
      'At a user worked crossing, an approach steeper than 1 in 8 or a hollow at the crossing needs review.',
    clauses: { gb: 'NR/L3/TRK/4041 6.9.7.1' },
    check: checkApproaches,
  },
  {
    id: 'survey-spacing',
    title: 'Survey spacing',
    group: 'Hog',
    summary:
      "An attached survey's levels are at most 1 m apart to 16 m from the rails, 2 m to 20 m and 5 m to 50 m, or else review.",
    clauses: { gb: 'NR/L3/TRK/4041 D.3' },
    check: (site) =>
      carriesVehicles(site) && site.project.survey ? [spacingFinding(asBuiltLines(site))] : [],
  },
  {
    id: 'as-built',
    title: 'As built against design',
    group: 'Hog',
    summary:
      'The greatest difference in level between an attached survey and the designed surface, within the assessed distance. It has no limit.',
    clauses: { gb: 'NR/L3/TRK/4041 6.9.7.2', ie: 'RSC-G-006-B 5.14.2.4' },
    check: checkDeparture,
  },
];
