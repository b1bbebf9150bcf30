import { extentOf, levelAt } from '../../../geometry/chord/levels.ts';
import { terrainLevel, terrainSpacing } from '../../../geometry/terrain/terrain.ts';
import { metres, millimetres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { perObject } from '../../project/cache.ts';
import type { Crossing, Site } from '../../site/site.ts';
import { assessRoadLines, lineSetOf, profileCriteria } from '../../site/surface/assess.ts';
import type { RoadLine } from '../../site/surface/lines.ts';
import { surfaceOf } from '../../site/surface/surface.ts';
import { trafficOf } from '../../site/traffic/traffic.ts';
import { CATEGORIES, HOG_LIMITS } from '../../standards/hog.ts';
import { COARSEST_GROUND } from '../../standards/surface.ts';
import type { HogAssessment } from '../../survey/assess.ts';
import { hogText } from '../../survey/wording.ts';
import type { Outcome } from '../rule.ts';
import { withDoubts, type Doubt } from './wording.ts';

/** The widest gap between the ground's own levels under the road: a cell's size or a triangle's longest side. */
const groundSpacing = perObject(({ terrain, road, rails }: Crossing): number => {
  const { distance } = CATEGORIES.cat1;
  let widest = 0;
  for (let at = rails.start - distance; terrain && at <= rails.end + distance; at++) {
    for (const side of [-0.5, 0, 0.5])
      widest = Math.max(
        widest,
        terrainSpacing(terrain, road.alignment.pointAt(at, side * road.drawnWidth)) ?? 0,
      );
  }
  return widest;
});

export function coarseGround(site: Site): Doubt[] {
  const spacing = groundSpacing(site.crossing);
  if (within(spacing, { max: COARSEST_GROUND })) return [];
  const message = `The ground's levels are up to ${metres(spacing, { max: COARSEST_GROUND })} apart, too coarse to show a ${millimetres(HOG_LIMITS.design.hog)} hump.`;
  return [{ status: 'review', message, cure: 'Load a finer surface, or take a level survey.' }];
}

/** Metres. A profile that keeps this near the ground, through this many points, was copied from it. */
const TRACING = { gap: 0.0015, points: 5 };

const tracesGround = perObject(({ terrain, road, rails }: Crossing): boolean => {
  const { distance } = CATEGORIES.cat1;
  const near = (road.profile?.points ?? []).filter(
    ({ chainage }) => chainage >= rails.start - distance && chainage <= rails.end + distance,
  );
  const onGround = ({ chainage, level }: (typeof near)[number]): boolean =>
    Math.abs(level - (terrainLevel(terrain!, road.alignment.pointAt(chainage)) ?? NaN)) <= TRACING.gap;
  return terrain !== undefined && near.length >= TRACING.points && near.every(onGround);
});

const TRACED: Doubt = {
  status: 'review',
  message:
    'The profile is a copy of the ground on the centre line, so the rest of the width was not measured.',
  cure: 'Delete the profile to check the ground as it is, or design new levels from it.',
};

/** Whether the edges of a road of stand-in width have other levels than its centre, so that its width matters. */
function edgesDiffer(site: Site): boolean {
  const { lineAt } = lineSetOf(site);
  const centre = lineAt(0);
  const { from, to } = extentOf(centre);
  return [-0.5, 0.5].some((side) => {
    const { chainages, levels } = lineAt(side * site.road.drawnWidth);
    return chainages.some(
      (at, i) => at >= from && at <= to && Math.abs(levels[i]! - levelAt(centre, at)) > 1e-5,
    );
  });
}

export function surfaceDoubts(site: Site): Doubt[] {
  const { source, blend } = surfaceOf(site);
  const doubts: Doubt[] = source === 'terrain' ? coarseGround(site) : [];
  if (tracesGround(site.crossing)) doubts.push(...coarseGround(site), TRACED);
  if (site.road.width === undefined && (source === 'terrain' || (source === 'profile' && edgesDiffer(site))))
    doubts.push({
      status: 'incomplete',
      message: 'The road has no width, so only its centre line was checked.',
      cure: 'Give the width.',
    });
  if (blend.missed)
    doubts.push({
      status: 'incomplete',
      message: 'An edge of the road does not cross every track.',
      cure: 'Make the crossing squarer.',
    });
  return doubts;
}

/**
 * Without the traffic a public road is measured for category 1. It fails only if it also fails the most
 * lenient category still possible.
 */
function forUnknownTraffic(site: Site, lines: readonly RoadLine[], outcome: Outcome): Outcome {
  const { profileCategory, lowestCategory } = trafficOf(site);
  if (profileCategory !== undefined) return outcome;
  const assumed = {
    label: 'Profile category',
    value: '1, as the traffic is not known',
    path: ['traffic', 'vehiclesPerDay'],
  };
  const stated = { ...outcome, assumptions: [assumed, ...(outcome.assumptions ?? [])] };
  const lenient = assessRoadLines(lines, profileCriteria(lowestCategory, site.project.hog?.wheelbase));
  if (outcome.status !== 'fail' || lenient.status === 'fail') return stated;
  const message = `That is for category 1. The traffic is not known, and category ${lowestCategory} may be met.`;
  return withDoubts({ ...stated, status: 'incomplete' }, [
    { status: 'incomplete', message, cure: 'Or give the vehicles and trains a day.' },
  ]);
}

/** A user worked crossing is designed for its longest vehicle. Until that is given, it passes only if any would. */
function forUnknownVehicle(
  site: Site,
  lines: readonly RoadLine[],
  { criteria }: HogAssessment,
  outcome: Outcome,
): Outcome {
  if (site.project.hog?.wheelbase !== undefined) return outcome;
  const assumed = {
    label: 'Longest wheelbase',
    value: metres(criteria.wheelbase),
    path: ['hog', 'wheelbase'],
  };
  const stated = { ...outcome, assumptions: [assumed, ...(outcome.assumptions ?? [])] };
  const wheelbase = CATEGORIES.cat1.designWheelbase!;
  const longest = assessRoadLines(lines, { ...criteria, wheelbase });
  if (outcome.status === 'fail' || longest.status !== 'fail') return stated;
  const message = `The longest vehicle is not known, and over ${metres(wheelbase)} the hog is ${hogText(longest.worst!.chord.hog, 'design')}.`;
  return withDoubts(stated, [
    { status: 'incomplete', message, cure: 'Give the longest wheelbase that will use the crossing.' },
  ]);
}

export const forUnknownUse = (
  site: Site,
  lines: readonly RoadLine[],
  assessment: HogAssessment,
  outcome: Outcome,
): Outcome =>
  site.traits.way === 'private-road'
    ? forUnknownVehicle(site, lines, assessment, outcome)
    : forUnknownTraffic(site, lines, outcome);
