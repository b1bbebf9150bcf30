import { expect, test } from 'vitest';
import { found, statuses, threshold } from './thresholds.ts';

const MPH = 0.44704;
/** Half the carriageway, and the level ground beside it. */
const EDGE = 3.25 + 1;

const board =
  (type, family, track = {}) =>
  (value) => ({
    type,
    track: {
      ...track,
      equipment: { ...track.equipment, [`${family}.start`]: { present: true, distance: EDGE + value } },
    },
  });
const rule = (title, type, family, limits, track = {}) =>
  threshold('rail-boards', title, {
    site: board(type, family, track),
    pick: { item: `${family}.start.track1` },
    ...limits,
  });

rule('stop board', 'abcl', 'stop-board', { min: 50 });
rule('open stop board', 'open', 'stop-board', { min: 25 });
rule("train crew's stop board", 'tmo', 'stop-board', { min: 50, outside: 'review' });
rule('indicator', 'aocl', 'indicator', { min: 3, max: 7, outside: 'review' });
rule('protecting signal', 'mcb-cctv', 'protecting-signal', { min: 50, max: 600, outside: 'review' });
rule('strike-in', 'ahb', 'strike-in', { min: 27 * 60 * MPH });

// With the other board on the crossing's edge, a distance from the edge is also the gap between them.
const onEdge = (family) => ({ equipment: { [`${family}.start`]: { present: true, distance: EDGE } } });
rule(
  'warning, no need to slow',
  'abcl',
  'warning-board',
  { min: 100, outside: 'review' },
  onEdge('speed-board'),
);
rule(
  'warning of a stop',
  'tmo',
  'warning-board',
  { min: (60 * MPH) ** 2 / 1.4 },
  { brakingRate: 0.7, ...onEdge('stop-board') },
);

test('the warning board leaves room to slow to the crossing speed', () => {
  const site = { type: 'abcl', track: { crossingSpeed: '30 mph', brakingRate: 0.5 } };
  const [finding] = found(site, 'rail-boards', { item: 'warning-board.end.track1' });
  expect(finding).toMatchObject({
    status: 'pass',
    min: expect.closeTo((60 * MPH) ** 2 - (30 * MPH) ** 2, 9),
  });
});

test('without a braking rate or a speed it is incomplete', () => {
  const pick = { item: 'warning-board.start.track1' };
  expect(statuses({ type: 'abcl', track: { crossingSpeed: '30 mph' } }, 'rail-boards', pick)).toEqual([
    'incomplete',
  ]);
  expect(
    statuses({ type: 'abcl', track: { speed: undefined, brakingRate: 0.5 } }, 'rail-boards', pick),
  ).toEqual(['incomplete']);
});

test.each(['indicator', 'speed-board', 'warning-board', 'strike-in'])('a removed %s fails', (family) => {
  const site = { type: 'abcl', track: { equipment: { [`${family}.end`]: { present: false } } } };
  expect(found(site, 'rail-boards', { status: 'fail' })).toMatchObject([{ item: `${family}.end.track1` }]);
});

test('a distance just short of a computed limit never prints as meeting it', () => {
  const [{ message }] = found(board('ahb', 'strike-in')(724.202), 'rail-boards', { status: 'fail' });
  expect(message).toContain('724.202 m before the crossing; needs at least 724.205 m');
});
