import { expect, test } from 'vitest';
import { layoutFindings } from '../../site/layout/random-sites.ts';
import { straightProject } from '../../support/sites.ts';
import { changed, found, statuses, threshold } from './thresholds.ts';

const SIN_60 = Math.sqrt(3) / 2;
const barrier = (values, site) => changed('barrier.start.left', values, site);
const uwc = { type: 'uwc', road: { width: 4 } };

test.each([
  ['raised-barrier-clearance', barrier({ offset: 1.5 }, { road: { footways: { left: 1.8, right: 1.8 } } })],
  ['barrier-height', barrier({ top: 1.5 })],
  ['barrier-lamps', barrier({ length: 3.95, lamps: [1.8, 3.5] })],
  ['structure-gauge', changed('signal.start.right', { setback: 1 })],
  ['signal-position', changed('signal.start.right', { setback: 20 })],
  ['gateway', changed('gate.start.left', { offset: 0.6 }, uwc)],
])('%s: the first finding for a side fails if any does', (rule, site) => {
  const all = statuses(site, rule, { side: 'start' });
  expect(all[0]).toBe('fail');
  expect(all).toContain('pass');
  expect(statuses(site, rule, { side: 'end' })).not.toContain('fail');
});

threshold('barrier-height', 'an Irish skirt excuses nothing', {
  site: (underside) => barrier({ underside }, { type: 'mcb', standard: 'ie' }),
  pick: { item: 'barrier.start.left:underside' },
  max: 1,
});

threshold('barrier-line-to-rail', 'an Irish right-hand barrier at an obtuse skew', {
  site: (value) =>
    changed(
      'barrier.start.right',
      { setback: (value + 3.25 / 2) / SIN_60 },
      { type: 'mcb', standard: 'ie', skew: 120 },
    ),
  pick: { item: 'barrier.start.right' },
  min: 1,
});

test('the exit runs from the tip, even in the verge, unless the road is too narrow for one', () => {
  const exit = (width) =>
    found(barrier({ offset: 2, length: 1 }, { road: { width } }), 'half-barrier-exit', { side: 'start' });
  expect(exit(6.5)).toMatchObject([{ measured: 7.5 }]);
  expect(exit(2.8)).toMatchObject([{ measured: 2.8, status: 'fail' }]);
});

test('lamps bunched at the tip ask for review', () => {
  const spacing = (first) =>
    statuses(barrier({ length: 4, lamps: [first, 3.9] }), 'barrier-lamps', {
      item: 'barrier.start.left:spacing',
    });
  expect([spacing(3), spacing(3.01)]).toEqual([[], ['review']]);
});

test('a primary signal well beyond its barrier fails', () => {
  const at = (setback) =>
    statuses(changed('signal.start.left', { setback }, barrier({ setback: 10 })), 'signal-position', {
      item: 'signal.start.left',
    });
  expect([at(9), at(8.99)]).toEqual([['review'], ['fail']]);
});

test('a vehicle level with the duplicate signal keeps outside the structure gauge', () => {
  const at = (value) =>
    found(
      changed('signal.start.right', { setback: (value + 3.25 / 2) / SIN_60 }, { skew: 120 }),
      'signal-position',
      { status: 'fail' },
    );
  expect(at(1.624)).toEqual([]);
  expect(at(1.6)).toMatchObject([{ item: 'signal.start.right:vehicle', measured: expect.closeTo(1.6, 9) }]);
});

threshold('crossing-surface', 'as wide as a user worked gateway', {
  site: (value) => ({
    ...changed('gate.start.left', { offset: 1.5 }, uwc),
    track: { equipment: { panel: { offset: value - 1 } } },
  }),
  pick: { item: 'panel.track1' },
  min: 1.5,
});

const path = { type: 'station', road: { width: 2 } };

// The decision point of the path is 2 m from the rail, as is the give way line of the open crossing.
test.each([
  ['user-aids', 'light.start.left', 'setback', 5, 5.01, path, 'review'],
  ['user-aids', 'light.start.left', 'offset', 3, 3.01, path, 'review'],
  ['user-aids', 'sign.start.left.instructions', 'setback', 5, 5.01, path, 'review'],
  ['edge-marking', 'edge-line.left', 'offset', -0.25, -0.26, {}, 'review'],
  [
    'edge-marking',
    'footway-line.right',
    'offset',
    2.25,
    2.26,
    { road: { footways: { right: 2 } } },
    'review',
  ],
  ['give-way-line', 'triangle.start', 'setback', 2.001, 1.99, { type: 'open' }, 'fail'],
  ['give-way-line', 'pedestrian-line.start.right', 'setback', 2.25, 2.26, { type: 'open' }, 'review'],
  [
    'give-way-line',
    'pedestrian-line.start.right',
    'setback',
    6.25,
    6.26,
    changed('signal.start.left', { setback: 5 }),
    'review',
  ],
])('%s notices %s with its %s past %f', (rule, id, key, within, past, site, status) => {
  const at = (value) => statuses(changed(id, { [key]: value }, site), rule).filter((each) => each !== 'pass');
  expect([at(within), at(past)]).toEqual([[], [status]]);
});

test('a narrow AOCL passes where even the daily moment is under the peak-hour figure', () => {
  const on = (trainsPerDay) =>
    statuses(
      { type: 'aocl', road: { width: 4 }, traffic: { vehiclesPerDay: 20, trainsPerDay } },
      'carriageway-width',
    );
  expect([on(6), on(7)]).toEqual([['pass'], ['incomplete']]);
});

test.each(['ahb', 'mcb', 'mcg', 'open', 'uwc', 'bridleway'])(
  'no message at an %s has a limit of nothing',
  (type) => {
    const project = straightProject({
      type,
      road: { footways: { left: 2 } },
      equipment: { 'guard.left': { offset: 1 } },
    });
    const messages = layoutFindings(project).map(({ message }) => message);
    expect(messages.filter((message) => /at (least|most) 0 m/.test(message))).toEqual([]);
  },
);

test('on a skew the cure says how far along the road to move', () => {
  // The line is 3.5 sin 60 - 3.25 cos 60 = 1.406 m from the rail at a setback of 3.5 m, and 1 m at 3.031 m.
  const [{ cure }] = found(barrier({ setback: 2.5 }, { skew: 60 }), 'barrier-line-to-rail', {
    side: 'start',
  });
  expect(cure).toContain('about 0.54 m along the road');
});

test("a path's own signs stand clear of any footway", () => {
  const site = { type: 'footpath', road: { width: 2, footways: { left: 1.8, right: 1.8 } } };
  expect(statuses(site, 'roadside-clearance')).toEqual(['pass']);
});

test('an automatic duplicate stays where a vehicle level with it is clear, wherever the primary goes', () => {
  const site = changed('signal.start.left', { setback: 2.5 }, { skew: 120 });
  expect(found(site, 'signal-position', { item: 'signal.start.right:vehicle' })).toEqual([]);
});
