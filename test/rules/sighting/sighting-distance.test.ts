import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../src/project/edit.ts';
import { parseProject } from '../../../src/project/parse.ts';
import { rectangle, terrainFrom } from '../../support/ground.ts';
import { straightProject } from '../../support/sites.ts';
import { findingsOf, MPH, onBothSides } from './findings.ts';

const EYE = 2.7175;
const NEEDED = (60 * MPH * 5.435) / 1.2;
const footpath = (options) => straightProject({ type: 'footpath', ...options });
const view = (project, terrain = undefined, which = {}) =>
  findingsOf('sighting-distance', project, { side: 'start', from: 'end', track: 'Up', ...which }, terrain)[0];

/** Its corner is half way from the south eye to the track, so it ends the view at twice its easting. */
const hut = (distance, more = {}) => ({
  name: 'Hut',
  outline: rectangle(distance / 2, -6, distance / 2 + 3, -EYE / 2),
  height: 3,
  ...more,
});

test.each([
  [-0.001, 'fail'],
  [0, 'pass'],
  [0.001, 'pass'],
])('a view %f m longer than is needed: %s', (spare, status) => {
  const finding = view(footpath({ obstacles: [hut(NEEDED + spare)] }));
  expect(finding.status).toBe(status);
  expect(finding.measured).toBeCloseTo(NEEDED + spare, 6);
  expect(finding.min).toBeCloseTo(NEEDED, 9);
});

test('a short view names its blocker, and gives the speed and the whistle board that would do', () => {
  const { message, cure, evidence } = view(footpath({ obstacles: [hut(100)] }));
  expect(message).toMatch(
    /hidden by Hut, 50 m from the eye, at 50\.0, -1\.4; it stands up to 1\.65 m above.*1 obstacle and no terrain/,
  );
  // 100 m in 4.529 s is 49.4 mph; 4.529 s ÷ (1/26.82 - 1/330) is 132.2 m.
  expect(cure).toMatch(/limit trains to 49 mph.*whistle board 133 m out/);
  expect(evidence[0]).toMatchObject({ kind: 'view', blocker: { name: 'Hut', obstacle: 0 } });
});

test('a train glimpsed beyond a post does not count, but is shown', () => {
  const post = { outline: rectangle(30, -1.5, 30.2, -EYE / 2) };
  const { measured, status, evidence } = view(footpath({ obstacles: [post] }));
  expect([status, Number(measured.toFixed(6))]).toEqual(['fail', 60]);
  expect(evidence.filter(({ kind }) => kind === 'stretch').map(({ state }) => state)).toEqual([
    'visible',
    'hidden',
    'visible',
  ]);
});

test('other warnings turn a failure into a review, never a pass', () => {
  const obstacles = [hut(100)];
  const whistle = (distance) => ({ equipment: { 'whistle-board.end': { present: true, distance } } });
  const options = [
    { equipment: onBothSides('light') },
    { equipment: onBothSides('telephone') },
    { track: whistle(140) },
    { track: whistle(120) },
  ];
  expect(options.map((more) => view(footpath({ obstacles, ...more })).status)).toEqual([
    'review',
    'review',
    'review',
    'fail',
  ]);
});

test('a distance measured on site replaces the computed one, and is marked', () => {
  const measured = (distance) => ({ measured: [{ side: 'start', track: 'Up', from: 'end', distance }] });
  expect(view(footpath({ sighting: measured(90) }))).toMatchObject({ status: 'fail', measured: 90 });
  const finding = view(footpath({ sighting: measured(200), obstacles: [hut(50)] }));
  expect(finding).toMatchObject({ status: 'pass', message: expect.stringContaining('measured on site') });
  const renamed = footpath({ sighting: measured(90), track: { name: 'Main' } });
  expect(findingsOf('sighting-data', renamed)).toMatchObject([{ status: 'incomplete' }]);
});

