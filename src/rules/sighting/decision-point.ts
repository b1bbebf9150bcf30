import { capitalised, metres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { SIDES, type Side } from '../../project/terms.ts';
import { assumedGauge } from '../../site/assumed.ts';
import { nearestRail } from '../../site/clearance.ts';
import { sideName } from '../../site/names.ts';
import { decisionPoints, leastDecisionDistance } from '../../site/sight/decision-points.ts';
import type { Site } from '../../site/site.ts';
import { DECISION_POINT } from '../../standards/sighting.ts';
import type { Outcome, Rule } from '../rule.ts';

const CLAUSES = { uwc: 'ORR 2011 2.142', other: 'ORR 2011 2.155' };

function judge(site: Site, side: Side): Outcome {
  const { point, distance } = decisionPoints(site)[side];
  const min = leastDecisionDistance(site);
  const path = ['sighting', 'decisionPoints', side];
  const unknown = site.tracks.find(({ speed }) => speed === undefined);
  const stated = `${capitalised(sideName(site, side))} decision point is ${metres(distance, { min })} from the nearest rail; at least ${metres(min)} is needed.`;
  const assumed = {
    label: 'Decision point from the rail',
    value: `${metres(min)}, as in Great Britain`,
    path,
  };
  const outcome: Outcome = {
    status: 'pass',
    side,
    measured: distance,
    min,
    unit: 'm',
    message: stated,
    clause: site.standard === 'gb' ? CLAUSES[site.type === 'uwc' ? 'uwc' : 'other'] : undefined,
    working: { formula: 'On the centre line of the path, square to the nearest running edge.', inputs: [] },
    assumptions: [assumedGauge(site), ...(site.standard === 'ie' ? [assumed] : [])],
    evidence: [
      {
        kind: 'dimension',
        from: nearestRail(site, side, point).foot,
        to: point,
        label: metres(distance),
        drives: { path, base: 0, factor: 1 },
      },
    ],
  };
  if (!within(distance, { min })) {
    const fix = { label: `Move it to ${metres(min)}`, edits: [{ path }] };
    return { ...outcome, status: 'fail', cure: `Move it back by at least ${metres(min - distance)}.`, fix };
  }
  if (!unknown || within(distance, { min: DECISION_POINT.fast })) return outcome;
  const message = `${stated} Above 100 mph it would be ${metres(DECISION_POINT.fast)}, and ${unknown.name} has no speed.`;
  return { ...outcome, status: 'incomplete', message, cure: `Give the speed of ${unknown.name}.` };
}

export const decisionPoint: Rule = {
  id: 'decision-point',
  title: 'Decision point',
  group: 'Sighting',
  summary:
    'From the nearest rail to where a user stops to look: at least 2 m on foot (3 m above 100 mph), and 3 m at a bridleway or user worked crossing. Ireland gives no figure, and the same is assumed.',
  clauses: { gb: 'ORR 2011 2.142, 2.155', ie: 'RSC-G-006-B 5.9.1.3 (distance assumed)' },
  check: (site) => (site.traits.userDecides ? SIDES.map((side) => judge(site, side)) : []),
};
