import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance } from '../../../geometry/vector.ts';
import { applyEdits } from '../../../src/project/edit.ts';
import { parseProject } from '../../../src/project/parse.ts';
import { buildSite } from '../../../src/site/build.ts';
import {
  equipmentById,
  handlesOf,
  moveEquipment,
  removeEquipment,
  resetEquipment,
} from '../../../src/site/layout/edits.ts';
import { allEquipment } from '../../../src/site/layout/equipment.ts';
import { layoutOf } from '../../../src/site/layout/layout.ts';
import { changed, found, statuses } from '../../rules/equipment/thresholds.ts';
import { straightProject } from '../../support/sites.ts';
import { KINDS, layoutFindings, randomProject, shapes } from './random-sites.ts';

const after = (site, edits) => buildSite(parseProject(applyEdits(site.project, edits)));
const kinds = fc.constantFrom(...KINDS);
const shift = fc.integer({ min: -3000, max: 3000 }).map((mm) => mm / 1000);
const pickFrom = (list, n) => list[n % list.length];

describe('moving', () => {
  test('a post or a pivot goes to the point, and a boom keeps its length', () => {
    fc.assert(
      fc.property(kinds, shapes, fc.nat(), shift, shift, (kind, shape, n, dx, dy) => {
        const site = buildSite(randomProject(kind, shape));
        const { closures, posts } = layoutOf(site);
        const item = pickFrom([...closures, ...posts.filter((post) => post.kind !== 'strike-in')], n);
        const [{ at }] = handlesOf(item);
        const to = { x: at.x + dx, y: at.y + dy };
        const moved = equipmentById(after(site, moveEquipment(site, item.id, to)), item.id);
        expect(distance(handlesOf(moved)[0].at, to)).toBeLessThan(0.002);
        expect(moved.values.length).toBe(item.values.length);
      }),
      { numRuns: 100 },
    );
  });

  test('any handle dragged anywhere leaves a project that opens, with findings that are numbers', () => {
    const anywhere = fc.oneof(
      shift,
      shift.map((metres) => 5 * metres),
      shift.map((metres) => 2000 * metres),
    );
    fc.assert(
      fc.property(kinds, shapes, fc.nat(), anywhere, anywhere, (kind, shape, n, dx, dy) => {
        const site = buildSite(randomProject(kind, shape));
        const grips = allEquipment(layoutOf(site)).flatMap((item) =>
          handlesOf(item).map((grip) => ({ ...grip, id: item.id })),
        );
        const { id, handle, at } = pickFrom(grips, n);
        const { project } = after(site, moveEquipment(site, id, { x: at.x + dx, y: at.y + dy }, handle));
        expect(JSON.stringify(layoutFindings(project))).not.toMatch(/NaN|null|undefined|Infinity/);
      }),
      { numRuns: 100 },
    );
  });

  test('the tip sets the length, and a reset puts all back', () => {
    const site = buildSite(straightProject());
    const id = 'barrier.end.left';
    const moved = after(site, moveEquipment(site, id, { x: 0.62, y: 40 }, 'tip'));
    expect(moved.project.equipment).toEqual({ [id]: { length: 3.58 } });
    expect(equipmentById(after(moved, resetEquipment(id)), id)).toEqual(equipmentById(site, id));
  });

  test('signal and stop line follow their barrier', () => {
    const site = buildSite(straightProject(changed('barrier.start.left', { setback: 8 })));
    expect(
      ['signal.start.left', 'stop-line.start'].map((id) => equipmentById(site, id).values.setback),
    ).toEqual([8.5, 9.5]);
  });
});

test('anything can be removed and put back', () => {
  fc.assert(
    fc.property(kinds, shapes, fc.nat(), (kind, shape, n) => {
      const site = buildSite(randomProject(kind, shape));
      const { id } = pickFrom(allEquipment(layoutOf(site)), n);
      const without = after(site, removeEquipment(site, id));
      expect(equipmentById(without, id)).toBeUndefined();
      expect(layoutOf(without).absent.find((absent) => absent.id === id).removed).toBeDefined();
      expect(JSON.stringify(layoutFindings(without.project))).not.toMatch(/NaN|null|undefined/);
      expect(layoutOf(after(without, resetEquipment(id)))).toEqual(layoutOf(site));
    }),
    { numRuns: 60 },
  );
});

test.each([
  ['ahb', 'barrier.start.left', 'fail'],
  ['ahb', 'sign.end.left.phone-first', 'fail'],
  ['ahb', 'telephone.end.right', 'review'],
  ['open', 'sign.start.left.give-way', 'fail'],
  ['footpath', 'wicket.end.left', 'fail'],
  ['station', 'light.start.left', 'fail'],
  ['abcl', 'telephone.start.right', 'review'],
])('%s without %s is a %s', (type, id, status) => {
  expect(statuses(changed(id, { present: false }, { type }), 'required-equipment')).toEqual([status]);
});

test.each(['light', 'telephone'])('a %s on one side is needed on the other', (family) => {
  const site = changed(`${family}.start.left`, { present: true }, { type: 'uwc' });
  expect(equipmentById(buildSite(straightProject(site)), `${family}.end.left`)).toBeDefined();
  expect(statuses(changed(`${family}.end.left`, { present: false }, site), 'required-equipment')).toEqual([
    'fail',
  ]);
});

describe('overrides', () => {
  test.each([
    [{ 'barier.start.left': { length: 9 } }, /barier.*equipment id/],
    [{ 'barrier.north.left': {} }, /equipment id/],
    [{ 'sign.start.left.warnig': { present: false } }, /equipment id/],
    [{ 'speed-board.start': { distance: 100 } }, /boards belong to their track/],
    [{ 'stop-line.start': { length: 3 } }, /length.*takes setback/],
    [{ 'barrier.start.left': { lenght: 3 } }, /Did you mean "length"/],
  ])('%j is refused', (equipment, message) => {
    expect(() => straightProject({ equipment })).toThrow(message);
  });

  test('one that matches nothing is reported, and works again when its type returns', () => {
    const site = changed('barrier.start.right', { length: 1 });
    expect(found(site, 'unused-override')).toMatchObject([{ status: 'review', item: 'barrier.start.right' }]);
    expect(found({ ...site, type: 'mcb' }, 'unused-override')).toEqual([]);
    expect(statuses({ ...site, type: 'mcb' }, 'full-barrier-cover', { side: 'start' })).toEqual(['fail']);
    expect(
      statuses({ track: { equipment: { 'stop-board.end': { distance: 9 } } } }, 'unused-override'),
    ).toEqual(['review']);
  });

  test("a board's override stays with its track when another is deleted", () => {
    const project = applyEdits(straightProject({ tracks: 2 }), [
      { path: ['tracks', 1, 'equipment', 'strike-in.end', 'distance'], value: 900 },
      { path: ['tracks', 0] },
    ]);
    expect(equipmentById(buildSite(project), 'strike-in.end.track1').at).toEqual({ x: 900, y: 3.4 });
  });
});

test('a layout is kept while other things change, and never when what it reads does', () => {
  const site = buildSite(straightProject());
  const layout = layoutOf(site);
  const edited = (path, value) => layoutOf(buildSite(applyEdits(site.project, [{ path, value }])));
  expect(edited(['name'], 'Mill Lane')).toBe(layout);
  expect(edited(['structureGauge'], 3).traverse.length).toBeGreaterThan(layout.traverse.length);
  expect(edited(['closure', 'amber'], 5).strikeInTime).toBe(29);
  expect(edited(['traffic', 'vehiclesPerDay'], 100).markings.length).toBe(layout.markings.length - 1);
});