describe('missing data is never a pass', () => {
  const flat = (east, level = () => 20) => terrainFrom(level, [-150, -20, east, 20]);
  const named = (options = {}) => footpath({ terrain: { file: 'made-up.asc' }, ...options });

  test('no speed, or a track that stops short', () => {
    expect(view(footpath({ track: { speed: undefined } })).status).toBe('incomplete');
    const alignment = {
      points: [
        { x: -500, y: 0 },
        { x: 100, y: 0 },
      ],
    };
    expect(view(footpath({ track: { alignment } }))).toMatchObject({
      status: 'incomplete',
      measured: expect.closeTo(100, 6),
    });
    expect(view(footpath({ track: { alignment }, obstacles: [hut(80)] })).status).toBe('fail');
  });

  test('terrain that is not loaded, stops short, or has an empty cell', () => {
    expect(view(named())).toMatchObject({
      status: 'incomplete',
      message: expect.stringContaining('has not been loaded'),
    });
    expect(view(named(), flat(122)).status).toBe('pass');
    expect(view(named(), flat(121))).toMatchObject({
      status: 'incomplete',
      measured: expect.closeTo(121, 2),
    });
    const holed = flat(150, (x, y) => (x === 20 && y === -1 ? NaN : 20));
    expect(view(named(), holed).status).toBe('incomplete');
    expect(view(named({ obstacles: [hut(100)] }), holed).status).toBe('fail');
  });

  test('a profile on a higher datum than the terrain', () => {
    const raised = (level) =>
      named({ track: { profile: [0, 3000].map((chainage) => ({ chainage, level })) } });
    expect(findingsOf('sighting-data', raised(21), {}, flat(150))).toEqual([]);
    expect(findingsOf('sighting-data', raised(21.01), {}, flat(150))).toMatchObject([{ status: 'review' }]);
  });

  test('terrain on some other grid', () => {
    const far = terrainFrom(() => 20, [486_000, 309_000, 486_010, 309_010]);
    const finding = view(named(), far);
    expect(finding).toMatchObject({
      status: 'incomplete',
      cure: expect.stringContaining('coordinate system'),
    });
    expect(JSON.stringify(finding)).not.toMatch(/null|NaN/);
  });
});

describe('levels without terrain', () => {
  const profile = (...points) => points.map(([chainage, level]) => ({ chainage, level }));

  test('a rising track does not lift the train over a hut on the same slope', () => {
    const track = { profile: profile([0, 25], [3000, 175]) };
    expect(view(footpath({ track, obstacles: [hut(100, { height: 1.4 })] })).measured).toBeCloseTo(100, 4);
    expect(view(footpath({ track, obstacles: [hut(100, { height: 1.1 })] })).status).toBe('pass');
  });

  test('a crest in the track hides the train where the closed form says', () => {
    // From 1.5 m, over a level 50 m and then a fall of 5%: 1.5 (1 - s/50) = 1.2 - 0.05 (s - 50) at s = 110.
    const track = { profile: profile([0, 100], [1550, 100], [3000, 100 - 72.5]) };
    const finding = view(footpath({ track }));
    expect(finding).toMatchObject({
      status: 'fail',
      message: expect.stringContaining('the formation of Up'),
    });
    expect(finding.measured).toBeCloseTo(110, 1);
    expect(finding.fix).toBeUndefined();
  });
});

describe('what if', () => {
  test('a hedge grows up and out, and a wall does not', () => {
    const low = (kind, growth) =>
      view(footpath({ obstacles: [hut(100, { kind, height: 1.1 })], sighting: { growth } })).status;
    expect([low('hedge', 0), low('hedge', 0.4), low('wall', 0.4)]).toEqual(['pass', 'fail', 'pass']);
    const beside = { kind: 'hedge', outline: rectangle(10, -4, 20, -2.9), height: 3 };
    expect(
      [0.1, 0.8].map((growth) => view(footpath({ obstacles: [beside], sighting: { growth } })).status),
    ).toEqual(['pass', 'fail']);
  });

  test('a standing train hides the far track, from its near corner', () => {
    const project = footpath({
      tracks: 2,
      sighting: { standingTrain: { track: 'Up', from: 'end', distance: 20 } },
    });
    const far = view(project, undefined, { track: 'Down' });
    expect(far).toMatchObject({
      status: 'fail',
      message: expect.stringContaining('the train standing on Up'),
    });
    expect(far.measured).toBeCloseTo((20 * (EYE + 3.4)) / (EYE + 1.4), 6);
    expect(far.fix).toBeUndefined();
    expect(view(project).status).toBe('pass');
  });
});

