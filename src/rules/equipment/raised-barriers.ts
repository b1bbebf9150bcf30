import type { Assumption } from '../../findings/finding.ts';
import { metres, millimetres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { pivotHeight, raisedReach, type Boom } from '../../site/layout/boom.ts';
import type { Closure } from '../../site/layout/equipment.ts';
import { overridePath } from '../../site/layout/ids.ts';
import { electrificationOf } from '../../site/layout/inputs.ts';
import type { Track } from '../../site/site.ts';
import { OVERHEAD_LINE, RAISED_BARRIER } from '../../standards/barriers.ts';
import type { Outcome } from '../rule.ts';
import { atBoom, eachBarrier } from './booms.ts';
import { judge, worked } from './judge.ts';
import { automatic, closuresOf, equipmentRule, type Scheme } from './scheme.ts';

export const assumedMachine = ({ id, name, values }: Closure): Assumption => ({
  label: `${name}: width of its machine`,
  value: metres(values.width!),
  path: [...overridePath(id), 'width'],
});

function clearanceOf(scheme: Scheme, barrier: Closure, part: 'carriageway' | 'footway'): Outcome {
  const approach = scheme.approaches[barrier.side!];
  const { below, min } = RAISED_BARRIER[part];
  const { offset, setback } = barrier.values as Required<Closure['values']>;
  const edge = part === 'footway' ? approach.footway[barrier.hand!] : 0;
  const reach = raisedReach(barrier.values as Boom, below);
  const at = (from: number): ReturnType<typeof approach.at> =>
    approach.at(setback, approach.across(barrier.hand!, from));
  return judge({
    of: barrier,
    part,
    measured: offset - reach - edge,
    limits: { min },
    format: millimetres,
    says: (_, signed) =>
      `${barrier.name}, raised, is ${signed('clear of', 'over')} the ${part} below a height of ${below} m`,
    cure: (by) => `Move the pivot at least ${by} further from the road.`,
    fix: () => automatic(scheme, 'Move the pivot clear', [barrier], 'offset', 'length'),
    working: worked(
      `Offset − reach of the leaning boom or the machine${edge > 0 ? ' − footway width' : ''}`,
      {
        Offset: offset,
        Reach: reach,
        ...(edge > 0 && { 'Footway width': edge }),
      },
    ),
    assumptions: [assumedMachine(barrier)],
    span: [at(edge), at(offset - reach)],
  });
}

export const raisedBarrierClearance = equipmentRule({
  id: 'raised-barrier-clearance',
  title: 'Raised barrier clearance',
  group: 'Barriers and gates',
  summary:
    "The raised, leaning boom and its machine keep 450 mm from the carriageway's edge below 5 m, and 150 mm from a footway's outer edge below 2 m.",
  clauses: RAISED_BARRIER.clauses,
  check: eachBarrier((scheme, barrier) => [
    clearanceOf(scheme, barrier, 'carriageway'),
    ...(scheme.approaches[barrier.side!].footway[barrier.hand!] > 0
      ? [clearanceOf(scheme, barrier, 'footway')]
      : []),
  ]),
});

/** The barrier topples about its foot, and the wire hangs over the track's centre line. */
function reachToWire({ crossing }: Scheme, barrier: Closure, track: Track): Outcome {
  const { chainage, distance } = track.alignment.project(barrier.pivot);
  const { wireHeight } = track.spec;
  const reach = barrier.values.length! + pivotHeight(barrier.values as Boom);
  const about = { side: barrier.side, track: track.name, evidence: atBoom(barrier) };
  if (wireHeight === undefined && !within(distance - reach, OVERHEAD_LINE)) {
    const message = `${barrier.name} could fall across ${track.name}, whose wire height is not given.`;
    return {
      status: 'incomplete',
      ...about,
      item: barrier.id,
      message,
      cure: 'Give the height of the overhead wire.',
    };
  }
  const rise =
    wireHeight === undefined
      ? 0
      : wireHeight + track.drawnLevelAt(chainage) - crossing.road.drawnLevelAt(barrier.chainage);
  return judge({
    ...about,
    of: barrier,
    measured: Math.hypot(distance, rise) - reach,
    limits: { min: OVERHEAD_LINE.min },
    outside: 'review',
    says: (_, signed) =>
      `${barrier.name}, if displaced, could reach to ${signed('from', 'past')} the wire of ${track.name}`,
    cure: () => 'Use a metal boom or a continuous conducting strip, and earth it.',
    working: worked("From the barrier's foot to the wire, less its full height", {
      'To the track centre, in plan': distance,
      'Wire above the foot': rise,
      'Full height': reach,
    }),
    assumptions: [
      { label: 'Overhead wire', value: "over the track's centre line; no other conductor is nearer" },
    ],
  });
}

function overheadLines(scheme: Scheme): Outcome[] {
  const { tracks } = scheme.crossing;
  const barriers = closuresOf(scheme, 'barrier');
  const wired = tracks.filter((track) => electrificationOf(track) === 'overhead');
  return barriers.flatMap((barrier) => wired.map((track) => reachToWire(scheme, barrier, track)));
}

export const barrierToOverheadLine = equipmentRule({
  id: 'barrier-to-overhead-line',
  title: 'Barrier to overhead line',
  group: 'Barriers and gates',
  summary:
    'On a track marked as having overhead wires, a boom that could come within 150 mm of the wire when displaced needs earthing, and asks for review.',
  clauses: OVERHEAD_LINE.clauses,
  needsWidth: 'measure',
  check: overheadLines,
});
