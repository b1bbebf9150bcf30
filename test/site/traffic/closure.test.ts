import { expect, test } from 'vitest';
import { timelineDrawing } from '../../../src/drawing/timeline.ts';
import { CROSSING_TYPES, STANDARDS } from '../../../src/project/terms.ts';
import { closureSequence, closureStateAt } from '../../../src/site/traffic/closure.ts';
import { strikeInTime } from '../../../src/site/traffic/strike-in.ts';
import { siteWith } from '../../support/roads.ts';

const spans = (options) =>
  Object.fromEntries(
    closureSequence(siteWith(options), 12).phases.map(({ id, from, to }) => [id, [from, to]]),
  );

test.each([
  [{}, 15, 27],
  [{}, 15.001, 28],
  [{}, 18, 28],
  [{}, 18.001, 29],
  [{ closure: { amber: 5 } }, 10, 29],
  [{ standard: 'ie' }, 21, 39],
  [{ standard: 'ie', type: 'aoc' }, 15, 29],
  [{ type: 'mcb' }, 15, undefined],
])('strike-in time of %j at %d m', (options, length, time) => {
  expect(strikeInTime(siteWith(options), length)).toBe(time);
});

test('half barriers are down before the train, and rise behind it', () => {
  const sequence = closureSequence(siteWith(), 12);
  const cleared = 27 + 106.5 / 26.8224;
  expect(sequence.duration).toBeCloseTo(cleared + 7, 9);
  expect(closureStateAt(sequence, 1)).toMatchObject({ lights: 'amber', audible: true, entrance: 0 });
  expect(closureStateAt(sequence, 12)).toMatchObject({ lights: 'red', entrance: 0.5 });
  expect(closureStateAt(sequence, 27)).toMatchObject({
    lights: 'red',
    audible: true,
    entrance: 1,
    trainDistance: 0,
  });
  expect(closureStateAt(sequence, cleared + 3.5)).toMatchObject({
    lights: 'off',
    entrance: expect.closeTo(0.5),
  });
});

test('British exit barriers wait for the entrance ones; Irish ones follow after 5 s', () => {
  expect(spans({ type: 'mcb' })).toMatchObject({ entrance: [8, 16], exit: [16, 24], audible: [0, 24] });
  const irish = spans({ type: 'mcb', standard: 'ie' });
  expect(irish).toMatchObject({ amber: [0, 5], entrance: [12, 19], exit: [17, 24] });
  expect(irish.red[1]).toBe(irish.raising[1]);
});

test('every type is open before and after, shut for the train, and has a timeline', () => {
  for (const standard of STANDARDS) {
    for (const type of CROSSING_TYPES) {
      const site = siteWith({ type, standard });
      const sequence = closureSequence(site, 12);
      for (const time of [-1, sequence.duration])
        expect(closureStateAt(sequence, time)).toMatchObject({ lights: 'off', entrance: 0, exit: 0 });
      const shut = Number(sequence.closesRoad && site.traits.closure !== 'none');
      expect(closureStateAt(sequence, sequence.arrival)).toMatchObject({
        entrance: shut,
        exit: shut,
        lights: site.traits.roadSignals ? 'red' : 'off',
      });
      const texts = timelineDrawing(sequence, { width: 320 }).shapes.map(({ text }) => text);
      expect(texts).toEqual(expect.arrayContaining(sequence.phases.map(({ name }) => name)));
    }
  }
});
