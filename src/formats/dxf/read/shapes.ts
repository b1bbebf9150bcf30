import { alongArc } from '../../../../geometry/alignment/element.ts';
import { modulo, toRadians } from '../../../../geometry/angle.ts';
import { advance, type Point3 } from '../../../../geometry/vector.ts';
import { elementBetween, fitArcs, vertexAt, type Path, type Vertex } from '../../import/paths.ts';
import { crossed, extrusionOf, handedness, place, planeOf, pointOf, type Frame } from './frame.ts';
import { dxfFault, numberIn, numberOf, type DxfRecord } from './records.ts';
import { splineOf } from './splines.ts';

export interface Shape {
  /** For people. */
  kind: string;
  path: Path;
}

const straight = (frame: Frame, points: Point3[]): Path =>
  points.map((point) => vertexAt(place(frame, point)));

/** Mirroring turns a bulge the other way. Uneven scaling makes an ellipse, which arcs are fitted to. */
function placeFlat(record: DxfRecord, outer: Frame, path: Path): Path {
  const frame = planeOf(record, outer);
  const hand = handedness(frame);
  return path.flatMap((vertex, i) => {
    const arc = hand === 0 && path[i + 1] && elementBetween(vertex, path[i + 1]!);
    if (!arc || arc.kind !== 'arc') return [vertexAt(place(frame, vertex), vertex.bulge * hand)];
    const pointAt = (along: number): Point3 =>
      place(frame, { ...alongArc(vertex, arc.heading, arc.curvature, along), z: vertex.z });
    return fitArcs(pointAt, [0, arc.length]).slice(0, -1);
  });
}

const closedIfFlagged = (record: DxfRecord, path: Path): Path =>
  numberOf(record, 70, 0) & 1 && path[0] ? [...path, { ...path[0], bulge: 0 }] : path;

/** Anticlockwise from one angle to another. Equal angles make a full turn. */
const sweep = (from: number, to: number): number => {
  const turn = modulo(to - from, 2 * Math.PI);
  return turn < 1e-12 ? 2 * Math.PI : turn;
};

function arcOf(record: DxfRecord, frame: Frame): Path {
  const [centre, radius] = [pointOf(record), numberOf(record, 40)];
  const [from = 0, to = 0] =
    record.type === 'ARC' ? [50, 51].map((code) => toRadians(numberOf(record, code))) : [];
  const turn = sweep(from, to);
  const count = turn > Math.PI ? 2 : 1;
  const cornerAt = (_: unknown, i: number): Vertex => ({
    ...advance(centre, from + (turn * i) / count, radius),
    z: centre.z,
    bulge: Math.tan(turn / count / 4),
  });
  return placeFlat(record, frame, Array.from({ length: count + 1 }, cornerAt));
}

function ellipseOf(record: DxfRecord, frame: Frame): Path {
  const [origin, major, normal, ratio] = [
    pointOf(record),
    pointOf(record, 11),
    extrusionOf(record),
    numberOf(record, 40),
  ];
  const own: Frame = { origin, axes: [major, crossed(normal, major), normal] };
  const from = numberOf(record, 41, 0);
  const turn = sweep(from, numberOf(record, 42, 0));
  const pointAt = (t: number): Point3 =>
    place(frame, place(own, { x: Math.cos(t), y: ratio * Math.sin(t), z: 0 }));
  return fitArcs(
    pointAt,
    [0, 0.25, 0.5, 0.75, 1].map((share) => from + turn * share),
  );
}

function lightPolylineOf(record: DxfRecord, frame: Frame): Path {
  const path: Path = [];
  const z = numberOf(record, 38, 0);
  record.codes.forEach((code, i) => {
    if (code === 10) path.push({ x: numberIn(record, i), y: NaN, z, bulge: 0 });
    else if (code === 20 && path.length > 0) path.at(-1)!.y = numberIn(record, i);
    else if (code === 42 && path.length > 0) path.at(-1)!.bulge = numberIn(record, i);
  });
  if (path.length !== numberOf(record, 90, path.length) || path.some(({ y }) => Number.isNaN(y)))
    throw dxfFault(record.line, 'this LWPOLYLINE lacks some of its vertices');
  return placeFlat(record, frame, closedIfFlagged(record, path));
}

function polylineOf(record: DxfRecord, frame: Frame): Shape | undefined {
  const flags = numberOf(record, 70, 0);
  if (flags & (16 | 64)) return undefined;
  // A smoothed polyline also lists its control points, which are not on it.
  const parts = record.parts.filter((vertex) => !(numberOf(vertex, 70, 0) & 16));
  if (flags & 8)
    return {
      kind: '3D polyline',
      path: closedIfFlagged(
        record,
        straight(
          frame,
          parts.map((part) => pointOf(part)),
        ),
      ),
    };
  const z = numberOf(record, 30, 0);
  const path = parts.map((vertex) => ({ ...pointOf(vertex), z, bulge: numberOf(vertex, 42, 0) }));
  return { kind: 'polyline', path: placeFlat(record, frame, closedIfFlagged(record, path)) };
}

/** In the drawing's coordinates. Undefined for an entity that is not line work. */
export function shapeOf(record: DxfRecord, frame: Frame): Shape | undefined {
  const kind = record.type.toLowerCase();
  switch (record.type) {
    case 'POINT':
      return { kind, path: straight(frame, [pointOf(record)]) };
    case 'LINE':
      return { kind, path: straight(frame, [pointOf(record), pointOf(record, 11)]) };
    case '3DFACE':
      return {
        kind: 'face',
        path: straight(
          frame,
          [10, 11, 12, record.codes.includes(13) ? 13 : 12, 10].map((code) => pointOf(record, code)),
        ),
      };
    case 'ARC':
    case 'CIRCLE':
      return { kind, path: arcOf(record, frame) };
    case 'ELLIPSE':
      return { kind, path: ellipseOf(record, frame) };
    case 'LWPOLYLINE':
      return { kind: 'polyline', path: lightPolylineOf(record, frame) };
    case 'POLYLINE':
      return polylineOf(record, frame);
    case 'SPLINE': {
      const { pointAt, cuts, fitted } = splineOf(record);
      return {
        kind: fitted ? 'spline| redrawn through fit points' : kind,
        path: fitArcs((t) => place(frame, pointAt(t)), cuts),
      };
    }
    default:
      return undefined;
  }
}
