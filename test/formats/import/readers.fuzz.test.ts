import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importFile } from '../../../src/formats/import/import-file.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { buildSite } from '../../../src/site/build.ts';
import { fixture } from '../../support/paths.ts';
import { dxf, fileOf, geoJson, landXml, osm, SITE_DXF, SITE_WAYS } from './samples.ts';

const SCENERY = landXml(`<CgPoints><CgPoint name="a">1 2 3</CgPoint></CgPoints>
<PlanFeatures name="Hedges"><PlanFeature><CoordGeom><IrregularLine><PntList2D>0 0 5 5 9 2</PntList2D></IrregularLine>
<Curve rot="cw" radius="9" length="14"><Start pntRef="a"/><End>10 11</End></Curve></CoordGeom></PlanFeature></PlanFeatures>
<Surfaces><Surface name="G"><Definition><Pnts><P id="1">0 0 1</P><P id="2">0 9 2</P><P id="3">9 0 3</P></Pnts><Faces><F>1 2 3</F></Faces></Definition></Surface></Surfaces>`);

const CURVES = dxf(
  [
    'ELLIPSE 8=Road 10=0 20=0 11=30 21=0 40=0.5 41=0 42=3',
    'SPLINE 8=Track 11=0 21=-9 11=9 21=16 11=12 21=60',
    'INSERT 8=Hedge 2=B 10=5 20=5 41=3 42=1 70=2 44=9 210=0 220=0 230=-1',
    'POLYLINE 8=Hedge 70=9',
    'VERTEX 10=0 20=0 30=1',
    'VERTEX 10=5 20=1 30=2',
    'SEQEND',
  ],
  { blocks: { B: ['ARC 10=0 20=0 40=2 50=0 51=270', 'TEXT 10=0 20=0 40=1 1=12.5'] } },
);

const ODD = [
  '0',
  '-1',
  '1',
  '2',
  '0.5',
  '1e-9',
  '1e7',
  '-9e7',
  '1e20',
  '1e400',
  'NaN',
  'INF',
  '',
  '"',
  '<',
  'null',
  '__proto__',
  'constructor',
];
const damage = fc.record({
  at: fc.nat(),
  from: fc.nat(),
  how: fc.constantFrom('odd', 'odd', 'odd', 'copy', 'copy', 'nudge', 'drop', 'repeat'),
  odd: fc.constantFrom(...ODD),
});

/** Changes numbers more than structure, since a broken structure stops at the parser. */
function damaged(text, { at, from, how, odd }) {
  if (how === 'drop' || how === 'repeat') {
    const lines = text.split('\n');
    return lines
      .toSpliced(
        at % lines.length,
        how === 'drop' ? 2 : 0,
        ...(how === 'drop' ? [] : [lines[from % lines.length]]),
      )
      .join('\n');
  }
  const numbers = [...text.matchAll(/-?\d+(\.\d+)?/g)];
  const { 0: old, index } = numbers[at % numbers.length];
  const value = { odd, copy: numbers[from % numbers.length][0], nudge: Number(old) + 0.001 }[how];
  return text.slice(0, index) + value + text.slice(index + old.length);
}

/** Sound projects, or an error for people. */
function expectSound(file) {
  try {
    const result = importFile(file);
    JSON.stringify([result.projects, result.partial], (key, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
      return value;
    });
    expect([...result.read, ...result.leftOut].join()).not.toMatch(/(NaN|Infinity) m|undefined/);
    for (const project of result.projects) buildSite(project);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test.each([
  ['LandXML', readFileSync(fixture('mill-lane.xml'), 'utf8')],
  ['LandXML scenery', SCENERY],
  ['DXF', SITE_DXF],
  ['DXF curves', CURVES],
  ['OpenStreetMap', osm(SITE_WAYS)],
  ['GeoJSON', geoJson(SITE_WAYS).replaceAll('],', '],\n')],
])('damaged %s', (_, text) => {
  fc.assert(
    fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (all) =>
      expectSound(fileOf('damaged', all.reduce(damaged, text))),
    ),
  );
});

test('any bytes', () => {
  fc.assert(
    fc.property(fc.constantFrom('', '<', '{', '0\n'), fc.uint8Array(), (start, bytes) =>
      expectSound(fileOf('any.dxf', Buffer.concat([Buffer.from(start), bytes]))),
    ),
  );
});

test('any tangle of ways on a small grid', () => {
  const point = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 }));
  const tags = fc.constantFrom(
    { railway: 'rail' },
    { railway: 'rail', tracks: '2' },
    { highway: 'track' },
    { highway: 'path' },
  );
  const ways = fc.array(fc.tuple(tags, fc.array(point, { minLength: 2, maxLength: 5 })), {
    minLength: 2,
    maxLength: 5,
  });
  fc.assert(
    fc.property(ways, fc.constantFrom(0.002, 1, 20), (all, size) =>
      expectSound(
        fileOf(
          'tangle',
          osm(all.map(([own, points]) => [own, points.map(([x, y]) => [x * size, y * size])])),
        ),
      ),
    ),
  );
});
