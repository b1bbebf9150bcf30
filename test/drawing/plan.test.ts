import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatMileage } from '../../src/drawing/mileage.ts';
import { flattened, itemAt } from '../../src/drawing/paths.ts';
import { planDrawing } from '../../src/drawing/plan/plan.ts';
import { viewAbout } from '../../src/drawing/sheet/fit.ts';
import { FACES } from '../../src/drawing/signs/faces.ts';
import { labelAt, textCorners } from '../../src/drawing/text.ts';
import { findingKey } from '../../src/findings/finding.ts';
import { buildSite, checkProject } from '../../src/index.ts';
import { CROSSING_TYPES } from '../../src/project/terms.ts';
import { layoutOf } from '../../src/site/layout/layout.ts';
import { example } from '../support/exports.ts';
import { straightProject } from '../support/sites.ts';

const view = (pixel, centre = { x: 0, y: 0 }) => viewAbout(centre, { width: 1000, height: 700 }, pixel);
const contentOf = (draft) => ({ draft, site: buildSite(draft), findings: checkProject(draft).findings });
const on = ({ shapes }, layer, kind = 'path') =>
  shapes.filter((shape) => shape.layer === layer && shape.kind === kind);
const words = ({ shapes }) => shapes.flatMap((shape) => shape.text ?? []);
const blank = { format: 'levelcross', version: 1, type: 'ahb', road: {}, tracks: [] };
const track = (...points) => ({ ...blank, tracks: [{ alignment: { points } }] });

/** Two convex outlines are apart if some edge of one has all of the other outside it. */
const apart = (a, b) =>
  [
    [a, b],
    [b, a],
  ].some(([one, other]) =>
    one.some((p, i) => {
      const q = one[(i + 1) % 4];
      return other.every((r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x) <= 0);
    }),
  );

describe('labels', () => {
  const contents = [
    ...['skewed-half-barrier', 'open-blocked-zone', 'footpath-poor-sighting'].map(example),
    straightProject({
      type: 'abcl',
      skew: 40,
      tracks: 2,
      notes: [{ x: 3, y: 8, text: 'A long note '.repeat(9) }],
    }),
  ].map(contentOf);

  test('never overlap, stay in view and keep their size, at any zoom, pan, turn or focus', () => {
    const shift = fc.integer({ min: -300, max: 300 });
    const property = fc.property(
      fc.constantFrom(...contents),
      fc.integer({ min: -26, max: 4 }),
      shift,
      shift,
      fc.constantFrom(0, 0.7),
      fc.nat(),
      (content, zoom, dx, dy, turn, pick) => {
        const [pixel, { origin }] = [10 ** (zoom / 10), content.site];
        const focus = findingKey(content.findings[pick % content.findings.length]);
        const drawing = planDrawing(
          content,
          view(pixel, { x: origin.x + dx * pixel, y: origin.y + dy * pixel }),
          { turn, focus },
        );
        const labels = drawing.shapes.filter((shape) => shape.halo);
        const boxes = labels.map((label) => textCorners(label, pixel));
        const { minX, minY, maxX, maxY } = drawing.box;
        expect(labels.filter(({ size }) => size < 9)).toEqual([]);
        expect(
          boxes.flat().filter(({ x, y }) => !(x >= minX && x <= maxX && y >= minY && y <= maxY)),
        ).toEqual([]);
        const clashes = labels.flatMap((label, i) =>
          labels
            .slice(0, i)
            .flatMap((other, j) => (apart(boxes[i], boxes[j]) ? [] : `${label.text} / ${other.text}`)),
        );
        expect(clashes).toEqual([]);
      },
    );
    fc.assert(property, { numRuns: 150 });
  });
});

describe('evidence', () => {
  const finding = (rule, status, y) => ({
    rule,
    status,
    clause: '',
    message: '',
    evidence: [{ kind: 'dimension', from: { x: 5, y }, to: { x: 11, y }, label: `${rule} size` }],
  });
  const findings = [
    finding('crossing-length', 'info', 4),
    finding('lesser', 'pass', 6),
    finding('broken', 'fail', 8),
  ];
  const drawn = (options, pixel = 0.03) =>
    planDrawing({ draft: blank, findings }, view(pixel), { furniture: false, ...options });

  test('shows key dimensions and failures, which say so in a word', () => {
    expect(words(drawn()).sort()).toEqual(['Fail · broken size', 'crossing-length size']);
  });

  test('shows a focused finding, and keeps a failure in sight from far off', () => {
    expect(words(drawn({ focus: findingKey(findings[1]) }))).toContain('lesser size');
    expect(words(drawn({}, 2))).toEqual(['Fail · broken size']);
  });

  test('a label can be found by a click, and names its finding', () => {
    const drawing = drawn();
    const { at } = drawing.shapes.find(({ text }) => text === 'Fail · broken size');
    expect(labelAt(drawing, at).source).toEqual({ finding: findingKey(findings[2]), evidence: 0 });
    expect(labelAt(drawing, { x: at.x, y: at.y + 0.6 })).toBeUndefined();
  });
});

