// Where a measurement depends on something that is only a stand-in, it does not pass.
import { describe, expect, test } from 'vitest';
import { profileFromGround } from '../../src/site/surface/from-ground.ts';
import {
  apex,
  findingOf,
  groundOf,
  LEVEL_ROAD,
  roadProfile,
  siteWith,
  trackProfile,
} from '../support/roads.ts';
import { straightProject } from '../support/sites.ts';
import { findingsOf } from './sighting/findings.ts';

const statuses = (rule, options, which) => [
  ...new Set(findingsOf(rule, straightProject(options), which).map(({ status }) => status)),
];

describe('a road with no width', () => {
  const hog = (road, track) =>
    findingOf('hog-maintenance', { road: { width: undefined, ...road }, track }).status;

  test('has a hog that is known where every line is the same', () => {
    expect(hog({ profile: LEVEL_ROAD }, { profile: trackProfile() })).toBe('pass');
    expect(hog({ profile: apex(0.02) })).toBe('pass');
    expect(hog({ profile: LEVEL_ROAD }, { profile: trackProfile(10, 0.01) })).toBe('incomplete');
  });

  test('has none on a bend, whose inside is more humped', () => {
    const elements = [
      { kind: 'line', start: { x: 0, y: -350 }, bearing: 0, length: 355 },
      { kind: 'arc', radius: 30, length: 30 },
      { kind: 'line', length: 200 },
    ];
    // 0.025 x 11.5 / 2 is 144 mm on the centre line, and 30 / 27 of that, 160 mm, 3 m inside it.
    const road = { alignment: { elements }, profile: apex(0.025, 20) };
    expect(hog(road)).toBe('incomplete');
    expect(hog({ ...road, width: 6 })).toBe('fail');
  });

  test('has viewing zones only where it is square, and no view of its signals', () => {
    const road = { width: undefined, speed85: '30 mph' };
    expect(statuses('viewing-zone', { type: 'open', road })).toEqual(['pass']);
    expect(statuses('viewing-zone', { type: 'open', road, skew: 70 })).toEqual(['incomplete']);
    expect(statuses('signal-visibility', { road })).toEqual(['incomplete']);
  });
});

test('a path that stops short of a decision point gives no view from it', () => {
  const points = [
    { x: 0, y: -50 },
    { x: 0, y: 1 },
  ];
  const site = { type: 'footpath', road: { alignment: { points } } };
  expect(statuses('sighting-distance', site, { side: 'start' })).toEqual(['pass']);
  expect(statuses('sighting-distance', site, { side: 'end' })).toEqual(['incomplete']);
});

test('a profile taken from the ground does not hide a hump at the edge of the road', () => {
  const terrain = groundOf((x, y) => 10 + 0.02 * Math.cos(y / 6) + (x > 2 && Math.abs(y - 15) < 1 ? 0.3 : 0));
  const status = (profile) => findingOf('hog-maintenance', { terrain, road: { profile } }).status;
  expect(status(undefined)).toBe('fail');
  expect(status(profileFromGround(siteWith({ terrain })))).toBe('review');
  expect(status(roadProfile([-80, 10.02], [80, 10.02]))).toBe('pass');
});

test('a view is followed for 20 km at most', () => {
  const points = [-1e6, 1e6].map((x) => ({ x, y: 0 }));
  const site = { type: 'footpath', track: { alignment: { points } }, users: { walkingSpeed: 0.001 } };
  const [finding] = findingsOf('sighting-distance', straightProject(site));
  expect(finding).toMatchObject({ status: 'incomplete', measured: 20_000 });
});
