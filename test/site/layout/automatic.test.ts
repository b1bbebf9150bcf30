import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findingKey } from '../../../src/findings/finding.ts';
import { applyEdits } from '../../../src/project/edit.ts';
import { parseProject } from '../../../src/project/parse.ts';
import { buildSite } from '../../../src/site/build.ts';
import { addEquipment, setEquipment } from '../../../src/site/layout/edits.ts';
import { allEquipment, equipmentPoints } from '../../../src/site/layout/equipment.ts';
import { layoutOf } from '../../../src/site/layout/layout.ts';
import { KINDS, layoutFindings, randomProject, shapes } from './random-sites.ts';

/** Rules about the site itself, which no placing of equipment can cure. */
const ABOUT_THE_SITE = new Set([
  'carriageway-width',
  'approach-width',
  'footway-width',
  'surface-conditions',
  'path-square',
]);
/** Reviews that the site forces: a boom that can reach the wires, and a crossing longer than a yellow box may be. */
const forced = ({ rule, status }) =>
  status === 'review' && (rule === 'barrier-to-overhead-line' || rule === 'yellow-box');
const failures = (project) =>
  layoutFindings(project)
    .filter(({ rule, status }) => status !== 'pass' && status !== 'info' && !ABOUT_THE_SITE.has(rule))
    .filter((finding) => !forced(finding))
    .map(({ message }) => message);
const few = { numRuns: Number(process.env.FUZZ_RUNS ?? 10) };

describe.each(KINDS)('$type in $standard', (kind) => {
  test('is laid out on random sites with no equipment failure', () => {
    fc.assert(
      fc.property(shapes, (shape) => {
        const project = randomProject(kind, shape);
        expect(failures(project)).toEqual([]);
        const points = allEquipment(layoutOf(buildSite(project))).flatMap(equipmentPoints);
        expect(points.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
      }),
      few,
    );
  });

  test('takes every optional item with no failure, and can store every value it shows', () => {
    fc.assert(
      fc.property(shapes, (shape) => {
        // Barriers take the place of a user worked crossing's gates and wickets, so each run adds one or the other.
        const plain = randomProject(kind, shape);
        const project = applyEdits(
          plain,
          layoutOf(buildSite(plain)).absent.flatMap(({ id }) =>
            (shape.reversed && kind.type === 'uwc' ? /^(gate|wicket)/ : /^barrier/).test(id)
              ? []
              : addEquipment(id),
          ),
        );
        expect(failures(project)).toEqual([]);
        const items = allEquipment(layoutOf(buildSite(project)));
        expect(new Set(items.map(({ id }) => id)).size).toBe(items.length);
        const pinned = parseProject(
          applyEdits(
            project,
            items.flatMap(({ id, values }) => setEquipment(id, values)),
          ),
        );
        expect(failures(pinned)).toEqual([]);
        const keys = layoutFindings(pinned).map(findingKey);
        expect(new Set(keys).size).toBe(keys.length);
      }),
      { numRuns: Math.ceil(few.numRuns / 6) },
    );
  });
});

test('moving and turning a whole site changes no measurement', () => {
  fc.assert(
    fc.property(fc.constantFrom(...KINDS), shapes, (kind, shape) => {
      const here = layoutFindings(randomProject(kind, { ...shape, turn: 0, origin: [0, 0] }));
      const there = layoutFindings(randomProject(kind, shape));
      expect(there.map(findingKey)).toEqual(here.map(findingKey));
      there.forEach(({ measured = 0 }, i) => expect(measured).toBeCloseTo(here[i].measured ?? 0, 4));
    }),
  );
});
