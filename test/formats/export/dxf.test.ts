import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fingerprintOf, parseProject } from '../../../src/index.ts';
import { CELTIC, exported, HOSTILE, installed, runProgram } from '../../support/exports.ts';

// The track is a quarter circle of 400 m about (450000, 300400), between two straights.
const project = parseProject({
  format: 'levelcross',
  version: 1,
  name: CELTIC,
  type: 'ahb',
  road: {
    width: 6.5,
    alignment: {
      points: [
        { x: 450_100, y: 299_800 },
        { x: 450_100, y: 300_200 },
      ],
    },
  },
  tracks: [
    {
      speed: '50 mph',
      alignment: {
        points: [
          { x: 449_000, y: 300_000 },
          { x: 450_400, y: 300_000, radius: 400 },
          { x: 450_400, y: 301_400 },
        ],
      },
    },
  ],
  equipment: { 'barrier.start.left': { offset: 1, length: 3.95 } },
  notes: [{ x: 450_150, y: 299_900, text: 'one\n0\nEOF' }],
  source: { credit: HOSTILE },
});

/** The code and value pairs of each entity or table entry. */
function recordsOf(path) {
  const lines = readFileSync(path, 'utf8').split('\n');
  const records = [];
  for (let i = 0; i + 1 < lines.length; i += 2) {
    if (lines[i].trim() === '0') records.push([]);
    records.at(-1).push([Number(lines[i]), lines[i + 1]]);
  }
  return records;
}
const valuesOf = (record, code) => record.flatMap(([other, value]) => (other === code ? value : []));

test('a DXF is in metres, declares the layers and line types that it uses, and keeps a curve as an arc', async () => {
  const records = recordsOf(await exported(project, 'dxf'));
  expect(records[0].flat().join()).toContain('$INSUNITS,70,6');
  for (const [kind, code] of [
    ['LAYER', 8],
    ['LTYPE', 6],
  ]) {
    const declared = records
      .filter((record) => record[0][1] === kind)
      .flatMap((record) => valuesOf(record, 2));
    expect(declared).toEqual(
      expect.arrayContaining([...new Set(records.flatMap((record) => valuesOf(record, code)))]),
    );
  }
  const [centre, ...others] = records.filter((record) => valuesOf(record, 8)[0] === 'LX-TRACK-CENTRE');
  expect(others).toEqual([]);
  expect(valuesOf(centre, 10).map(Number)).toEqual([449_000, 450_000, 450_400, 450_400]);
  expect(valuesOf(centre, 42).map(Number).filter(Boolean)).toEqual([
    expect.closeTo(Math.tan(Math.PI / 8), 9),
  ]);
});

describe.skipIf(!installed('ogrinfo'))('read by GDAL', () => {
  const query = (path, sql) =>
    runProgram(
      'ogrinfo',
      '-q',
      '-ro',
      '--config',
      'OGR_ARC_STEPSIZE',
      '0.05',

      '-dialect',
      'SQLite',
      '-sql',
      sql,
      path,
    );
  const figure = (path, sql) => Number(/= (.*)/.exec(query(path, sql))[1]);

  test('lengths and places are true', async () => {
    const path = await exported(project, 'dxf');
    const along = (layer) =>
      figure(path, `SELECT SUM(ST_Length(geometry)) AS v FROM entities WHERE Layer = '${layer}'`);
    expect(along('LX-TRACK-CENTRE')).toBeCloseTo(2000 + 200 * Math.PI, 3);
    expect(along('LX-KERBS')).toBeCloseTo(800, 3);
    expect(
      figure(path, "SELECT MIN(ST_MinX(geometry)) AS v FROM entities WHERE Layer = 'LX-KERBS'"),
    ).toBeCloseTo(450_096.75, 6);
    const layers = query(path, 'SELECT DISTINCT Layer FROM entities');
    for (const layer of ['RAILS', 'BARRIERS', 'SIGNALS', 'SIGNS', 'MARKINGS', 'DIMENSIONS', 'LINESIDE'])
      expect(layers).toContain(`LX-${layer}`);
  });

  test('names stay text, beside the stamp', async () => {
    const texts = query(await exported(project, 'dxf'), 'SELECT Text FROM entities WHERE Text IS NOT NULL');
    for (const text of [CELTIC, HOSTILE.replace('%%', '% %'), '= EOF', fingerprintOf(project)])
      expect(texts).toContain(text);
  });
});
