import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseProject } from '../../../src/project/parse.ts';
import { layoutFindings } from '../../site/layout/random-sites.ts';
import { changed, found, statuses, threshold } from './thresholds.ts';

const id = 'barrier.start.left';
const pick = { item: id };
const barrier = (values, site = {}) => changed(id, values, site);
const [sin, cos, tan] = [Math.sin, Math.cos, Math.tan].map((f) => (degrees) => f((degrees * Math.PI) / 180));
const footways = { left: 1.8, right: 1.8 };

describe('half barriers', () => {
  const gap = (width) => (value) =>
    barrier({ offset: 1, length: width / 2 + 1 - value }, { road: { width } });
  threshold('half-barrier-tip', 'just over 5.7 m', { site: gap(5.701), pick, min: 0.15, max: 0.45 });
  threshold('half-barrier-tip', '5.7 m', { site: gap(5.7), pick, min: 0.15, max: 0.8 });
  threshold('half-barrier-tip', '5 m', { site: gap(5), pick, max: 0.8 });
  threshold('half-barrier-exit', '5.2 m', { site: (value) => gap(5.2)(value - 2.6), pick, min: 3 });
  threshold('barrier-line-to-rail', 'acute', {
    site: (value) =>
      barrier({ setback: (value + 5.05 * cos(60)) / sin(60) }, { skew: 60, road: { footways } }),
    pick,
    min: 1,
  });

  test('under 5 m the gap has no maximum, but a boom that stops in the verge is queried', () => {
    expect(statuses(gap(4.999)(1.5), 'half-barrier-tip', pick)).toEqual(['pass']);
    expect(statuses(gap(4.999)(2.6), 'half-barrier-tip', pick)).toEqual(['review']);
  });

  test('says what is wrong and how much to change', () => {
    expect(found(gap(6.5)(0.62), 'half-barrier-tip', pick)[0]).toMatchObject({
      message: 'South barrier tip stops 620 mm short of the centre line; allowed 150–450 mm.',
      cure: 'Lengthen the boom by at least 170 mm.',
      clause: 'ORR 2011 2.245',
    });
    expect(found(gap(6.5)(-0.2), 'half-barrier-tip', pick)[0].message).toContain(
      '200 mm over the centre line',
    );
  });

  test('a road too narrow for any boom is blamed, and no fix is offered', () => {
    const [exit] = found({ road: { width: 2.8 } }, 'half-barrier-exit', pick);
    expect(exit).toMatchObject({ status: 'fail', measured: 2.8, fix: undefined });
    expect(exit.cure).toContain('widen the carriageway');
  });

  test.each([90, 120])('at %i° the tip does not point towards the railway', (skew) => {
    expect(found({ skew }, 'barrier-line-to-rail')).toEqual([]);
  });

  test.each([
    'half-barrier-tip',
    'half-barrier-exit',
    'barrier-line-to-rail',
    'structure-gauge',
    'carriageway-width',
    'crossing-length',
  ])('%s is incomplete without a width', (rule) => {
    expect(new Set(statuses({ skew: 60, road: { width: undefined } }, rule))).toEqual(
      new Set(['incomplete']),
    );
  });

  const read = (name) =>
    JSON.parse(readFileSync(new URL(`../../cases/files/${name}`, import.meta.url), 'utf8'));
  test.each(read('expected.json').projects.filter(({ file }) => file.includes('half-barrier')))(
    '$file',
    ({ file, findings }) => {
      const all = layoutFindings(parseProject(read(file)));
      for (const { measured, ...rest } of findings) {
        const wanted = { ...rest, ...(measured && { measured: expect.closeTo(measured, 3) }) };
        expect(all.filter(({ rule, side }) => rule === rest.rule && side === rest.side)).toMatchObject([
          wanted,
        ]);
      }
    },
  );
});

