import type { Point } from '../../../geometry/vector.ts';
import { counted } from '../../findings/format.ts';
import { InputError } from '../../project/input-error.ts';
import { gridOf, KNOWN_GRIDS } from '../crs/crs.ts';
import type { Notes } from '../import/imported.ts';
import { parseJson } from '../json/parse.ts';
import {
  isOnEarth,
  MOST_MAP_POINTS,
  OSM_CREDIT,
  project,
  tooManyPoints,
  type Feature,
  type GridMap,
  type Tags,
} from '../map/features.ts';
import { decodeStrictly } from '../text/declared.ts';
import { decodeText } from '../text/decode.ts';

type Json = Record<string, unknown>;

const MOST_BYTES = 150 * 2 ** 20;

const fault = (place: string, problem: string): InputError =>
  new InputError({ place, problem, cure: 'Export the file again as GeoJSON.' });

function listAt(value: unknown, place: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw fault(place, 'a list is missing');
}

function pointAt(value: unknown, place: string): Point {
  const [x, y] = listAt(value, place);
  if (typeof x === 'number' && typeof y === 'number' && Math.abs(x) + Math.abs(y) < 1e8) return { x, y };
  throw fault(place, 'a position is not two numbers of a possible size');
}

/** Each point, line and outer ring. Holes are filled, which can only hide more. */
function linesOf(geometry: unknown, place: string): Point[][] {
  const { type, coordinates, geometries } = Object(geometry) as Json;
  const line = (value: unknown): Point[] => listAt(value, place).map((position) => pointAt(position, place));
  const outer = (rings: unknown): Point[] => line(listAt(rings, place)[0] ?? []);
  if (geometry === null || geometry === undefined) return [];
  if (type === 'Point') return [[pointAt(coordinates, place)]];
  if (type === 'MultiPoint') return line(coordinates).map((point) => [point]);
  if (type === 'LineString') return [line(coordinates)];
  if (type === 'MultiLineString') return listAt(coordinates, place).map(line);
  if (type === 'Polygon') return [outer(coordinates)];
  if (type === 'MultiPolygon') return listAt(coordinates, place).map(outer);
  if (type === 'GeometryCollection') return listAt(geometries, place).flatMap((part) => linesOf(part, place));
  throw fault(place, 'this is not a GeoJSON geometry');
}

/** OpenStreetMap's tags are the properties, or sit in `tags`, or from GDAL are packed into `other_tags`. */
function tagsOf(properties: Json): Tags {
  const other = typeof properties.other_tags === 'string' ? properties.other_tags : '';
  const packed = [...other.matchAll(/"([^"]{1,255})"=>"([^"]{0,255})"/g)].map(([, key, value]) => [
    key,
    value,
  ]);
  const plain = Object.entries({ ...properties, ...Object(properties.tags) })
    .filter(([, value]) => ['string', 'number', 'boolean'].includes(typeof value))
    .map(([key, value]) => [key.toLowerCase(), String(value)]);
  return Object.fromEntries([...packed, ...plain]);
}

function featuresOf(root: Json): Feature[] {
  const features = root.type === 'FeatureCollection' ? listAt(root.features, 'features') : [root];
  let count = 0;
  return features.flatMap((feature, i) => {
    const { type, geometry, properties, id } = Object(feature) as Json;
    const tags = tagsOf({ id, ...Object(properties) });
    const lines = linesOf(type === 'Feature' ? geometry : feature, `feature ${i + 1}`);
    if (lines.some((points) => (count += points.length) > MOST_MAP_POINTS)) throw tooManyPoints();
    return lines.filter((points) => points.length > 0).map((points) => ({ tags, points }));
  });
}

/** The 2008 form of GeoJSON, which QGIS and GDAL still write, may name a grid. */
function statedGrid(root: Json): string | undefined {
  const name: unknown = Object(Object(root.crs).properties).name;
  if (typeof name !== 'string' || /CRS:?84$|:(4326|4258)$/i.test(name)) return undefined;
  const grid = gridOf(`EPSG:${/:(\d{4,5})$/.exec(name)?.[1]}`);
  if (grid) return grid.crs;
  throw new InputError({
    place: 'crs',
    problem: `"${name.slice(0, 60)}" is not a known grid`,
    cure: `Export it in WGS 84, or in ${KNOWN_GRIDS}.`,
  });
}

function creditOf(root: Json, features: Feature[]): string | undefined {
  const stated = [root.copyright, root.attribution, root.credit].find((value) => typeof value === 'string');
  const fromOsm = features.some(
    ({ tags }) => tags.osm_id ?? /^(way|node)\//.test(tags['@id'] ?? tags.id ?? ''),
  );
  return stated?.slice(0, 1000) ?? (fromOsm ? OSM_CREDIT : undefined);
}

export function readGeoJson(bytes: Uint8Array): GridMap {
  if (bytes.length > MOST_BYTES)
    throw new InputError({
      problem: `it is larger than ${MOST_BYTES / 2 ** 20} MB`,
      cure: 'Cut it down to the area round the crossings.',
    });
  const root = Object(parseJson(decodeText(bytes))) as Json;
  const stated = featuresOf(root);
  const notes: Notes = { read: [`${counted(stated.length, 'shape')}.`], leftOut: [], assumed: [] };
  if (!decodeStrictly(bytes, 'utf-8') && !bytes.includes(0))
    notes.assumed.push('The file is not in UTF-8. Its names were read as Windows-1252, and may be misspelt.');
  const [crs, credit] = [statedGrid(root), creditOf(root, stated)];
  if (crs) return { ...notes, features: stated, crs, projected: false, credit };
  const placed = stated.map(({ tags, points }) => ({
    tags,
    points: points.map(({ x, y }) => ({ longitude: x, latitude: y })),
  }));
  if (!placed.every(({ points }) => points.every(isOnEarth))) {
    throw new InputError({
      problem: 'its positions are not longitude and latitude, and it names no grid',
      cure: 'Export it in WGS 84, or with its "crs" member.',
    });
  }
  const { features, grid } = project(placed, notes);
  return { ...notes, features, crs: grid?.crs, projected: true, credit };
}
