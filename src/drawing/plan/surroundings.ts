import { boxAround, boxCentre, boxesOverlap, type Box } from '../../../geometry/box.ts';
import { ringContains, ringOf, sidesOf } from '../../../geometry/polygon/ring.ts';
import { advance, type Point } from '../../../geometry/vector.ts';
import { formatNumber, metres } from '../../findings/format.ts';
import { perObject } from '../../project/cache.ts';
import type { Draft } from '../../project/schema/project.ts';
import type { Obstacle } from '../../project/schema/sighting.ts';
import { standingTrain } from '../../site/sight/solids.ts';
import type { Site } from '../../site/site.ts';
import { turningPathName } from '../../site/surface/turning-path.ts';
import type { PathShape } from '../shapes.ts';
import { oneLine, TEXT_MARGIN, textWidth, wrapped } from '../text.ts';
import { extentOf } from '../sheet/fit.ts';
import { placesAlong } from './dimensions.ts';
import { placesAround, type Place } from './labels.ts';
import { RANK, type Pen } from './pen.ts';

type Pairs = readonly (readonly [number, number])[];

interface Boxed {
  shape: PathShape;
  box: Box;
}

const boxed = (shape: PathShape): Boxed => ({ shape, box: boxAround(shape.points) });
const sizeOf = ({ minX, minY, maxX, maxY }: Box): number => Math.max(maxX - minX, maxY - minY);

const backdropShapes = perObject((lines: readonly Pairs[]): Boxed[] =>
  lines.map((line) =>
    boxed({
      kind: 'path',
      layer: 'backdrop',
      points: ringOf(line),
      stroke: 'muted',
      weight: 0.5,
      opacity: 0.7,
    }),
  ),
);

export function drawBackdrop(pen: Pen, { backdrop = [] }: Draft): void {
  if (!pen.shows('backdrop')) return;
  for (const { lines } of backdrop) {
    for (const { shape, box } of backdropShapes(lines)) {
      if (!boxesOverlap(box, pen.box)) continue;
      if (shape.points.length === 1) pen.circle('backdrop', shape.points[0]!, pen.pixel, { fill: 'muted' });
      else if (sizeOf(box) > pen.pixel) pen.add(shape);
    }
  }
}

const obstacleShape = perObject(({ kind, outline }: Obstacle): Boxed => {
  const fill = kind === 'hedge' || kind === 'tree' ? 'foliage' : 'building';
  return boxed({
    kind: 'path',
    layer: 'obstacles',
    points: ringOf(outline),
    closed: true,
    fill,
    stroke: 'muted',
  });
});

/** Pixels. A smaller obstacle gets a dot, since a post can hide a train; and only a larger one is named. */
const LEAST_SEEN = 3;
const LEAST_NAMED = 14;

/** In the middle of an outline that has the room; otherwise below, above or beside it. */
function placesFor(pen: Pen, outline: readonly Point[], width: number, height: number): Place[] {
  const { centre, ...size } = extentOf(outline, -pen.across);
  const [across, up] = [(size.width + width) / 2 + 2 * pen.pixel, (size.height + height) / 2 + 2 * pen.pixel];
  const place = (from: Point, x: number, y: number): Place => ({
    centre: advance(from, pen.across, x, y),
    angle: pen.across,
  });
  const inside = [-width / 2, width / 2].every((x) =>
    [-height / 2, height / 2].every((y) => ringContains(outline, place(centre, x, y).centre)),
  );
  if (inside) return [place(centre, 0, 0)];
  if (Math.max(size.width, size.height) < width)
    return [place(centre, 0, -up), place(centre, 0, up), place(centre, across, 0), place(centre, -across, 0)];
  // The middle of a long, bent hedge may be nowhere near the hedge, so its name runs along its sides.
  const sides = sidesOf(outline).slice(0, 12);
  const along = sides.flatMap(([from, to]) => placesAlong(pen, from, to, [0.5, 0.25, 0.75])!(width, height));
  const outside = along.filter((spot) => !ringContains(outline, spot.centre));
  return [
    ...outside,
    ...placesAround(outline[0]!, { width, height, angle: pen.across }, pen.across, [4 * pen.pixel]),
  ];
}

