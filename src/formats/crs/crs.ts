import proj4 from 'proj4';
import type { Point } from '../../../geometry/vector.ts';

/** Degrees in WGS 84. */
export interface Place {
  latitude: number;
  longitude: number;
}

export interface Grid {
  /** Such as `EPSG:27700`. */
  crs: string;
  name: string;
  toGrid: (place: Place) => Point;
  toPlace: (point: Point) => Place;
}

const IRISH_GRID =
  '+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=1.000035 +x_0=200000 +y_0=250000 +a=6377340.189 +rf=299.3249646 +towgs84=482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15';

// The British and Irish grids use a Helmert shift, which is good to a few metres and about a metre.
const NATIONAL: Record<number, [name: string, definition: string]> = {
  27700: [
    'British National Grid',
    '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
  ],
  2157: [
    'Irish Transverse Mercator',
    '+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=0.99982 +x_0=600000 +y_0=750000 +ellps=GRS80',
  ],
  29902: ['Irish Grid', IRISH_GRID],
  29903: ['Irish Grid', IRISH_GRID],
};

function definitionOf(code: number): [name: string, definition: string] | undefined {
  const [family, zone] = [Math.floor(code / 100), code % 100];
  const isUtm =
    family === 258 ? zone >= 28 && zone <= 38 : [326, 327].includes(family) && zone >= 1 && zone <= 60;
  if (!isUtm) return NATIONAL[code];
  const south = family === 327;
  return [
    `UTM zone ${zone}${south ? 'S' : 'N'}`,
    `+proj=utm +zone=${zone}${south ? ' +south' : ''} +datum=WGS84`,
  ];
}

/** To complete a sentence that says which can be used. */
export const KNOWN_GRIDS =
  'EPSG:27700 (British National Grid), EPSG:2157 (Irish Transverse Mercator), EPSG:29903 (Irish Grid) or a UTM zone such as EPSG:32630';

/** Undefined for a coordinate system that is not known. */
export function gridOf(crs: string | undefined): Grid | undefined {
  const code = Number(/^\s*EPSG:\s*(\d+)\s*$/i.exec(crs ?? '')?.[1]);
  const found = definitionOf(code);
  if (!found) return undefined;
  const converter = proj4('WGS84', `${found[1]} +units=m`);
  return {
    crs: `EPSG:${code}`,
    name: found[0],
    toGrid: ({ latitude, longitude }) => {
      const [x = NaN, y = NaN] = converter.forward([longitude, latitude]);
      return { x, y };
    },
    toPlace: ({ x, y }) => {
      const [longitude = NaN, latitude = NaN] = converter.inverse([x, y]);
      return { latitude, longitude };
    },
  };
}

export const isIrishGrid = (crs: string | undefined): boolean => /^EPSG:(2157|2990[23])$/i.test(crs ?? '');

const between = (value: number, least: number, most: number): boolean => value >= least && value <= most;

/** The grid that engineers use at a place. */
export function gridAt({ latitude, longitude }: Place): Grid {
  // Two boxes hold the island of Ireland and miss Kintyre and Pembrokeshire.
  const ireland =
    (between(latitude, 51.2, 55.5) && between(longitude, -11, -5.9)) ||
    (between(latitude, 53.9, 55.15) && between(longitude, -5.9, -5.35));
  if (ireland) return gridOf('EPSG:2157')!;
  const france = latitude < 51 && longitude > 1.1;
  if (between(latitude, 49.85, 61) && between(longitude, -8.7, 1.8) && !france) return gridOf('EPSG:27700')!;
  const zone = Math.min(60, Math.floor((longitude + 180) / 6) + 1);
  return gridOf(`EPSG:${(latitude < 0 ? 32700 : 32600) + zone}`)!;
}

/** The heading of true north on the grid at a point: radians anticlockwise from grid east. */
export function trueNorthAt(grid: Grid, point: Point): number {
  const place = grid.toPlace(point);
  const [here, north] = [grid.toGrid(place), grid.toGrid({ ...place, latitude: place.latitude + 1e-3 })];
  return Math.atan2(north.y - here.y, north.x - here.x);
}
