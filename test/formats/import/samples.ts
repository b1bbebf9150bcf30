// Builders of small made-up files.
import { readFileSync } from 'node:fs';
import { readImport } from '../../../src/formats/import/read.ts';

export const fileOf = (name, text) => ({
  name,
  bytes: typeof text === 'string' ? new TextEncoder().encode(text) : text,
});
export const read = (text, options) => readImport(fileOf('sample', text), options);
export const readPath = (path, options) => readImport(fileOf(path, readFileSync(path)), options);

export const landXml = (body, units = '<Metric linearUnit="meter"/>') =>
  `<LandXML version="1.2"><Units>${units}</Units>\n${body}</LandXML>`;
export const alignmentXml = (geometry, rest = '', name = 'A') =>
  `<Alignments><Alignment name="${name}"><CoordGeom>${geometry}</CoordGeom>${rest}</Alignment></Alignments>`;
/** Points are easting first here. */
export const pointsXml = (points) =>
  Object.entries(points)
    .map(([name, [x, y]]) => `<${name}>${y} ${x}</${name}>`)
    .join('');
export const lineXml = (Start, End) => `<Line>${pointsXml({ Start, End })}</Line>`;

/** Entities are written `TYPE code=value code=value`. */
export function dxf(entities, { blocks = {}, units = 6, tables = [] } = {}) {
  const record = (text) => {
    const [type, ...groups] = text.split(' ');
    return ['0', type, ...groups.flatMap((group) => group.split(/=(.*)/, 2))];
  };
  const section = (name, records) => [`SECTION 2=${name}`, ...records, 'ENDSEC'];
  const defined = Object.entries(blocks).flatMap(([name, inner]) => [`BLOCK 2=${name}`, ...inner, 'ENDBLK']);
  const records = [
    ...section(`HEADER 9=$INSUNITS 70=${units}`, []),
    ...section('TABLES', tables),
    ...section('BLOCKS', defined),
    ...section('ENTITIES', entities),
    'EOF',
  ];
  return `${records.flatMap(record).join('\n')}\n`;
}

export const SITE_DXF = dxf(
  [
    'LWPOLYLINE 8=Road_CL 90=3 10=1000 20=1800 10=1000 20=2050 42=-0.1 10=1020 20=2150',
    'LINE 8=Track_CL 10=400 20=2000 11=1600 21=2000',
    'LINE 8=Track_CL 10=400 20=2003.4 11=1600 21=2003.4',
    'INSERT 8=Buildings 2=Hut 10=1040 20=1970 50=30',
    'LWPOLYLINE 8=Boundary 90=3 10=1010 20=1900 10=1010 20=1990 10=1100 20=1990',
    'SPLINE 8=Stream 71=2 40=0 40=0 40=0 40=1 40=1 40=1 10=800 20=1900 10=900 20=1850 10=950 20=1950',
    ...[1960, 1980, 2000, 2020, 2040].flatMap((y) =>
      [998, 1000, 1002].map((x) => `POINT 8=Spots 10=${x} 20=${y} 30=${y === 2000 ? 10.2 : 10}`),
    ),
    'TEXT 8=Notes 10=1005 20=2020 40=1 1=Gate',
  ],
  { blocks: { Hut: ['LWPOLYLINE 8=0 90=4 70=1 10=0 20=0 10=12 20=0 10=12 20=6 10=0 20=6'] } },
);

/** Metres east and north of a place in Lincolnshire, as longitude and latitude. */
export const degreesOf = ([x, y], [longitude, latitude] = [-0.5, 53]) => [
  longitude + x / 67_137,
  latitude + y / 111_286,
];

/** Each way is its tags and its points in metres; ways share a node where they share a point. */
export function osm(ways, marks = [], origin = undefined) {
  const keys = [
    ...new Set([...ways.flatMap(([, points]) => points), ...marks.map(([, point]) => point)].map(String)),
  ];
  const tags = (all = {}) =>
    Object.entries(all)
      .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
      .join('');
  const nodes = keys.map((key, i) => {
    const [lon, lat] = degreesOf(key.split(',').map(Number), origin).map((value) => value.toFixed(8));
    return `<node id="${i + 1}" lat="${lat}" lon="${lon}">${tags(marks.find(([, point]) => String(point) === key)?.[0])}</node>`;
  });
  const lines = ways.map(
    ([own, points], i) =>
      `<way id="${i + 1}">${points.map((point) => `<nd ref="${keys.indexOf(String(point)) + 1}"/>`).join('')}${tags(own)}</way>`,
  );
  return `<osm version="0.6">\n${[...nodes, ...lines].join('\n')}\n</osm>`;
}

export const geoJson = (ways) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: ways.map(([properties, points]) => ({
      type: 'Feature',
      properties,
      geometry: { type: 'LineString', coordinates: points.map((point) => degreesOf(point)) },
    })),
  });

/** A lane due north over two tracks, split at them, with one node 0.6 m out of line. */
// oxfmt-ignore
export const SITE_WAYS = [
  [{ railway: 'rail', maxspeed: '60 mph' }, [[-900, 0], [0, 0]]],
  [{ railway: 'rail', maxspeed: '75 mph' }, [[900, 0], [300, 0], [0, 0]]],
  [{ railway: 'rail', maxspeed: '100' }, [[-900, 3.5], [0.6, 3.5], [900, 3.5]]],
  [{ railway: 'abandoned' }, [[-900, 100], [0, 100], [900, 100]]],
  [{ highway: 'tertiary', name: 'Fen Lane', maxspeed: '40 mph', width: '6.2' }, [[0, -300], [0, -5], [0, 0], [0.6, 3.5]]],
  [{ highway: 'tertiary', name: 'Fen Lane' }, [[0, 300], [0, 100], [0, 8], [0.6, 3.5]]],
  [{ highway: 'primary', bridge: 'yes', layer: '1' }, [[500, -100], [500, 100]]],
  [{ building: 'yes', height: '6 m' }, [[20, 20], [30, 20], [30, 28], [20, 28], [20, 20]]],
];