export function drawObstacles(pen: Pen, { obstacles = [] }: Draft): void {
  if (!pen.shows('obstacles')) return;
  for (const obstacle of obstacles) {
    const { shape, box } = obstacleShape(obstacle);
    if (!boxesOverlap(box, pen.box)) continue;
    const [centre, pixels] = [boxCentre(box), sizeOf(box) / pen.pixel];
    pen.add(shape);
    if (pixels < LEAST_SEEN) pen.circle('obstacles', centre, (LEAST_SEEN / 2) * pen.pixel, { fill: 'muted' });
    if (!obstacle.name || (pixels < LEAST_NAMED && pen.pixel > 0.1)) continue;
    pen.write({
      layer: 'names',
      text: obstacle.height ? `${obstacle.name}, ${metres(obstacle.height)} high` : obstacle.name,
      rank: RANK.obstacle,
      size: 10,
      ink: 'muted',
      routes: 'avoid',
      beside: (width, height) => placesFor(pen, shape.points, width, height),
    });
  }
}

export function drawClearances(pen: Pen, { clearances = [] }: Draft): void {
  for (const { name = 'Cleared', outline, level } of clearances) {
    const points = ringOf(outline);
    if (!pen.sees(points)) continue;
    pen.outline('obstacles', points, { stroke: 'accent', weight: 0.8, dash: [4, 3] });
    if (sizeOf(boxAround(points)) < 40 * pen.pixel) continue;
    const text = `${name}, down to level ${formatNumber(level, 2)} m`;
    pen.write({ layer: 'obstacles', text, rank: RANK.obstacle, size: 10, ink: 'accent', around: points[0] });
  }
}

export function drawStandingTrain(pen: Pen, site: Site): void {
  const train = standingTrain(site);
  if (!train) return;
  for (const { outline } of train.vehicles)
    pen.outline('obstacles', outline, { fill: 'panel', stroke: 'ink' });
  const around = train.track.alignment.pointAt((train.near + train.far) / 2);
  pen.write({ layer: 'obstacles', text: 'Standing train', rank: RANK.equipment, size: 10, around });
}

export function drawTurningPaths(pen: Pen, { turningPaths = [] }: Draft): void {
  turningPaths.forEach((path, index) => {
    const points = ringOf(path.points);
    if (!pen.sees(points)) return;
    pen.line('turning-paths', points, { stroke: 'accent', weight: 1.5, dash: [9, 4] });
    const text = turningPathName(path, index);
    if (sizeOf(boxAround(points)) < 40 * pen.pixel) return;
    pen.write({
      layer: 'turning-paths',
      text,
      rank: RANK.obstacle,
      size: 10,
      ink: 'accent',
      around: points[0],
    });
  });
}

/** Pixels. */
const NOTE = { size: 11, leading: 14.5, width: 220, mostLines: 12 };

export function drawNotes(pen: Pen, { notes = [] }: Draft): void {
  for (const note of notes) {
    if (!pen.shows('notes') || !pen.sees([note])) continue;
    pen.circle('notes', note, 2.5 * pen.pixel, { fill: 'accent' });
    const all = wrapped(note.text, NOTE.width, NOTE.size);
    const lines = all.length > NOTE.mostLines ? [...all.slice(0, NOTE.mostLines - 1), '…'] : all;
    const widest = Math.max(...lines.map((line) => textWidth(oneLine(line), NOTE.size)));
    const width = (widest + 2 * TEXT_MARGIN.x + 1) * pen.pixel;
    const height = (lines.length * NOTE.leading + 1) * pen.pixel;
    const gaps = [7, 24, 46].map((gap) => gap * pen.pixel);
    pen.label('notes', {
      rank: RANK.note,
      width,
      height,
      places: () => placesAround(note, { width, height, angle: pen.across }, pen.across, gaps),
      draw: (place) => [
        ...pen.leader('notes', place, width, height, 'accent'),
        ...lines.map((text, i) => {
          const up = ((lines.length - 1) / 2 - i) * NOTE.leading * pen.pixel;
          const at = advance(place.centre, place.angle, (-widest / 2) * pen.pixel, up);
          const style = { size: NOTE.size, fill: 'accent', halo: true } as const;
          return { kind: 'text', layer: 'notes', text, at, angle: place.angle, ...style } as const;
        }),
      ],
    });
  }
}
