import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/project/edit.ts';
import { buildSite } from '../../src/site/build.ts';
import { chainageAtClearance, nearestRail } from '../../src/site/clearance.ts';
import { fromName, sideName } from '../../src/site/names.ts';
import { cantFunction } from '../../src/site/routes.ts';
import { straightProject } from '../support/sites.ts';

const withRoad = (points, rest = {}) =>
  straightProject({ road: { alignment: { points: points.map(([x, y]) => ({ x, y })) } }, ...rest });

test('on straights, rails and clearances lie at the square distance over the sine of the skew', () => {
  fc.assert(
    fc.property(fc.integer({ min: 10, max: 170 }), fc.integer({ min: -5, max: 5 }), (skew, offset) => {
      const site = buildSite(straightProject({ skew, tracks: 2 }));
      const [sin, cos] = [Math.sin((skew * Math.PI) / 180), Math.cos((skew * Math.PI) / 180)];
      expect(site.tracks[0].skew).toBeCloseTo((skew * Math.PI) / 180, 9);
      expect(site.rails.start).toBeCloseTo(350 - 0.7175 / sin, 7);
      expect(site.rails.end).toBeCloseTo(350 + (3.4 + 0.7175) / sin, 7);
      expect(chainageAtClearance(site, 'start', 2, offset)).toBeCloseTo(
        350 + (offset * cos - 2.7175) / sin,
        7,
      );
    }),
  );
});

test('distance from a curved rail is measured along the radius, and is negative past it', () => {
  const elements = [
    { kind: 'arc', start: { x: -200, y: 200 }, bearing: 180, radius: 200, length: 200 * Math.PI },
  ];
  const site = buildSite(
    straightProject({
      track: { alignment: { elements } },
      road: {
        alignment: {
          points: [
            { x: 0, y: -90 },
            { x: 0, y: 90 },
          ],
        },
      },
    }),
  );
  expect(nearestRail(site, 'start', { x: 30, y: -4 }).distance).toBeCloseTo(
    Math.hypot(30, 204) - 200.7175,
    8,
  );
  expect(nearestRail(site, 'start', { x: 0, y: 0 }).distance).toBeCloseTo(-0.7175, 8);
  expect(nearestRail(site, 'end', { x: 30, y: 9 }).distance).toBeCloseTo(199.2825 - Math.hypot(30, 191), 8);
});

test('sides and directions have compass names, and Ireland has its own gauge', () => {
  const site = buildSite(straightProject({ standard: 'ie' }));
  expect([sideName(site, 'start'), sideName(site, 'end'), fromName(site.tracks[0], 'start')]).toEqual([
    'south',
    'north',
    'west',
  ]);
  expect(site.rails.end - site.rails.start).toBeCloseTo(1.6, 9);
});

test('a track without levels is drawn at the level of the road, and its level stays unknown', () => {
  const site = buildSite(
    straightProject({
      road: {
        profile: [
          { chainage: 0, level: 40 },
          { chainage: 700, level: 47 },
        ],
      },
    }),
  );
  expect(site.tracks[0].drawnLevelAt(0)).toBeCloseTo(43.5, 9);
  expect(site.tracks[0].levelAt(0)).toBeUndefined();
});

test('cant runs straight between stations and holds beyond them', () => {
  const cantAt = cantFunction([
    { chainage: 10, cant: 0 },
    { chainage: 20, cant: 0.1 },
  ]);
  expect([0, 15, 30].map(cantAt)).toEqual([0, 0.05, 0.1]);
});

test('an edit elsewhere leaves the crossing cached', () => {
  const project = straightProject();
  expect(buildSite(applyEdits(project, [{ path: ['name'], value: 'Other' }])).crossing).toBe(
    buildSite(project).crossing,
  );
});

describe('awkward sites', () => {
  const twice = [
    [0, -50],
    [0, 50],
    [80, 50],
    [80, -50],
  ];

  test.each([
    [
      'misses the railway',
      withRoad([
        [0, 10],
        [0, 90],
      ]),
      /does not cross Up\. Extend/,
    ],
    ['crosses twice', withRoad(twice), /crosses Up 2 times, at \(0\.0, -?0\.0\), \(80\.0, -?0\.0\)/],
    ['runs nearly along it', straightProject({ skew: 3 }), /only 3\.0°/],
    [
      'repeats a point',
      withRoad([
        [0, -9],
        [0, -9],
        [0, 9],
      ]),
      /road\.alignment\.points\[1\]: repeats/,
    ],
    [
      'has two tracks of one name',
      straightProject({ tracks: 2, track: { name: 'Up' } }),
      /two tracks are called "Up"/,
    ],
    ['has two tracks in one place', straightProject({ tracks: 2, spacing: 0 }), /Down lies on top of Up/],
  ])('a site that %s is refused, with the place and the cure', (_, project, message) => {
    expect(() => buildSite(project)).toThrow(message);
  });

  test('"near" picks one of two crossings', () => {
    expect(buildSite(withRoad(twice, { near: { x: 70, y: 5 } })).origin.x).toBeCloseTo(80, 9);
  });
});
