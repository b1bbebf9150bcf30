import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { toDegrees } from '../../../geometry/angle.ts';
import { importFile } from '../../../src/formats/import/import-file.ts';
import { lengthOf } from '../../../src/formats/map/tags.ts';
import { checkProject } from '../../../src/rules/check.ts';
import { buildSite } from '../../../src/site/build.ts';
import { hasRealFiles, realFile } from '../../support/paths.ts';
import { fileOf, geoJson, osm, SITE_WAYS } from '../import/samples.ts';

const imported = (text, options) => importFile(fileOf('map', text), options);
const RAIL = [
  { railway: 'rail' },
  [
    [-500, 0],
    [0, 0],
    [500, 0],
  ],
];
const LANE = [
  [0, -200],
  [0, 0],
  [0, 200],
];

describe.each([
  ['OpenStreetMap', osm],
  ['GeoJSON', geoJson],
])('%s', (_, write) => {
  const { projects, leftOut } = imported(write(SITE_WAYS));

  test('split ways make one site with two tracks; the bridge and the old railway make none', () => {
    expect(projects).toHaveLength(1);
    const { road, tracks } = buildSite(projects[0]);
    expect([road, ...tracks].map(({ alignment }) => Math.round(alignment.length / 10))).toEqual([
      60, 180, 180,
    ]);
    expect(leftOut).toEqual(['1 railway not in use.']);
  });

  test('a node out of line does not swing the skew, as it would by 10°', () => {
    for (const { skew } of buildSite(projects[0]).tracks) expect(toDegrees(skew)).toBeCloseTo(90, 0);
  });

  test('it brings speeds, width and buildings, and owns up to them', () => {
    expect(projects[0]).toMatchObject({
      name: 'Fen Lane',
      crs: 'EPSG:27700',
      road: { width: 6.2, speed85: '40 mph' },
      tracks: [{ speed: '75 mph' }, { speed: '100 km/h' }],
      obstacles: [{ kind: 'building', height: 6 }],
      source: { approximate: true },
    });
    expect(projects[0].source.assumed.join()).toMatch(
      /type, AHB, is a guess.*made straight.*speed limit, 40 mph.*width, 6.2 m/,
    );
  });
});

test('a track with no node on the road still counts, and one line may stand for two', () => {
  const beside = [
    { railway: 'rail' },
    [
      [-500, 4],
      [500, 4],
    ],
  ];
  expect(imported(osm([RAIL, beside, [{ highway: 'path' }, LANE]])).projects[0].tracks).toHaveLength(2);
  const { tracks } = buildSite(
    imported(
      osm([
        [{ railway: 'rail', tracks: 2 }, RAIL[1]],
        [{ highway: 'path' }, LANE],
      ]),
    ).projects[0],
  );
  expect(Math.abs(tracks[1].roadChainage - tracks[0].roadChainage)).toBeCloseTo(3.4, 2);
});

test('a road that crosses twice gives two projects, each measured at its own place', () => {
  const rail = [
    { railway: 'rail' },
    [
      [-500, 0],
      [0, 0],
      [100, 0],
      [500, 0],
    ],
  ];
  const { projects } = imported(
    osm([
      rail,
      [
        { highway: 'track' },
        [
          [0, -200],
          [0, 0],
          [0, 50],
          [100, 50],
          [100, 0],
          [100, -200],
        ],
      ],
    ]),
  );
  const [a, b] = projects.map((project) => buildSite(project).origin);
  expect(Math.abs(a.x - b.x)).toBeCloseTo(100, 0);
});

test.each([
  ['footway', {}, 'footpath'],
  ['track', {}, 'uwc'],
  ['secondary', { 'crossing:barrier': 'full' }, 'mcb-cctv'],
  ['secondary', { 'crossing:barrier': 'no', 'crossing:light': 'yes' }, 'aocl'],
])('a %s with %o is guessed to be %s', (highway, tags, type) => {
  expect(
    imported(osm([RAIL, [{ highway }, LANE]], [[{ railway: 'level_crossing', ...tags }, [0, 0]]])).projects[0]
      .type,
  ).toBe(type);
});

test('Ireland gets its grid and its standard, and the credit is kept', () => {
  const [project] = imported(osm([RAIL, [{ highway: 'tertiary' }, LANE]], [], [-7.5, 53])).projects;
  expect(project).toMatchObject({
    crs: 'EPSG:2157',
    standard: 'ie',
    source: { credit: expect.stringContaining('OpenStreetMap') },
  });
});

test('a map with only a railway gives a project to finish, and plain GeoJSON goes by its names', () => {
  expect(imported(osm([RAIL]))).toMatchObject({
    projects: [],
    partial: { road: {}, tracks: [{ name: 'Railway' }] },
  });
  const plain = geoJson([
    [{ name: 'A' }, RAIL[1]],
    [{ name: 'B' }, LANE],
  ]);
  expect(imported(plain, { roles: { A: 'track', B: 'road' } }).projects).toHaveLength(1);
});

test('a way that only doubles back on itself is left out, with its place', () => {
  const path = [
    { highway: 'path' },
    [
      [0, 2],
      [0, -2],
      [0, 3],
      [0, 2],
      [0, 0],
    ],
  ];
  const { projects, leftOut } = imported(
    osm([
      path,
      [
        { railway: 'rail' },
        [
          [0, -1],
          [0, 1],
        ],
      ],
      [
        { railway: 'rail' },
        [
          [-1, 0],
          [0, 1],
        ],
      ],
    ]),
  );
  expect([projects, leftOut[0]]).toEqual([[], expect.stringMatching(/^The crossing at \d+ E/)]);
});

test('a map with only a bridge has no crossing', () => {
  const bridge = [
    { highway: 'primary', bridge: 'yes' },
    [
      [9, -99],
      [9, 99],
    ],
  ];
  expect(imported(osm([RAIL, bridge])).projects).toEqual([]);
});

test('grid coordinates that name no grid are refused', () => {
  expect(() => imported('{"type":"LineString","coordinates":[[412000,287000],[412100,287000]]}')).toThrow(
    /not longitude and latitude/,
  );
});

test('lengths take their units', () => {
  expect(['6', '6,5 m', '20 ft', `19'6"`, 'narrow', '600'].map((text) => lengthOf(text, 50))).toEqual([
    6,
    6.5,
    6.096,
    5.944,
    undefined,
    undefined,
  ]);
});

test.skipIf(!hasRealFiles)('all 12 crossings of Rutland are measured, and none passes', () => {
  const { projects } = imported(readFileSync(realFile('osm/rutland-crossings.osm')));
  expect(projects.map(({ tracks }) => tracks.length).sort()).toEqual([...Array(11).fill(2), 4]);
  for (const project of projects) {
    const { verdict, findings } = checkProject(project);
    const skews = findings.filter(({ rule }) => rule === 'skew').map(({ measured }) => measured);
    expect(skews).toHaveLength(project.tracks.length);
    expect(Math.max(...skews) - Math.min(...skews), project.name).toBeLessThan(2);
    expect(verdict).not.toBe('pass');
  }
});
