import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/project/edit.ts';
import { CROSSING_TYPES } from '../../../src/project/terms.ts';
import { buildSite } from '../../../src/site/build.ts';
import { checkSite } from '../../../src/rules/check.ts';
import { TYPE_TRAITS } from '../../../src/standards/crossing-types.ts';
import { wantedFacts } from '../../../viewer/panels/wanted.ts';
import { worstOf } from '../../../viewer/panels/worst.ts';
import { quickStart, usualFacts } from '../../../viewer/plan/editing/quick-start.ts';

const kinds = CROSSING_TYPES.flatMap((type) =>
  TYPE_TRAITS[type].standards.map((standard) => [type, standard]),
);

test.each(kinds)('the facts asked for leave nothing incomplete: %s, %s', (type, standard) => {
  const { width, speed } = usualFacts(type, standard);
  const answers = {
    width,
    speed,
    speed85: '30 mph',
    brakingRate: 0.5,
    wireHeight: 5.8,
    vehiclesPerDay: 100,
    trainsPerDay: 10,
    peakHourPedestrians: 10,
    peakHourTrains: 2,
    profile: [0, 2000].map((chainage) => ({ chainage, level: 10 })),
  };
  let draft = applyEdits(quickStart({ type, standard, skew: 80, tracks: 1, width, speed }), [
    { path: ['road', 'width'] },
    { path: ['tracks', 0, 'speed'] },
    { path: ['tracks', 0, 'electrification'], value: 'overhead' },
  ]);
  let findings;
  // One answer can bring on another question.
  for (let round = 0; round < 4; round++) {
    const site = buildSite(draft);
    findings = checkSite(site).findings;
    const facts = wantedFacts(site, findings);
    if (round === 0) expect(facts.map(({ path }) => path.join())).toContain('road,width');
    draft = applyEdits(
      draft,
      facts.map(({ path }) => ({ path, value: answers[path.at(-1)] })),
    );
  }
  expect(findings.filter(({ status }) => status === 'incomplete').map(({ message }) => message)).toEqual([]);
});

const view = (status, measured, min) => ({ rule: 'view', status, measured, min });

test('a measurement is shown by its worst finding, not its first', () => {
  const views = [view('pass', 240, 182), view('fail', 160, 182), view('fail', 133, 182)];
  expect(worstOf(views, ['view']).measured).toBe(133);
  expect(worstOf([view('pass', 100, 50), view('pass', 210, 200)], ['view']).measured).toBe(210);
  expect(worstOf(views, ['other'])).toBeUndefined();
});