describe('awkward sites', () => {
  test('an eye inside a building sees nothing, and is told so', () => {
    const finding = view(
      footpath({ obstacles: [{ name: 'Box', outline: rectangle(-2, -5, 2, -2), height: 4 }] }),
    );
    expect(finding).toMatchObject({
      status: 'fail',
      measured: 0,
      message: expect.stringContaining('The eye is inside Box'),
    });
  });

  test('an outline that crosses itself still hides, and is reported', () => {
    const project = footpath({
      obstacles: [
        {
          outline: [
            [50, -EYE / 2],
            [53, -6],
            [53, -2],
            [50, -6],
          ],
        },
      ],
    });
    expect(view(project).measured).toBeCloseTo(100, 6);
    expect(findingsOf('sighting-data', project)).toMatchObject([
      { status: 'review', message: expect.stringContaining('crosses itself') },
    ]);
  });

  test('an outline of one repeated point hides nothing', () => {
    const obstacles = [
      {
        kind: 'tree',
        outline: [
          [9, -30],
          [9, -30],
          [9, -30],
        ],
      },
    ];
    expect(view(footpath({ obstacles, sighting: { growth: 1 } })).status).toBe('pass');
  });
});

test('moving, turning and reversing a curved site changes no view', () => {
  const build = (turn, east, reversed) => {
    const at = (x, y) => [
      east + x * Math.cos(turn) - y * Math.sin(turn),
      east / 2 + x * Math.sin(turn) + y * Math.cos(turn),
    ];
    const line = (...points) => {
      const placed = points.map(([x, y, curve]) => ({ x: at(x, y)[0], y: at(x, y)[1], ...curve }));
      return { points: reversed ? placed.reverse() : placed };
    };
    return parseProject({
      ...footpath({}),
      road: { alignment: line([-30, -100], [30, 100]) },
      tracks: [
        {
          speed: '90 mph',
          alignment: line([-900, 0], [150, 0, { radius: 500, transition: 40 }], [900, 400]),
        },
      ],
      obstacles: [rectangle(90, 9, 90.2, 9.2), rectangle(-44, -6, -40, -1.8)].map((outline) => ({
        outline: outline.map(([x, y]) => at(x, y)),
        height: 2,
      })),
    });
  };
  const distances = (project) => findingsOf('sighting-distance', project).map(({ measured }) => measured);
  const original = distances(build(0, 0, false));
  expect(original.filter((distance) => distance < 300)).toHaveLength(3);
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 628 }),
      fc.integer({ min: 0, max: 700_000 }),
      fc.boolean(),
      (turn, east, reversed) => {
        const moved = distances(build(turn / 100, east, reversed));
        (reversed ? moved.reverse() : moved).forEach((distance, i) =>
          expect(distance).toBeCloseTo(original[i], 4),
        );
      },
    ),
    { numRuns: 20 },
  );
});

test('the fix clears any obstacles, grown or not, and only as low as it must', () => {
  const metre = (min, max) => fc.noBias(fc.integer({ min: min * 10, max: max * 10 })).map((n) => n / 10);
  const obstacle = fc.tuple(
    metre(5, 90),
    metre(-4, 0),
    metre(0.1, 40),
    metre(0.1, 3),
    fc.constantFrom(1.6, 4, undefined),
  );
  fc.assert(
    fc.property(
      fc.array(obstacle, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(0, 0.3),
      (specs, growth) => {
        const obstacles = specs.map(([x, y, long, wide, height]) => ({
          kind: 'hedge',
          outline: rectangle(x, y, x + long, y + wide),
          height,
        }));
        const project = footpath({ obstacles, sighting: { growth } });
        const { status, fix } = view(project);
        fc.pre(status === 'fail');
        const cleared = applyEdits(project, fix.edits);
        expect(view(parseProject(cleared)).status).toBe('pass');
        for (const { level } of cleared.clearances) expect(level).toBeGreaterThanOrEqual(1.2 - 0.11 - growth);
      },
    ),
  );
});
