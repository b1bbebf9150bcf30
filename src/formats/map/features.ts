import type { Point } from '../../../geometry/vector.ts';
import { InputError } from '../../project/input-error.ts';
import { gridAt, type Grid, type Place } from '../crs/crs.ts';
import type { Notes } from '../import/imported.ts';

export type Tags = Readonly<Record<string, string | undefined>>;

/** A point, a line, or an outline that ends where it starts. */
export interface Feature<Position = Point> {
  tags: Tags;
  points: Position[];
}

/** What OpenStreetMap and GeoJSON files have in common, on a grid in metres. */
export interface GridMap extends Notes {
  features: Feature[];
  crs?: string;
  /** Whether it was given in latitude and longitude. */
  projected: boolean;
  credit?: string;
}

export const OSM_CREDIT = '© OpenStreetMap contributors, ODbL';

export const MOST_MAP_POINTS = 3_000_000;

export const tooManyPoints = (): InputError =>
  new InputError({
    problem: `it has more than ${MOST_MAP_POINTS} points`,
    cure: 'Cut it down to the area round the crossings.',
  });

export const isOnEarth = ({ latitude, longitude }: Place): boolean =>
  Math.abs(latitude) <= 85 && Math.abs(longitude) <= 180;

/** Degrees of longitude from the middle of a file. Further out, one grid would stretch lengths. */
const WIDEST = 8;

/** Puts everything on the grid that suits the middle of the railway. */
export function project(features: Feature<Place>[], notes: Notes): { features: Feature[]; grid?: Grid } {
  const railway = features.filter(({ tags }) => tags.railway);
  const places = (railway.length > 0 ? railway : features)
    .map(({ points }) => points[0]!)
    .sort((a, b) => a.longitude - b.longitude);
  const middle = places[places.length >> 1];
  if (!middle) return { features: [] };
  const grid = gridAt(middle);
  const near = features.filter(({ points }) =>
    points.every(({ longitude }) => Math.abs(longitude - middle.longitude) <= WIDEST),
  );
  if (near.length < features.length)
    notes.leftOut.push(`Features too far from the rest to share its grid: ${features.length - near.length}.`);
  notes.read.push(`Latitude and longitude, projected to ${grid.name} (${grid.crs}).`);
  const toGrid = (place: Place): Point => {
    const { x, y } = grid.toGrid(place);
    return { x: Math.round(x * 1000) / 1000, y: Math.round(y * 1000) / 1000 };
  };
  return { grid, features: near.map(({ tags, points }) => ({ tags, points: points.map(toGrid) })) };
}
