// The only module that touches jsts. It is large, so nothing that a check needs imports this one.
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import GeoJSONWriter from 'jsts/org/locationtech/jts/io/GeoJSONWriter.js';
import BufferOp from 'jsts/org/locationtech/jts/operation/buffer/BufferOp.js';
import OverlayOp from 'jsts/org/locationtech/jts/operation/overlay/OverlayOp.js';
import SnapIfNeededOverlayOp from 'jsts/org/locationtech/jts/operation/overlay/snap/SnapIfNeededOverlayOp.js';
import type { Point } from '../vector.ts';
import { ringOf, signedArea, type Ring } from './ring.ts';

export interface Polygon {
  outline: Point[];
  holes: Point[][];
}

type Pairs = [number, number][];
type Json =
  | { type: 'Polygon'; coordinates: Pairs[] }
  | { type: 'MultiPolygon'; coordinates: Pairs[][] }
  | { type: 'GeometryCollection'; geometries: Json[] }
  | { type: 'LineString'; coordinates: Pairs };

/** Square metres. */
const SLIVER = 1e-5;

const read = (json: Json): unknown => new GeoJSONReader(new GeometryFactory()).read(json);
const pairs = (points: Ring): Pairs => points.map(({ x, y }) => [x, y]);
const closed = (ring: Ring): Pairs => pairs([...ring, ring[0]!]);

const toGeometry = (polygons: readonly Polygon[]): unknown =>
  read({
    type: 'MultiPolygon',
    coordinates: polygons.map(({ outline, holes }) => [outline, ...holes].map(closed)),
  });

function polygonsIn(json: Json): Polygon[] {
  if (json.type === 'GeometryCollection') return json.geometries.flatMap(polygonsIn);
  if (json.type !== 'Polygon' && json.type !== 'MultiPolygon') return [];
  return (json.type === 'Polygon' ? [json.coordinates] : json.coordinates).flatMap((rings) => {
    const [outline = [], ...holes] = rings.map((ring) => ringOf(ring.slice(0, -1)));
    return Math.abs(signedArea(outline)) < SLIVER ? [] : [{ outline, holes }];
  });
}

const toPolygons = (geometry: unknown): Polygon[] => polygonsIn(new GeoJSONWriter().write(geometry) as Json);

const overlay =
  (operation: number) =>
  (a: readonly Polygon[], b: readonly Polygon[]): Polygon[] =>
    toPolygons(SnapIfNeededOverlayOp.overlayOp(toGeometry(a), toGeometry(b), operation));

// Each side must be valid and must not overlap itself, as the results of this module are.
export const intersection = overlay(OverlayOp.INTERSECTION);
export const difference = overlay(OverlayOp.DIFFERENCE);
const union = overlay(OverlayOp.UNION);

/** Everything within `margin` of an open line, with square ends. */
export const widenLine = (line: readonly Point[], margin: number): Polygon[] =>
  toPolygons(BufferOp.bufferOp(read({ type: 'LineString', coordinates: pairs(line) }), margin, 3, 2));

/** A ring as valid polygons. Both lobes of one that crosses itself are kept, and one with no width gets 2 mm. */
export function tidy(ring: Ring): Polygon[] {
  const edge = toPolygons(
    BufferOp.bufferOp(read({ type: 'LineString', coordinates: closed(ring) }), 0.001, 1),
  );
  return edge.reduce<Polygon[]>((all, { outline }) => union(all, [{ outline, holes: [] }]), []);
}