describe('full barriers', () => {
  const mcb = { type: 'mcb', road: { footways } };
  const cover = (site) => found(site, 'full-barrier-cover', { side: 'start' });
  test.each([
    [{ offset: 2.3, length: 5.55 }, 0, 'pass'],
    [{ offset: 2.3, length: 6 }, 0, 'pass'],
    [{ offset: 2.3, length: 5.549 }, 0.001, 'fail'],
    [{ offset: 1, length: 4 }, 0.8 + 0.25, 'fail'],
  ])('%o leaves %f m open', (values, open, status) => {
    expect(cover(barrier(values, mcb))).toMatchObject([{ status, measured: expect.closeTo(open, 9) }]);
  });

  test('one barrier grows to span the road, where one is allowed; none leaves it all open', () => {
    const one = changed('barrier.start.right', { present: false }, mcb);
    expect(cover(one)).toMatchObject([{ status: 'pass' }]);
    expect(statuses(one, 'required-equipment')).toEqual(['pass']);
    expect(statuses({ ...one, type: 'mcb-od' }, 'required-equipment')).toEqual(['fail']);
    expect(statuses({ ...one, standard: 'ie' }, 'required-equipment')).toEqual(['review']);
    expect(cover(barrier({ present: false }, one))).toMatchObject([{ status: 'fail', measured: 10.1 }]);
  });

  test('barriers out of line are queried', () => {
    const site = barrier({ setback: 5 }, changed('barrier.start.right', { setback: 3 }, mcb));
    expect(cover(site)).toMatchObject([{ status: 'review', measured: 2 }, { status: 'pass' }]);
  });

  test('a skirt is needed in Ireland, and where animals cross', () => {
    const bare = barrier({ skirt: false }, mcb);
    expect(statuses(bare, 'barrier-skirt', pick)).toEqual([]);
    expect(statuses({ ...bare, standard: 'ie' }, 'barrier-skirt', pick)).toEqual(['fail']);
    expect(statuses({ ...bare, trespassRisk: true }, 'barrier-skirt', pick)).toEqual(['fail']);
  });
});

describe('booms', () => {
  threshold('barrier-height', 'top', { site: (top) => barrier({ top }), pick, min: 0.9 });
  threshold('barrier-height', 'Irish top', {
    site: (top) => barrier({ top }, { standard: 'ie' }),
    pick,
    min: 0.84,
  });
  threshold('barrier-height', 'underside', {
    site: (underside) => barrier({ underside }),
    pick: { item: `${id}:underside` },
    max: 1,
  });
  threshold('barrier-lean', 'lean', { site: (lean) => barrier({ lean }), pick, min: 5, max: 10 });
  threshold('barrier-lamps', 'tip lamp', {
    site: (value) => barrier({ length: 4, lamps: [2, 4 - value] }),
    pick: { item: `${id}:tip` },
    max: 0.15,
  });

  test('a skirt excuses a high underside; nothing excuses a shallow boom', () => {
    expect(statuses(barrier({ underside: 1.2, skirt: true }), 'barrier-height', { side: 'start' })).toEqual([
      'pass',
    ]);
    expect(
      statuses(barrier({ top: 1, underside: 0.876 }), 'barrier-height', { item: `${id}:depth` }),
    ).toEqual(['fail']);
  });

  test.each([
    ['gb', 6, [3, 5.9], 'pass'],
    ['gb', 6.001, [3, 5.9], 'fail'],
    ['ie', 7, [3, 6.9], 'pass'],
    ['gb', 4, [3.9], 'fail'],
    ['gb', 4, [3.9, 3.9], 'fail'],
    ['gb', 4, [3.9, 5], 'fail'],
  ])('in %s a %f m boom with lamps at %j is a %s', (standard, length, lamps, status) => {
    expect(statuses(barrier({ length, lamps }, { standard }), 'barrier-lamps', pick)).toEqual([status]);
  });

  // The boom is 125 mm deep on a pivot 937.5 mm up.
  const reach = (height, lean) => (height - 0.9375) * tan(lean) + 0.0625 / cos(lean);
  threshold('raised-barrier-clearance', 'long boom', {
    site: (value) => barrier({ lean: 10, length: 6, offset: value + reach(5, 10) }),
    pick: { item: `${id}:carriageway` },
    min: 0.45,
  });
  threshold('raised-barrier-clearance', 'boom under 5 m', {
    site: (value) => barrier({ lean: 10, length: 3, offset: value + 3 * sin(10) + 0.0625 * cos(10) }),
    pick: { item: `${id}:carriageway` },
    min: 0.45,
  });
  threshold('raised-barrier-clearance', 'footway', {
    site: (value) => barrier({ lean: 10, offset: 1.8 + value + reach(2, 10) }, { road: { footways } }),
    pick: { item: `${id}:footway` },
    min: 0.15,
  });

  // 3 m to the track's centre and 4 m up: the wire is 5 m from the foot.
  const wired = (value, track = { wireHeight: 4 }) =>
    barrier(
      { setback: 3 - 0.7175, length: 5 - 0.9375 - value },
      { track: { electrification: 'overhead', ...track } },
    );
  threshold('barrier-to-overhead-line', 'reach', {
    site: wired,
    pick,
    min: 0.15,
    outside: 'review',
    fixed: false,
  });
  test('the wire height is needed only where the boom could reach the track', () => {
    expect(statuses(wired(0, {}), 'barrier-to-overhead-line', pick)).toEqual(['incomplete']);
    expect(statuses(wired(2.2, {}), 'barrier-to-overhead-line', pick)).toEqual(['pass']);
    expect(found({}, 'barrier-to-overhead-line')).toEqual([]);
  });
});

