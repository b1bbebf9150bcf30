import { inFile, InputError } from '../../project/input-error.ts';
import { extensionOf, type NamedFile } from '../file.ts';
import { readDxf } from '../dxf/read/read.ts';
import { readGeoJson } from '../geojson/read.ts';
import { readLandXml } from '../landxml/read.ts';
import { SurfaceReader } from '../landxml/surfaces.ts';
import { OsmReader } from '../map/osm.ts';
import { readMap } from '../map/read.ts';
import { decodeText } from '../text/decode.ts';
import { parseXml } from '../xml/parse.ts';
import type { Imported, ReadOptions, Reading } from './imported.ts';

function readXml(bytes: Uint8Array, { profile, progress }: ReadOptions): Reading {
  const [surfaces, osm] = [new SurfaceReader(), new OsmReader()];
  const root = parseXml(bytes, {
    take: (element, parent) => surfaces.take(element, parent) || osm.take(element, parent),
    progress,
  });
  return root.name === 'osm' ? readMap(osm.map(), 'OpenStreetMap') : readLandXml(root, surfaces, profile);
}

/** The content decides the format, since `.xml` may be LandXML or a map. */
function readAny({ name, bytes }: NamedFile, options: ReadOptions): Reading {
  const start = decodeText(bytes.subarray(0, 2000))
    .replace(/^\u00ef\u00bb\u00bf/, '')
    .trimStart();
  if (start === '') throw new InputError({ problem: 'the file is empty', cure: 'Choose another file.' });
  if (start.startsWith('<')) return readXml(bytes, options);
  if (start.startsWith('{')) return readMap(readGeoJson(bytes), 'GeoJSON');
  if (/^(0|999)\s*[\r\n]/.test(start) || ['dxf', 'dwg'].includes(extensionOf(name)))
    return readDxf(bytes, options);
  throw new InputError({
    problem: 'this is not LandXML, DXF, OpenStreetMap XML or GeoJSON',
    cure: 'Export it as one of those. A .pbf, .zip or .gz must be converted or unpacked first.',
  });
}

/** Reads a LandXML, DXF, OpenStreetMap XML or GeoJSON file. Throws an `InputError`. */
export function readImport(file: NamedFile, options: ReadOptions = {}): Imported {
  try {
    return { ...readAny(file, options), file };
  } catch (error) {
    throw inFile(file.name, error);
  }
}
