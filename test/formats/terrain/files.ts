import { writeArrayBuffer } from 'geotiff';
import { loadTerrain } from '../../../src/formats/terrain/load.ts';
import { straightProject } from '../../support/sites.ts';

const bytesOf = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);

/** Loads files, given by name, for a made-up site near 486000, 309000. */
export function load(files, more = {}) {
  const road = {
    alignment: {
      points: [
        { x: 486_000, y: 308_900 },
        { x: 486_000, y: 309_100 },
      ],
    },
  };
  const project = straightProject({ road, terrain: { file: Object.keys(files), ...more } });
  return loadTerrain(
    project,
    Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])),
  );
}

export const HEADER =
  'ncols 3\nnrows 2\nxllcorner 486000\nyllcorner 309000\ncellsize 2\nNODATA_value -9999\n';
export const GRID = `${HEADER}11 12 -9999\n21 22.5 23\n`;
export const POINTS =
  'Easting,Northing,Level\n486001,309001,21\n486003,309001,22.5\n486001,309003,11\n486003,309003,12.5\n';

export const surface = (name, level, hole = '') =>
  `<Surface name="${name}"><Definition surfType="TIN"><Pnts><P id="1">309000 486000 ${level}</P><P id="2">309000 486010 ${level}</P>` +
  `<P id="3">309010 486010 ${level}</P><P id="4">309010 486000 ${level}</P></Pnts><Faces><F>1 2 3</F><F ${hole}>1 4 3</F></Faces></Definition></Surface>`;
export const landXml = (surfaces) =>
  `<LandXML><Units><Metric linearUnit="meter"/></Units><Surfaces>${surfaces}</Surfaces></LandXML>`;

/** The same ground as `GRID`. */
export const tiff = (tags = {}) =>
  new Uint8Array(
    writeArrayBuffer(Float32Array.of(11, 12, -9999, 21, 22.5, 23), {
      width: 3,
      height: 2,
      ModelPixelScale: [2, 2, 0],
      ModelTiepoint: [0, 0, 0, 486_000, 309_004, 0],
      GTModelTypeGeoKey: 1,
      ProjectedCSTypeGeoKey: 27_700,
      ...tags,
    }),
  );
