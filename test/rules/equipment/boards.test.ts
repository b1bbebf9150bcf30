import { describe, expect, test } from 'vitest';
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
  expect(message).toContain('724.202 m before the crossing; allowed 724.205–');
});

rule('strike-in, 50 s away', 'ahb', 'strike-in', { max: 50 * 60 * MPH });

test.each([
  ['mcb', 'protecting-signal'],
  ['tmo', 'stop-board'],
  ['abcl', 'indicator'],
])('at an %s, a %s that trains reach after the crossing begins fails', (type, family) => {
  const status = (value) =>
    statuses(board(type, family)(value), 'rail-boards', { item: `${family}.start.track1` });
  expect([status(0), status(-0.01)]).toEqual([['review'], ['fail']]);
});

describe('a strike-in point that trains pass while they are still slowing', () => {
  const strikeIn = (site) => found(site, 'rail-boards', { item: 'strike-in.start.track1' })[0];
  const slowing = (line, crossing, brakingRate) => ({
    speed: `${line} mph`,
    crossingSpeed: `${crossing} mph`,
    brakingRate,
    equipment: { 'speed-board.start': { distance: EDGE + 100 } },
  });

  test.each([
    [70, 20, 0.5],
    [25, 20, 0.9],
    [60, 5, 0.5],
  ])('from %i to %i mph at %f m/s², it is 27 s away by stepping the train in', (line, crossing, rate) => {
    const { measured, status } = strikeIn({ type: 'abcl', track: slowing(line, crossing, rate) });
    let time = 0;
    for (let at = measured; at > 0; at -= 0.001)
      time +=
        0.001 / Math.min(line * MPH, Math.sqrt((crossing * MPH) ** 2 + 2 * rate * Math.max(0, at - 100)));
    expect([status, time]).toEqual(['pass', expect.closeTo(27, 2)]);
  });

  test('27 s at the crossing speed is too near, and with no braking rate cannot pass', () => {
    const at = (rate, value) => strikeIn(board('abcl', 'strike-in', slowing(70, 20, rate))(value)).status;
    const steady = 27 * 20 * MPH;
    expect([at(0.5, steady), at(undefined, steady), at(undefined, steady - 1)]).toEqual([
      'fail',
      'incomplete',
      'fail',
    ]);
  });
});

test('with no road width, each track and direction is still named', () => {
  const all = found({ tracks: 2, road: { width: undefined } }, 'rail-boards', { status: 'incomplete' });
  expect(all.map(({ track, from }) => `${track} ${from}`)).toEqual([
    'Up start',
    'Up end',
    'Down start',
    'Down end',
  ]);
});

test('a cure is never rounded down', () => {
  const [{ cure }] = found(board('abcl', 'stop-board')(19.96), 'rail-boards', {
    item: 'stop-board.start.track1',
  });
  expect(cure).toContain('30.1 m');
});