describe('tracks and roads', () => {
  // A quarter circle of 100 m about (-100, 100).
  const curved = track({ x: -500, y: 0 }, { x: 0, y: 0, radius: 100 }, { x: 0, y: 500 });
  const onCurve = { x: -100 + 100 * Math.SQRT1_2, y: 100 - 100 * Math.SQRT1_2 };

  test('rails are true arcs whose running edges are a gauge apart', () => {
    const points = on(planDrawing({ draft: curved }, view(0.01, onCurve)), 'rails').flatMap((rail) =>
      flattened(rail, 1e-5),
    );
    const radii = new Set(points.map(({ x, y }) => Math.hypot(x + 100, y - 100).toFixed(4)));
    expect([...radii].sort((a, b) => a - b)).toEqual(['99.2125', '99.2825', '100.7175', '100.7875']);
  });

  test('only what is in view is drawn, and detail drops with distance', () => {
    const long = { draft: track({ x: -50_000, y: 0 }, { x: 50_000, y: 0 }) };
    // 1000 pixels are 50 m, which is 77 sleepers.
    const near = on(planDrawing(long, view(0.05)), 'sleepers').length;
    expect(near).toBeGreaterThanOrEqual(77);
    expect(near).toBeLessThan(110);
    expect(on(planDrawing(long, view(2)), 'sleepers')).toEqual([]);
    expect(planDrawing(long, view(0.05, { x: 0, y: 900 }), { furniture: false }).shapes).toEqual([]);
  });

  test('a road alone is drawn, with its kerbs mitred at a corner', () => {
    const points = [
      { x: -10, y: 0 },
      { x: 0, y: 0 },
      { x: 0, y: 10 },
    ];
    const drawing = planDrawing(
      { draft: { ...blank, road: { width: 6, alignment: { points } } } },
      view(0.05),
    );
    const corners = on(drawing, 'kerbs').map((kerb) =>
      [kerb.points[1].x, kerb.points[1].y].map((value) => Number(value.toFixed(9))),
    );
    expect(corners).toEqual([
      [-3, 3],
      [3, -3],
    ]);
  });

  test('a curve that does not fit is drawn at its full size, and explained', () => {
    const drawing = planDrawing(
      { draft: track({ x: -20, y: 0 }, { x: 0, y: 0, radius: 100 }, { x: 0, y: 20 }) },
      view(0.3),
    );
    expect(words(drawing)).toContain('The 100 m radius curve does not fit');
    expect(on(drawing, 'rails').find(({ stroke }) => stroke === 'fail').points[0].x).toBeCloseTo(-100, 9);
  });

  test('hiding a layer hides its shapes and its labels', () => {
    const content = contentOf(straightProject());
    const layers = (hidden) =>
      new Set(planDrawing(content, view(0.04), { hidden }).shapes.map(({ layer }) => layer));
    expect([...layers([])]).toEqual(expect.arrayContaining(['signs', 'rails', 'sleepers']));
    expect([...layers(['signs', 'track'])].filter((layer) => /signs|rails|sleepers/.test(layer))).toEqual([]);
  });
});

describe('chainage', () => {
  const ticks = (spec, options) => {
    const alignment = {
      points: [
        { x: 0, y: 0 },
        { x: 1000, y: 0 },
      ],
      equations: spec.equations,
    };
    const draft = { ...blank, tracks: [{ alignment, mileage: spec.mileage }] };
    const labels = on(planDrawing({ draft }, view(0.5, { x: 500, y: 0 }), options), 'chainage', 'text');
    return Object.fromEntries(labels.map(({ text, at }) => [text, Number(at.x.toFixed(6))]));
  };

  test('follows an equation', () => {
    expect(ticks({ equations: [{ chainage: 450, ahead: 2030 }] })).toEqual({
      300: 300,
      400: 400,
      2100: 520,
      2200: 620,
      2300: 720,
    });
  });

  test('falls on round miles and chains', () => {
    // A mile is 1609.344 m and five chains are 100.584 m.
    expect(ticks({ mileage: 1109.344 }, { chainage: 'chains' })).toMatchObject({
      '1 mi 0 ch': 500,
      '1 mi 5 ch': 600.584,
      '0 mi 75 ch': 399.416,
    });
    expect(formatMileage(2 * 1609.344 - 0.1, 'yards')).toBe('2 mi 0 yd');
  });
});

test('a sign can be found by a click on its face', () => {
  const content = contentOf(straightProject({ tracks: 2 }));
  const drawing = planDrawing(content, view(0.04));
  const { at } = drawing.shapes.find(({ text }) => text === '777');
  const id = itemAt(drawing, { x: at.x, y: at.y + 25 * 0.04 });
  expect(layoutOf(content.site).posts.find((post) => post.id === id).diagram).toBe('777');
  expect(itemAt(drawing, { x: 0, y: 0 })).toBeUndefined();
});

test('every sign and board that a layout places has a picture or words', () => {
  const posts = ['gb', 'ie'].flatMap((standard) =>
    CROSSING_TYPES.flatMap(
      (type) =>
        layoutOf(
          buildSite(straightProject({ type, standard, tracks: 2, track: { electrification: 'overhead' } })),
        ).posts,
    ),
  );
  const bare = posts.filter(
    ({ kind, diagram, legend }) => /sign$|board/.test(kind) && !legend && !FACES[diagram],
  );
  expect(posts.length).toBeGreaterThan(100);
  expect([...new Set(bare.map(({ diagram }) => diagram))]).toEqual([]);
});

test('a short view is labelled on its own side of the crossing, when its end is out of sight', () => {
  const content = contentOf(example('footpath-poor-sighting'));
  const { origin } = content.site;
  const { shapes } = planDrawing(
    content,
    viewAbout({ x: origin.x + 50, y: origin.y }, { width: 970, height: 550 }, 0.205),
  );
  const failures = content.findings.filter(
    ({ rule, status }) => rule === 'sighting-distance' && status === 'fail',
  );
  expect(failures).toHaveLength(3);
  for (const finding of failures) {
    const { reached } = finding.evidence.find(({ kind }) => kind === 'view');
    const label = shapes.find(({ source }) => source?.finding === findingKey(finding));
    expect(Math.sign(label.at.x - origin.x)).toBe(Math.sign(reached.x - origin.x));
  }
});
