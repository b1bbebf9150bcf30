import fc from 'fast-check';
import { parseProject } from '../../../src/project/parse.ts';
import { CROSSING_TYPES } from '../../../src/project/terms.ts';
import { equipmentRules } from '../../../src/rules/equipment/index.ts';
import { checkSite } from '../../../src/rules/check.ts';
import { skewRules } from '../../../src/rules/skew/index.ts';
import { buildSite } from '../../../src/site/build.ts';
import { TYPE_TRAITS } from '../../../src/standards/crossing-types.ts';

export const KINDS = CROSSING_TYPES.flatMap((type) =>
  TYPE_TRAITS[type].standards.map((standard) => ({ type, standard })),
);

/** The findings of the rules on skew, length and equipment. */
export function layoutFindings(project) {
  const site = buildSite(project);
  return checkSite(site, [...skewRules, ...equipmentRules]).findings;
}

const between = (min, max, steps = 1000) =>
  fc.integer({ min: 0, max: steps }).map((i) => min + ((max - min) * i) / steps);
const radius = (least) => fc.oneof(fc.constant(0), between(least, 8 * least), between(-8 * least, -least));

/** Made-up sites: a road and up to four concentric tracks, straight or curved, anywhere on a grid. */
export const shapes = fc.record({
  skew: fc.oneof(between(30, 150), fc.constantFrom(30, 90, 150)),
  turn: between(0, 360),
  origin: fc.constantFrom([0, 0], [486000, 309000], [650000, 5900000]),
  roadRadius: radius(120),
  trackRadius: radius(200),
  tracks: fc.integer({ min: 1, max: 4 }),
  spacing: between(3.4, 8),
  reversed: fc.boolean(),
  share: between(0, 1),
  left: fc.oneof(fc.constant(0), between(1.5, 3.5)),
  right: fc.oneof(fc.constant(0), between(1.5, 3.5)),
  roadSpeed: fc.constantFrom(20, 40, 60),
  electrification: fc.constantFrom('none', 'overhead', 'third-rail'),
  peakHourPedestrians: fc.constantFrom(4, 900),
});

/** An arc or a line through (x, y) on a heading, running `reach` each way, between two straights. */
function through(x, y, heading, radius, reach) {
  const turn = radius ? reach / radius : 0;
  const chord = radius ? 2 * radius * Math.sin(turn / 2) : reach;
  const back = (along) => chord * along(heading - turn / 2) + 100 * along(heading - turn);
  const start = { x: x - back(Math.cos), y: y - back(Math.sin) };
  const bearing = (90 - ((heading - turn) * 180) / Math.PI) % 360;
  const middle = { length: 2 * reach, ...(radius ? { kind: 'arc', radius } : { kind: 'line' }) };
  return { elements: [{ kind: 'line', start, bearing, length: 100 }, middle, { kind: 'line', length: 100 }] };
}

export function randomProject({ type, standard }, shape, rest = {}) {
  const { skew, turn, origin, roadRadius, trackRadius, spacing, share, left, right, electrification } = shape;
  const [x, y] = origin;
  const heading = (turn * Math.PI) / 180;
  const { way } = TYPE_TRAITS[type];
  const width = { road: 3.2 + 8 * share, 'private-road': 2.5 + 2.5 * share, path: 1 + 3 * share }[way];
  const tracks = Array.from({ length: shape.tracks }, (_, i) => {
    const across = (i - (shape.tracks - 1) / 2) * spacing;
    const [flip, sign] = shape.reversed && i % 2 ? [Math.PI, -1] : [0, 1];
    const own = trackRadius && sign * (trackRadius - across);
    const alignment = through(
      x - across * Math.sin(heading),
      y + across * Math.cos(heading),
      heading + flip,
      own,
      150,
    );
    return {
      alignment,
      speed: '60 mph',
      crossingSpeed: '30 mph',
      brakingRate: 0.6,
      electrification,
      ...(electrification === 'overhead' && { wireHeight: 5.6 }),
    };
  });
  return parseProject({
    format: 'levelcross',
    version: 1,
    type,
    standard,
    road: {
      alignment: through(
        x,
        y,
        heading - (skew * Math.PI) / 180,
        roadRadius,
        roadRadius ? Math.min(100, Math.abs(roadRadius) / 7) : 100,
      ),
      width,
      speed85: `${shape.roadSpeed} mph`,
      ...(way !== 'path' && { footways: { left, right } }),
    },
    tracks,
    near: { x, y },
    traffic: {
      vehiclesPerDay: 2500,
      trainsPerDay: 60,
      peakHourPedestrians: shape.peakHourPedestrians,
      peakHourTrains: 6,
    },
    ...rest,
  });
}
