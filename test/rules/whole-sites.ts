// Made-up sites with curves, profiles, cant and obstacles, which can be drawn anywhere and either way round.
import fc from 'fast-check';
import { alignmentOf } from '../../src/project/alignments.ts';
import { parseProject } from '../../src/project/parse.ts';
import { TYPE_TRAITS } from '../../src/standards/crossing-types.ts';
import { roughness } from '../support/ground.ts';

// Uneven steps keep a site off the limits, where rounding alone could change a status.
const between = (min, max) => fc.integer({ min: 1, max: 996 }).map((i) => min + ((max - min) * i) / 997);
const orNone = (values) => fc.oneof(fc.constant(0), values, values);

/** A bend whose intersection point is `at` along the line from the crossing. A `turn` of 0 is a straight. */
const bend = (at, radius) =>
  fc.record({
    at: between(-at, at),
    turn: orNone(between(-0.3, 0.3)),
    radius,
    transition: orNone(between(5, 20)),
  });

const summit = (at, grade) =>
  fc.option(
    fc.record({
      at: between(-at, at),
      before: between(-grade, grade),
      after: between(-grade, grade),
      curve: orNone(between(5, 40)),
    }),
    { nil: undefined, freq: 4 },
  );

export const wholeSites = fc.record({
  skew: between(45, 135),
  road: bend(40, between(120, 300)),
  track: bend(60, between(400, 900)),
  tracks: fc.integer({ min: 1, max: 3 }),
  roadSummit: summit(25, 0.04),
  trackSummit: summit(80, 0.015),
  cant: orNone(between(-0.15, 0.15)),
  crossfall: fc.record({ left: orNone(between(-0.03, 0.03)), right: orNone(between(-0.03, 0.03)) }),
  footways: fc.record({ left: orNone(between(1.5, 3)), right: orNone(between(1.5, 3)) }),
  width: between(0, 1),
  vehiclesPerDay: fc.constantFrom(90, 900, 5000),
  obstacles: fc.nat(1000),
});

const turned = ({ x, y }, angle) => ({
  x: x * Math.cos(angle) - y * Math.sin(angle),
  y: x * Math.sin(angle) + y * Math.cos(angle),
});

/** Three intersection points on a line that runs along x, `across` from the origin. */
function pointsOf({ at, turn, radius, transition }, reach, across) {
  const far = turned({ x: reach, y: 0 }, turn);
  const curve = Math.abs(turn) * radius > transition ? { radius, transition } : { radius };
  return [
    { x: -reach, y: across },
    { x: at, y: across, ...(turn !== 0 && curve) },
    { x: at + far.x, y: across + far.y },
  ];
}

/** `place` takes a point of the site to where it is drawn. `along` does the same for a chainage. */
function routeOf(points, summit, reach, place, reversed) {
  const inOrder = (list) => (reversed ? list.toReversed() : list);
  const { end } = alignmentOf({ points });
  const along = (chainage) => (reversed ? end - chainage : chainage);
  const route = { alignment: { points: inOrder(points.map((point) => ({ ...point, ...place(point) }))) } };
  if (!summit) return { route, along, inOrder };
  const { at, before, after, curve } = summit;
  const profile = [
    { chainage: along(0), level: 40 - before * (reach + at) },
    { chainage: along(reach + at), level: 40, curveLength: curve },
    { chainage: along(end), level: 40 + after * (end - reach - at) },
  ];
  return { route: { ...route, profile: inOrder(profile) }, along, inOrder };
}

function obstaclesOf(seed, place) {
  return Array.from({ length: 10 }, (_, i) => {
    const [a, b, c, d] = [1, 2, 3, 4].map((k) => roughness(i, k, seed));
    const centre = { x: (a - 0.5) * 160, y: (b - 0.5) * 50 };
    const outline = [0, 2, 4].map((angle) => {
      const { x, y } = turned({ x: 0.2 + 4 * c, y: 0 }, angle + 6 * d);
      return Object.values(place({ x: centre.x + x, y: centre.y + y }));
    });
    return { outline, height: 0.8 + 3 * d * d };
  });
}

/** The site turned about the origin, then moved, with the road and the listed tracks drawn from their other ends. */
export function drawnSite(
  { type, standard },
  site,
  { turn = 0, move = [0, 0], road = false, tracks = [] } = {},
) {
  const place = (point) => {
    const { x, y } = turned(point, turn);
    return { x: x + move[0], y: y + move[1] };
  };
  const { way } = TYPE_TRAITS[type];
  const hands = ({ left, right }) => (road ? { left: right, right: left } : { left, right });
  const onRoad = (point) => place(turned(point, (site.skew * Math.PI) / 180));
  const trackAt = (_, i) => {
    const reversed = tracks.includes(i);
    const { route, along, inOrder } = routeOf(
      pointsOf(site.track, 700, 3.6 * i),
      site.trackSummit,
      700,
      place,
      reversed,
    );
    const cant = [
      { chainage: along(650), cant: 0 },
      { chainage: along(720), cant: reversed ? -site.cant : site.cant },
    ];
    return {
      ...route,
      ...(site.cant && { cant: inOrder(cant) }),
      speed: type === 'open' ? '10 mph' : '45 mph',
      brakingRate: 0.6,
    };
  };
  return parseProject({
    format: 'levelcross',
    version: 1,
    type,
    standard,
    road: {
      ...routeOf(pointsOf(site.road, 250, 0), site.roadSummit, 250, onRoad, road).route,
      width: { road: 4.5 + 4 * site.width, 'private-road': 3 + 2 * site.width, path: 1 + 2.5 * site.width }[
        way
      ],
      speed85: '40 mph',
      crossfall: hands(site.crossfall),
      ...(way === 'road' && { footways: hands(site.footways) }),
    },
    tracks: Array.from({ length: site.tracks }, trackAt),
    traffic: {
      vehiclesPerDay: site.vehiclesPerDay,
      trainsPerDay: 24,
      peakHourPedestrians: 20,
      peakHourTrains: 3,
    },
    obstacles: obstaclesOf(site.obstacles, place),
  });
}
