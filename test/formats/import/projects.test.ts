import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ringContains, ringOf } from '../../../geometry/polygon/ring.ts';
import { terrainLevel } from '../../../geometry/terrain/terrain.ts';
import { importFile } from '../../../src/formats/import/import-file.ts';
import { mergeImport } from '../../../src/formats/import/merge.ts';
import { loadTerrain } from '../../../src/formats/terrain/load.ts';
import { applyEdits } from '../../../src/project/edit.ts';
import { runRule } from '../../../src/rules/check.ts';
import { importedData } from '../../../src/rules/source.ts';
import { buildSite } from '../../../src/site/build.ts';
import { fixture } from '../../support/paths.ts';
import { straightProject } from '../../support/sites.ts';
import { alignmentXml, dxf, fileOf, landXml, lineXml, SITE_DXF } from './samples.ts';

const imported = (text, options) => importFile(fileOf('site', text), options);
const across = (name, y, rest = '') => alignmentXml(lineXml([-500, y], [500, y]), rest, name);
const ROAD = alignmentXml(
  lineXml([0, -300], [0, 300]),
  '<Profile><ProfAlign><PVI>0 10</PVI><PVI>600 10</PVI></ProfAlign></Profile>',
  'C1',
);

test('the example has its road and both tracks, and invents no width or speed', () => {
  const [project] = imported(readFileSync(fixture('mill-lane.xml'))).projects;
  const { road, tracks } = buildSite(project);
  expect([road, ...tracks].map(({ name }) => name)).toEqual(['Mill Lane', 'Up Main', 'Down Main']);
  expect(tracks[0].skew).toBeCloseTo(Math.PI - Math.atan(3), 5);
  expect([road.width, road.speed, tracks[0].speed]).toEqual([undefined, undefined, undefined]);
});

test('each guess needs review until it is confirmed; what the user states is no guess', () => {
  const text = landXml(ROAD + across('Up Main', 0));
  let [project] = imported(text).projects;
  const findings = () => runRule(importedData, buildSite(project));
  expect(findings().map(({ status }) => status)).toEqual(['review', 'review', 'review']);
  for (let i = 0; i < 3; i++) project = applyEdits(project, findings()[0].fix.edits);
  expect(findings()).toEqual([]);
  [project] = imported(text, { type: 'uwc', roles: { C1: 'road', 'Up Main': 'track' } }).projects;
  expect(findings()).toEqual([]);
});

test('tracks far apart are two crossings, one far below is a bridge, and an unpicked line is queried', () => {
  const low = '<Profile><ProfAlign><PVI>0 4</PVI><PVI>1000 4</PVI></ProfAlign></Profile>';
  const text = landXml(
    ROAD + across('Track A', 0) + across('X', 3.4) + across('Track B', 100) + across('Track C', 200, low),
  );
  const { projects, leftOut } = imported(text);
  expect(projects.map(({ name, tracks }) => [name, tracks.length])).toEqual([
    ['C1 at 300 m', 1],
    ['C1 at 400 m', 1],
  ]);
  expect(projects[0].source.assumed.join()).toMatch(/also crosses "X"/);
  expect(leftOut.join()).toMatch(/"Track C" cross 6 m apart in level/);
});

test('layers become obstacles, backdrop and terrain', async () => {
  const { projects, files } = imported(SITE_DXF, { roles: { Boundary: 'obstacle', Spots: 'terrain' } });
  const [{ tracks, obstacles, backdrop }] = projects;
  expect([tracks.length, obstacles.map(({ name }) => name), backdrop.map(({ name }) => name)]).toEqual([
    2,
    ['Buildings 1', 'Boundary 1'],
    ['Stream'],
  ]);
  // An open line is a thin wall, not the area that it would enclose.
  expect([1990.05, 1980].map((y) => ringContains(ringOf(obstacles[1].outline), { x: 1050, y }))).toEqual([
    true,
    false,
  ]);
  const terrain = await loadTerrain(
    projects[0],
    Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])),
  );
  expect(terrainLevel(terrain, { x: 1000, y: 1990 })).toBeCloseTo(10.1, 5);
});

test('a building that is only a hatch is not silently absent', () => {
  const { partial } = imported(dxf(['HATCH 8=Buildings', 'LINE 8=Track 10=0 20=0 11=900 21=0']));
  expect(partial.source.assumed.join()).toMatch(/on "Buildings" were not read/);
});

test('an outline is not guessed to be the road, and two rails are not quietly two tracks', () => {
  const outline = 'LWPOLYLINE 8=Carriageway 70=1 10=-3 20=-90 10=3 20=-90 10=3 20=90 10=-3 20=90';
  const rails = [0, 1.5].map((y) => `LINE 8=Track 10=-500 20=${y} 11=500 21=${y}`);
  const { projects } = imported(dxf([outline, ...rails, 'LINE 8=Road 10=0 20=-90 11=0 21=90']));
  expect(projects.map(({ name }) => name)).toEqual(['Road']);
  expect(projects[0].source.assumed.join()).toMatch(/may be rails/);
});

test('an Irish grid and a broad gauge are taken up, as things to confirm', () => {
  const { partial } = imported(
    landXml(`<CoordinateSystem epsgCode="2157"/>${across('Up', 0, '<Cant gauge="1.602"/>')}`),
  );
  expect(partial).toMatchObject({ standard: 'ie', gauge: 1.602 });
  expect(partial.source.assumed.join()).toMatch(/gauge, 1.602 m.*Irish standard/);
});

describe('adding to a project', () => {
  const profile = [
    { chainage: 0, level: 1 },
    { chainage: 9, level: 1 },
  ];
  const open = straightProject({ tracks: 2, crs: 'EPSG:27700', track: { profile, cant: 0.1 } });

  test('a track of the same name keeps its speed but not its old levels or cant', () => {
    const { partial } = imported(landXml(across('Up', 1) + across('Siding', 9)));
    const { road, tracks } = mergeImport(open, partial);
    expect(road).toBe(open.road);
    expect(tracks.map(({ name }) => name)).toEqual(['Up', 'Down', 'Siding']);
    expect(tracks[0]).toEqual({ name: 'Up', speed: '60 mph', alignment: partial.tracks[0].alignment });
  });

  test('another grid is refused', () =>
    expect(() => mergeImport(open, { ...open, crs: 'EPSG:2157' })).toThrow(/EPSG:2157/));
});
