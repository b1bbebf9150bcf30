import { expect, test } from 'vitest';
import { compareDesigns } from '../../src/drawing/revision/comparison.ts';
import { designOf } from '../../src/formats/export/export.ts';
import { applyEdits, buildSite, fingerprintOf } from '../../src/index.ts';
import { straightProject } from '../support/sites.ts';

const square = (x, y) => [
  [x, y],
  [x + 2, y],
  [x + 2, y + 2],
  [x, y + 2],
];
const base = straightProject({
  tracks: 2,
  obstacles: [{ outline: square(30, 30) }, { outline: square(60, 30) }],
});
const compared = (...edits) =>
  compareDesigns(designOf(buildSite(base)), designOf(buildSite(applyEdits(base, edits))));
const brief = ({ name, change, distance }) => [name, change, distance && Number(distance.toFixed(6))];

test('a project does not differ from a copy of itself', () => {
  const { moves, findings, keys } = compareDesigns(
    designOf(buildSite(base)),
    designOf(buildSite(structuredClone(base))),
  );
  expect([moves, findings, keys]).toEqual([[], [], []]);
});

test('a shortened boom is a move, a worse finding and a changed key', () => {
  const boom = (length) =>
    designOf(buildSite({ ...base, equipment: { 'barrier.start.left': { offset: 1, length } } }));
  // The carriageway's half is 3.25 m, so the tip is 0.3 m short and then 0.7 m.
  const { moves, findings, keys } = compareDesigns(boom(3.95), boom(3.55));
  expect(moves.map(brief)).toEqual([['South left barrier', 'moved', 0.4]]);
  expect(findings[0]).toMatchObject({
    change: 'worse',
    before: { rule: 'half-barrier-tip', status: 'pass', measured: expect.closeTo(0.3, 9) },
    after: { status: 'fail', measured: expect.closeTo(0.7, 9) },
  });
  expect(keys).toEqual([{ key: 'equipment["barrier.start.left"].length', before: 3.95, after: 3.55 }]);
  expect(compareDesigns(boom(3.55), boom(3.95)).findings[0].change).toBe('better');
});

test('a slewed track is measured where it moved most', () => {
  const { moves } = compared({ path: ['tracks', 1, 'alignment', 'points', 1, 'y'], value: 3.65 });
  expect(moves.map(brief)).toContainEqual(['Down', 'moved', 0.25]);
});

test('removing one unnamed obstacle does not make the next seem to move', () => {
  expect(compared({ path: ['obstacles', 0] }).moves.map(brief)).toEqual([['Obstacle', 'removed', undefined]]);
});

test('findings that a change of type ends or brings are listed', () => {
  const changes = compared({ path: ['type'], value: 'open' }).findings.map(
    ({ change, before, after }) => `${change} ${(after ?? before).rule}`,
  );
  expect(changes).toEqual(expect.arrayContaining(['removed half-barrier-tip', 'added viewing-zone']));
});

test('a fingerprint ignores the order of keys, and nothing else', () => {
  const reordered = Object.fromEntries(Object.entries({ ...base, $schema: 'x' }).reverse());
  expect(fingerprintOf(reordered)).toBe(fingerprintOf(base));
  expect(fingerprintOf(applyEdits(base, [{ path: ['road', 'width'], value: 6.500001 }]))).not.toBe(
    fingerprintOf(base),
  );
  const grounded = { ...base, terrain: { file: 'a.asc' } };
  const [one, two] = [1, 2].map((byte) => fingerprintOf(grounded, { 'a.asc': Uint8Array.of(byte) }));
  expect(one).not.toBe(two);
});
