import { describe, expect, test } from 'vitest';
import { placer } from '../../src/model/mesh/placement.ts';
import { modelOf } from '../../src/model/model.ts';
import { ownerOf } from '../../src/model/piece.ts';
import { CROSSING_TYPES } from '../../src/project/terms.ts';
import { buildSite } from '../../src/site/build.ts';
import { allEquipment } from '../../src/site/layout/equipment.ts';
import { layoutOf } from '../../src/site/layout/layout.ts';
import { straightProject } from '../support/sites.ts';
import { heightsAt, levelProfile, named, topAt, verticesOf } from './probes.ts';

const modelFor = (options) => modelOf(buildSite(straightProject(options)));
const box = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];

test.each(CROSSING_TYPES)('%s at 40° has all its equipment, and every number is finite', (type) => {
  const site = buildSite(straightProject({ type, skew: 40, standard: type === 'aoc' ? 'ie' : 'gb' }));
  const model = modelOf(site);
  const drawn = new Set(model.map((piece) => ownerOf(piece, 0)?.id));
  expect(allEquipment(layoutOf(site)).filter(({ id }) => !drawn.has(id))).toEqual([]);
  for (const { name, mesh, placement, instances = [] } of model) {
    expect(mesh.positions.every(Number.isFinite) && mesh.normals.every(Number.isFinite), name).toBe(true);
    expect(JSON.stringify([placement ?? 0, instances]), name).not.toContain('null');
  }
});

test('rails stand at the gauge, with the right one raised by the cant', () => {
  const { mesh } = named(modelFor({ track: { cant: 0.1, profile: levelProfile(50, 3000) } }), 'Up rails');
  expect(topAt(mesh, 20, 0.75)).toBeCloseTo(0, 2);
  expect(topAt(mesh, 20, -0.75)).toBeCloseTo(0.1, 2);
  expect(topAt(mesh, 20, 0.7)).toBeLessThan(-0.1);
});

test('sleepers are instances of one mesh', () => {
  const sleepers = modelFor({}).filter(({ name }) => name === 'Up sleepers');
  expect(new Set(sleepers.map(({ mesh }) => mesh)).size).toBe(1);
  expect(sleepers.flatMap(({ instances }) => instances).length).toBeGreaterThan(2000);
});

test('the road follows its profile, and the ground stays under it', () => {
  const profile = [
    [0, 8],
    [330, 8],
    [346, 10],
    [354, 10],
    [370, 8],
    [700, 8],
  ].map(([chainage, level]) => ({ chainage, level }));
  const model = modelFor({ road: { profile }, track: { profile: levelProfile(10, 3000) } });
  expect(topAt(named(model, 'Road').mesh, 0, -12)).toBeCloseTo(-1, 2);
  for (const y of [-200, -30, -12, -5, 5, 19])
    expect(topAt(named(model, 'Ground').mesh, 3, y)).toBeLessThan(topAt(named(model, 'Road').mesh, 3, y));
});

describe('a half barrier', () => {
  const site = buildSite(
    straightProject({ equipment: { 'barrier.start.left': { setback: 5, offset: 1, length: 4 } } }),
  );
  const boom = modelOf(site).find((piece) => piece.swing && ownerOf(piece, 0).id === 'barrier.start.left');

  test('has its tip where the project puts it', () => {
    const points = verticesOf(boom.mesh).map(placer(boom.placement));
    expect(Math.max(...points.map(([x]) => x))).toBeCloseTo(-3.25 - 1 + 4, 4);
    expect(boom.placement.at[1]).toBeCloseTo(-5 - 1.435 / 2, 4);
  });

  test('leans 5° to 10° towards the road when raised', () => {
    const [x, , z] = placer({ ...boom.placement, at: [0, 0, 0], pitch: boom.swing.pitch })([1, 0, 0]);
    expect(Math.abs((Math.atan2(x, z) * 180) / Math.PI - 7.5)).toBeLessThanOrEqual(2.5 + 1e-9);
  });
});

test('the right-hand barriers of a full-barrier crossing are its exits', () => {
  const booms = modelFor({ type: 'mcb', road: { width: 10 } }).filter(({ name }) => name.endsWith('barrier'));
  expect(booms.length).toBe(4);
  for (const boom of booms) expect(boom.swing.exit).toBe(ownerOf(boom, 0).id.endsWith('right'));
});

test('a site on the national grid is modelled as finely as one at the origin', () => {
  const at = (east, north) => {
    const line = (...points) => ({ points: points.map(([x, y]) => ({ x: x + east, y: y + north })) });
    const model = modelFor({
      road: { alignment: line([-90, -200], [90, 200]) },
      track: { alignment: line([-900, 0], [900, 0]) },
    });
    return ['Up rails', 'Rails in the road'].flatMap((name) => [...named(model, name).mesh.positions]);
  };
  const [near, far] = [at(0, 0), at(651_234.567, 1_187_654.321)];
  expect(far.length).toBe(near.length);
  expect(Math.max(...far.map((value, i) => Math.abs(value - near[i])))).toBeLessThan(1e-4);
});

describe('obstacles', () => {
  const obstacles = [
    { kind: 'building', outline: box(20, 10, 8), height: 6 },
    { kind: 'hedge', outline: box(-40, 10, 6), height: 2 },
    { kind: 'building', outline: box(40, 10, 8), height: 4 },
  ];

  test('are tested at their true height, and their likenesses are no higher', () => {
    const model = modelFor({ obstacles, sighting: { growth: 0.5 } });
    expect(topAt(named(model, 'Buildings as tested').mesh, 21, 12)).toBeCloseTo(6);
    expect(topAt(named(model, 'Vegetation as tested').mesh, -40.3, 12)).toBeCloseTo(2.5);
    expect(Math.max(...verticesOf(named(model, 'Buildings').mesh).map(([, , z]) => z))).toBeCloseTo(6);
  });

  test('are cut down inside a clearance and nowhere else', () => {
    const { mesh } = named(
      modelFor({ obstacles, clearances: [{ outline: box(-43, 7, 6), level: 0.8 }] }),
      'Vegetation as tested',
    );
    expect(topAt(mesh, -37.1, 12)).toBeCloseTo(0.8);
    expect(topAt(mesh, -36.9, 12)).toBeCloseTo(2);
    expect(heightsAt(mesh, -41, 12)).toEqual([]);
  });

  test('each own their triangles', () => {
    const piece = named(modelFor({ obstacles }), 'Buildings');
    expect(ownerOf(piece, 0)).toEqual({ kind: 'obstacle', index: 0 });
    expect(ownerOf(piece, piece.mesh.indices.length / 3 - 1)).toEqual({ kind: 'obstacle', index: 2 });
  });
});

test('an edit rebuilds only what it touches', () => {
  const obstacles = Array.from({ length: 60 }, (_, i) => ({ outline: box(20 + 5 * i, 10, 2), height: 2 }));
  const project = straightProject({ obstacles });
  const rebuiltBy = (change) => {
    const before = new Set(modelOf(buildSite(project)));
    return modelOf(buildSite({ ...project, ...change })).filter((piece) => !before.has(piece));
  };
  const moved = rebuiltBy({ obstacles: project.obstacles.with(30, { outline: box(0, 50, 3), height: 2 }) });
  expect(moved.map(({ name }) => name)).toEqual(['Obstacles']);
  const lengthened = rebuiltBy({ equipment: { 'barrier.start.left': { length: 3 } } });
  expect(new Set(lengthened.map((piece) => ownerOf(piece, 0).id))).toEqual(new Set(['barrier.start.left']));
});
