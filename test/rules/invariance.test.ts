import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findingKey } from '../../src/findings/finding.ts';
import { opposite } from '../../src/project/terms.ts';
import { checkProject } from '../../src/rules/check.ts';
import { KINDS } from '../site/layout/random-sites.ts';
import { drawnSite, wholeSites } from './whole-sites.ts';

/** Metres. The edge of a shadow cast by a crest is found to 1 mm from each side. */
const toleranceOf = (rule) => (/sighting|view|visibility/.test(rule) ? 0.005 : 2e-5);

const OTHER = { start: 'end', end: 'start', left: 'right', right: 'left' };
const swapped = (text, words) => text.replace(words, (word) => OTHER[word]);

/** The key that a finding would have if nothing were drawn backwards. */
function keyOf(finding, { road, tracks = [] }) {
  const { side, track, from } = finding;
  let { item } = finding;
  const onTrack = Number(track?.slice(-1)) - 1;
  if (item && from) {
    if (tracks.includes(onTrack)) item = swapped(item, /start|end/);
  } else if (item && road) {
    // A hand that follows a side is the driver's, and stays. Otherwise it goes by the road's chainage.
    item = swapped(item, /\b(?:start|end)\b/.test(item) ? /\b(?:start|end)\b/ : /left|right/);
  }
  return findingKey({
    ...finding,
    item,
    side: side && road ? opposite(side) : side,
    from: from && tracks.includes(onTrack) ? opposite(from) : from,
  });
}

function differences(kind, site, drawing) {
  const [before, after] = [{}, drawing].map(
    (how) =>
      new Map(checkProject(drawnSite(kind, site, how)).findings.map((each) => [keyOf(each, how), each])),
  );
  expect(before.size).toBeGreaterThan(8);
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) => {
    const [a, b] = [before.get(key), after.get(key)];
    const same = (field) => a[field] === b[field] || Math.abs(a[field] - b[field]) <= toleranceOf(a.rule);
    if (a && b && a.status === b.status && ['measured', 'min', 'max'].every(same)) return [];
    return `${key}: ${[a, b].map((each) => `${each?.status} ${each?.measured} (${each?.min} to ${each?.max})`).join(' became ')}`;
  });
}

const drawings = fc.record({
  turn: fc.integer({ min: 0, max: 359 }).map((degrees) => (degrees * Math.PI) / 180),
  move: fc.constantFrom([486_123.456, 309_876.543], [715_000.1, 5_900_000.7]),
});
const reversals = [
  { road: true, tracks: [] },
  { road: false, tracks: [0, 2] },
  { road: true, tracks: [0, 1, 2] },
];

describe('moving, turning or reversing a whole site', () => {
  it.each(KINDS)('changes no measurement and no status: $type, $standard', (kind) => {
    const { seed, numRuns } = fc.readConfigureGlobal();
    fc.assert(
      fc.property(
        fc.noBias(wholeSites),
        drawings,
        fc.constantFrom(...reversals),
        (site, drawing, reversal) => {
          expect(differences(kind, site, { ...drawing, ...reversal }).join('\n')).toBe('');
        },
      ),
      { seed: seed + KINDS.indexOf(kind), numRuns: Math.ceil(numRuns / 20), endOnFailure: true },
    );
  });
});