describe('structure gauge', () => {
  threshold('structure-gauge', 'machine', {
    site: (value) => barrier({ setback: value + 0.25 }),
    pick,
    min: 1.624,
  });
  threshold('structure-gauge', 'tip at an acute skew', {
    site: (value) =>
      barrier(
        { offset: 1, length: 6.25, setback: (value + 2 * cos(40)) / sin(40) },
        { skew: 40, structureGauge: 2 },
      ),
    pick,
    min: 2,
  });

  test('a barrier across the railway fails, though it is far from every rail', () => {
    expect(found(barrier({ setback: -9 }), 'structure-gauge', pick)).toMatchObject([
      { status: 'fail', measured: expect.closeTo(-9.25, 9) },
    ]);
  });

  test('signs, fences and boards count too, against every track', () => {
    const failing = (site) => found(site, 'structure-gauge', { status: 'fail' }).map(({ item }) => item);
    expect(failing(changed('sign.end.left.1', { setback: 1.6 }))).toEqual(['sign.end.left.1']);
    const track = { equipment: { 'indicator.start': { offset: 3 } } };
    expect(failing({ type: 'abcl', tracks: 2, track })).toEqual(['indicator.start.track1']);
  });

  test('outside a curve, the nearest part of a boom lies between its ends', () => {
    const elements = [
      {
        kind: 'arc',
        start: { x: -50 * Math.sin(1), y: 50 - 50 * Math.cos(1) },
        bearing: 90 + 180 / Math.PI,
        length: 100,
        radius: 50,
      },
    ];
    const site = barrier({ setback: 2, offset: 5, length: 16 }, { track: { alignment: { elements } } });
    expect(found(site, 'structure-gauge', pick)[0].measured).toBeCloseTo(2, 7);
  });
});

describe('gates', () => {
  const uwc = { type: 'uwc', road: { width: 4 } };
  const gate = (values, site = uwc) => changed('gate.start.left', values, site);
  threshold('gateway', 'clear width', {
    site: (length) => gate({ length }),
    pick: { side: 'start', item: undefined },
    min: 4.9,
  });
  threshold('gateway', 'one post', {
    site: (offset) => gate({ offset, length: 6 }),
    pick: { side: 'start', item: 'left' },
    min: 0.45,
  });
  const wicket = (type) => (length) => changed('wicket.start.left', { length }, { type, road: { width: 3 } });
  threshold('gateway', 'footpath', { site: wicket('footpath'), pick: { item: 'wicket.start.left' }, min: 1 });
  threshold('gateway', 'bridleway', {
    site: wicket('bridleway'),
    pick: { item: 'wicket.start.left' },
    min: 1.5,
  });
  threshold('gate-position', 'Ireland', {
    site: (value) => gate({ setback: 3 + value }, { ...uwc, standard: 'ie' }),
    pick: { side: 'start' },
    min: 0,
  });

  test('the two sides must match, and a pair of leaves must meet', () => {
    expect(found(gate({ length: 5.2 }), 'gateway', { status: 'fail' })).toMatchObject([
      {
        item: 'gateways:alike',
        side: 'start',
        measured: expect.closeTo(5.2, 9),
        max: expect.closeTo(4.9, 9),
      },
    ]);
    expect(found(wicket('footpath')(1.4), 'gateway', { status: 'fail' })).toMatchObject([
      { item: 'wickets:alike' },
    ]);
    expect(found(gate({ length: 3.5 }, { type: 'mcg' }), 'gateway', { status: 'fail' })).toMatchObject([
      { measured: expect.closeTo(0.2, 9) },
    ]);
  });

  test('a wicket moved off its path is queried', () => {
    const at = (offset) =>
      statuses(changed('wicket.start.left', { offset }, { type: 'footpath', road: { width: 1 } }), 'gateway');
    expect([0.7, 0.701, -0.5, -0.501].map((offset) => at(offset).includes('review'))).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  test('a wicket beside the road needs its twin', () => {
    const one = changed('wicket.start.left', { present: true }, uwc);
    expect(statuses(one, 'gateway')).toContain('review');
    expect(statuses(changed('wicket.end.right', { present: true }, one), 'gateway')).not.toContain('review');
  });
});
