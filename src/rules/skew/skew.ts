import { toDegrees, toRadians } from '../../../geometry/angle.ts';
import type { AngleEvidence } from '../../findings/evidence.ts';
import { degrees, metres, millimetres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import type { Site, Track } from '../../site/site.ts';
import { PANEL_CANT, SKEW, SURFACE_CONDITIONS } from '../../standards/road.ts';
import type { Outcome, Rule } from '../rule.ts';

export function skewEvidence({ road }: Pick<Site, 'road'>, track: Track): AngleEvidence {
  const { heading } = road.alignment.poseAt(track.roadChainage);
  return {
    kind: 'angle',
    centre: track.point,
    from: heading,
    to: heading + track.skew,
    label: degrees(track.skew),
  };
}

const wayOf = ({ traits }: Site): string => (traits.way === 'path' ? 'path' : 'road');

function describeSkew(angle: number): string {
  const printed = degrees(angle);
  if (printed === '90°') return 'square, at 90°';
  return `at ${printed}, ${angle < Math.PI / 2 ? 'an acute' : 'an obtuse'} skew`;
}

export const skew: Rule = {
  id: 'skew',
  title: 'Skew',
  group: 'Skew and length',
  summary:
    "The angle turned anticlockwise from the road's tangent to each track's where their centre lines meet. Under 90° is acute and over is obtuse. It has no limit.",
  clauses: SKEW.clauses,
  check: (site) =>
    site.tracks.map((track) => ({
      status: 'info',
      track: track.name,
      measured: toDegrees(track.skew),
      unit: 'deg',
      message: `The ${wayOf(site)} crosses ${track.name} ${describeSkew(track.skew)}.`,
      working: {
        inputs: [
          ['Road chainage', metres(track.roadChainage)],
          ['Track chainage', metres(track.chainage)],
        ],
        formula: "The track's heading less the road's, brought between 0° and 180°",
      },
      evidence: [skewEvidence(site, track)],
    })),
};

/** The tightest radius under the crossing's surface. Curvature is greatest at an end or at a joint. */
function leastRadius(site: Site, { alignment, index }: Track): number {
  const { start, end } = layoutOf(site).extents[index]!;
  const spans = alignment.spans.slice(alignment.spanIndexAt(start), alignment.spanIndexAt(end) + 1);
  const curvatures = spans.flatMap(({ from, to, poseAt }) =>
    [Math.max(from, start), Math.min(to, end)].map((at) => Math.abs(poseAt(at).curvature)),
  );
  return 1 / Math.max(...curvatures);
}

/** Metres. A radius above this, as near the end of a transition, is not worth printing. */
const NEARLY_STRAIGHT = 20_000;

function conditionsOf(site: Site, track: Track): Outcome {
  const angle = Math.min(track.skew, Math.PI - track.skew);
  const least = { min: toRadians(SURFACE_CONDITIONS.angle) };
  const radius = leastRadius(site, track);
  const [sharp, tight] = [!within(angle, least), within(radius, { max: SURFACE_CONDITIONS.radius })];
  const curve =
    radius < NEARLY_STRAIGHT
      ? `has a radius of ${metres(radius, { max: SURFACE_CONDITIONS.radius })}`
      : `is ${Number.isFinite(radius) ? 'nearly ' : ''}straight`;
  const measure =
    tight && !sharp
      ? { measured: radius, min: SURFACE_CONDITIONS.radius, unit: 'm' }
      : { measured: toDegrees(angle), min: SURFACE_CONDITIONS.angle, unit: 'deg' };
  const limits = `under ${SURFACE_CONDITIONS.angle}°, or at a radius of ${SURFACE_CONDITIONS.radius} m or less`;
  return {
    status: sharp || tight ? 'review' : 'pass',
    track: track.name,
    ...measure,
    message: `${track.name} meets the ${wayOf(site)} at ${degrees(angle, least)} and ${curve}; conditions for the surface are exceptional ${limits}.`,
    ...((sharp || tight) && {
      cure: 'Choose a surface system approved for exceptional conditions, and consider inspecting it more often.',
    }),
    working: {
      inputs: [['Skew', degrees(track.skew)]],
      formula:
        "The smaller of the skew and 180° less the skew; the least radius under the crossing's surface",
    },
    evidence: [skewEvidence(site, track)],
  };
}

export const surfaceConditions: Rule = {
  id: 'surface-conditions',
  title: 'Conditions for the surface system',
  group: 'Skew and length',
  summary:
    "Asks for review where the smaller angle between road and track is under 60°, or the track's radius is 400 m or less.",
  clauses: SURFACE_CONDITIONS.clauses,
  check: (site) => site.tracks.map((track) => conditionsOf(site, track)),
};

function cantOf(site: Site, track: Track): Outcome[] {
  const { start, end } = layoutOf(site).extents[track.index]!;
  const stations = Array.isArray(track.spec.cant) ? track.spec.cant.map(({ chainage }) => chainage) : [];
  const under = [start, end, ...stations.filter((at) => at > start && at < end)];
  const measured = under.reduce((most, at) => Math.max(most, Math.abs(track.cantAt(at))), 0);
  if (measured === 0) return [];
  const { max } = PANEL_CANT;
  const usual = within(measured, { max });
  return [
    {
      status: usual ? 'pass' : 'review',
      track: track.name,
      measured,
      max,
      unit: 'm',
      message: `${track.name} has ${millimetres(measured, { max })} of cant at the crossing; every surface system takes ${millimetres(max)}.`,
      cure: usual ? undefined : 'Choose a system whose documents allow this cant.',
      evidence: [{ kind: 'point', at: track.point }],
    },
  ];
}

export const panelCant: Rule = {
  id: 'panel-cant',
  title: 'Cant under the panels',
  group: 'Skew and length',
  summary: 'Every surface system must take 75 mm of cant. More than that under the crossing asks for review.',
  clauses: PANEL_CANT.clauses,
  check: (site) => site.tracks.flatMap((track) => cantOf(site, track)),
};
