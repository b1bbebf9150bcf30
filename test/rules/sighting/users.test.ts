import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../src/project/edit.ts';
import { straightProject } from '../../support/sites.ts';
import { findingsOf, MPH, onBothSides } from './findings.ts';

describe('decision-point', () => {
  test.each([
    ['footpath', '100 mph', undefined, 2, 'pass'],
    ['footpath', '100.1 mph', undefined, 3, 'pass'],
    ['footpath', '100.1 mph', 2.999, 3, 'fail'],
    ['footpath', '60 mph', 1.999, 2, 'fail'],
    ['footpath', '60 mph', 2.001, 2, 'pass'],
    ['footpath', undefined, undefined, 2, 'incomplete'],
    ['footpath', undefined, 3, 2, 'pass'],
    ['footpath', undefined, 1.9, 2, 'fail'],
    ['station', '60 mph', undefined, 2, 'pass'],
    ['bridleway', '60 mph', 2.999, 3, 'fail'],
    ['uwc', undefined, undefined, 3, 'pass'],
  ])('%s at %s, %s m back, needs %s m: %s', (type, speed, start, min, status) => {
    const project = straightProject({ type, track: { speed }, sighting: { decisionPoints: { start } } });
    expect(findingsOf('decision-point', project, { side: 'start' })).toMatchObject([
      { status, min, measured: start ?? min },
    ]);
  });

  test('Ireland lists the distance as an assumption, and a road crossing has none', () => {
    const [{ assumptions }] = findingsOf(
      'decision-point',
      straightProject({ type: 'footpath', standard: 'ie' }),
    );
    expect(assumptions.map(({ label }) => label)).toContain('Decision point from the rail');
    expect(findingsOf('decision-point', straightProject())).toEqual([]);
  });
});

test.each([
  [{ type: 'footpath', skew: 30 }, 5.435 * 2],
  [{ type: 'uwc', skew: 135, tracks: 2 }, (6 + 1.435 + 3.4) * Math.SQRT2],
  [{ type: 'footpath', standard: 'ie' }, 5.6],
  [{ type: 'uwc', sighting: { traverse: 'past-furthest-rail', decisionPoints: { end: 4 } } }, 4 + 1.435 + 2],
])('traverse-distance of %j', (options, distance) => {
  expect(findingsOf('traverse-distance', straightProject(options))[0].measured).toBeCloseTo(distance, 6);
});

const lights = onBothSides('light', { white: false });
const white = onBothSides('light', { white: true });
const slow = { walkingSpeed: 0.1 };

test.each([
  [{ type: 'footpath' }, 5.435 / 1.2],
  [{ type: 'footpath', users: { walkingSpeed: 1, vulnerable: true } }, 5.435 * 1.5],
  [{ type: 'footpath', equipment: lights }, 5.435 / 1.2 + 5],
  [
    {
      type: 'footpath',
      equipment: { 'light.start.left': { present: true }, 'light.end.left': { present: false } },
    },
    5.435 / 1.2,
  ],
  [{ type: 'uwc' }, (7.435 + 18) / 1.5 + 5],
  [{ type: 'uwc', equipment: lights }, (7.435 + 18) / 1.5 + 5],
  [{ type: 'uwc', users: slow }, 74.35 + 5],
  [{ type: 'station' }, 40],
  [{ type: 'station', users: slow }, 54.35 + 5],
  [{ type: 'barrow' }, 20],
  [{ type: 'barrow', users: slow }, 54.35 + 5],
  [{ type: 'barrow', users: { vehicleLength: 3 } }, 40],
  [{ standard: 'ie', type: 'footpath' }, 5.6 / 1.2],
  [{ standard: 'ie', type: 'footpath', equipment: lights }, 20],
  [{ standard: 'ie', type: 'footpath', equipment: lights, users: slow }, 56 + 5],
  [{ standard: 'ie', type: 'uwc' }, (7.6 + 18) / 1.5 + 5],
  [{ standard: 'ie', type: 'uwc', equipment: lights }, 40],
  [{ standard: 'ie', type: 'barrow' }, 30],
  [{ standard: 'ie', type: 'barrow', equipment: white }, 40],
])('warning-time of %j', (options, seconds) => {
  expect(findingsOf('warning-time', straightProject(options))[0].measured).toBeCloseTo(seconds, 6);
});

describe('whistle-board', () => {
  const secondsPerMetre = 1 / (60 * MPH) - 1 / 330;
  const needed = 5.435 / 1.2 / secondsPerMetre;
  const boarded = (start, end, options = {}) => {
    const equipment = { 'whistle-board.start': { present: true, distance: start } };
    if (end) equipment['whistle-board.end'] = { present: true, distance: end };
    return straightProject({ type: 'footpath', ...options, track: { equipment, ...options.track } });
  };
  const statusOf = (project, which) => findingsOf('whistle-board', project, which)[0].status;

  test.each([
    [needed - 0.01, 'fail'],
    [needed, 'pass'],
    [400, 'pass'],
    [400.01, 'fail'],
  ])('%f m out: %s', (distance, status) =>
    expect(statusOf(boarded(distance, distance), { from: 'start' })).toBe(status),
  );

  test.each([
    ['ie', 3, 'pass'],
    ['ie', 3.01, 'fail'],
    ['gb', 1, 'pass'],
    ['gb', 1.01, 'review'],
    ['gb', 3.01, 'fail'],
  ])('in %s, warnings %f s apart: %s', (standard, gap, status) => {
    expect(statusOf(boarded(200, 200 + gap / secondsPerMetre, { standard }), { item: 'difference' })).toBe(
      status,
    );
  });

  test('one board calls for the other, which the fix places', () => {
    expect(findingsOf('whistle-board', straightProject({ type: 'footpath' }))).toEqual([]);
    expect(statusOf(boarded(200, 0, { standard: 'ie' }), { from: 'end' })).toBe('fail');
    expect(statusOf(boarded(200, 200, { track: { speed: undefined } }), { from: 'end' })).toBe('incomplete');
    const [{ status, fix }] = findingsOf('whistle-board', boarded(200), { from: 'end' });
    expect(status).toBe('review');
    expect(findingsOf('whistle-board', applyEdits(boarded(200), fix.edits))).toMatchObject([
      { status: 'pass', measured: Math.ceil(needed) },
      { status: 'pass', measured: Math.ceil(needed) },
      { status: 'pass', measured: 0 },
    ]);
  });
});
