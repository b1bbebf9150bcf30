import { describe, expect, test } from 'vitest';
import { distance } from '../../../geometry/vector.ts';
import { alignmentOf, profileOf } from '../../../src/project/alignments.ts';
import { hasRealFiles, realFile } from '../../support/paths.ts';
import { dxf, read, readPath } from '../import/samples.ts';

const linesOf = (...args) => read(dxf(...args)).layers.flatMap(({ centreLines }) => centreLines);
const planOf = (...args) => alignmentOf(linesOf(...args)[0].alignment);
const expectThrough = (alignment, points, tolerance = 1e-6) => {
  for (const [x, y] of points)
    expect(alignment.project({ x, y }).distance, `${x}, ${y}`).toBeLessThan(tolerance);
};
const SEMICIRCLE = 'LWPOLYLINE 90=2 10=10 20=0 42=1 10=30 20=0';

describe('line work', () => {
  test('a positive bulge turns left', () => {
    expect(planOf([SEMICIRCLE]).length).toBeCloseTo(10 * Math.PI, 9);
    expectThrough(planOf([SEMICIRCLE]), [[20, -10]]);
    expectThrough(planOf(['POLYLINE', 'VERTEX 10=10 20=0 42=-1', 'VERTEX 10=30 20=0', 'SEQEND']), [[20, 10]]);
  });

  test('a mirrored entity or block keeps its bulge on the same side', () => {
    expectThrough(planOf([`${SEMICIRCLE} 210=0 220=0 230=-1`]), [
      [-20, -10],
      [-30, 0],
    ]);
    expectThrough(planOf(['ARC 10=20 20=0 40=10 50=0 51=90 230=-1']), [
      [-30, 0],
      [-26, 8],
    ]);
    expectThrough(planOf(['INSERT 2=B 10=0 20=0 41=-1'], { blocks: { B: [SEMICIRCLE] } }), [[-20, -10]]);
  });

  test('pieces drawn either way join into one line, which runs straight on past a branch', () => {
    const [main, branch] = linesOf([
      'LINE 10=0 20=0 11=100 21=0',
      'LINE 10=100 20=0 11=120 21=-40',
      'LINE 10=150 20=90 11=150 21=50',
      'LWPOLYLINE 10=150 20=50 42=-0.41421356237 10=100.002 20=0',
    ]);
    expect(main.length).toBeCloseTo(140 + 25 * Math.PI, 2);
    expectThrough(alignmentOf(main.alignment), [[130, 10]], 0.002);
    expect(branch.length).toBeCloseTo(Math.hypot(20, 40), 9);
  });

  test('a line drawn twice does not double back', () => {
    expect(linesOf(['LINE 10=0 20=0 11=100 21=0', 'LINE 10=100 20=0 11=0 21=0'])[0].length).toBe(100);
  });

  test('nested blocks are moved, turned and scaled, and pass on their layer', () => {
    const blocks = {
      'Inner 10=1 20=0': ['LINE 8=0 10=1 20=0 11=6 21=0'],
      Outer: ['INSERT 8=0 2=INNER 10=10 20=0 41=2 42=2 50=90'],
    };
    const [layer] = read(dxf(['INSERT 8=Fence 2=Outer 10=500 20=700 50=90 71=2 45=100'], { blocks })).layers;
    expect(layer).toMatchObject({
      name: 'Fence',
      lines: [
        [
          [500, 710],
          [490, 710],
        ],
        [
          [400, 710],
          [390, 710],
        ],
      ],
    });
  });

  test('ellipses and splines are followed within a millimetre', () => {
    const onEllipse = [0.3, 1, 2, 4].map((t) => [30 * Math.cos(t), 10 * Math.sin(t)]);
    expectThrough(
      planOf(['ELLIPSE 10=0 20=0 11=30 21=0 40=0.333333333 41=0 42=6.2831853']),
      onEllipse,
      0.001,
    );
    expectThrough(
      planOf(['INSERT 2=B 10=0 20=0 41=3'], { blocks: { B: ['CIRCLE 10=0 20=0 40=10'] } }),
      onEllipse,
      0.001,
    );
    const quarter = planOf([
      `SPLINE 71=2 40=0 40=0 40=0 40=1 40=1 40=1 10=50 20=0 41=1 10=50 20=50 41=${Math.SQRT1_2} 10=0 20=50 41=1`,
    ]);
    expectThrough(
      quarter,
      [
        [30, 40],
        [48, 14],
      ],
      0.001,
    );
    expect(quarter.poseAt(20).curvature).toBeCloseTo(1 / 50, 4);
    // A natural spline through three points rises 11/16 of the way at its first quarter.
    expectThrough(
      planOf(['SPLINE 11=0 21=0 11=40 21=16 11=80 21=0']),
      [
        [20, 11],
        [40, 16],
      ],
      0.001,
    );
  });

  test('what is not used is counted', () => {
    const { layers, leftOut } = read(
      dxf(['HATCH 8=A', `${SEMICIRCLE} 67=1`, `${SEMICIRCLE} 8=Old_Road`, 'INSERT 2=Gone 10=0 20=0'], {
        tables: ['LAYER 2=OLD_ROAD 70=1'],
      }),
    );
    expect(leftOut).toEqual([
      '1 HATCH entity, 1 entity in paper space, 1 reference to another drawing or a missing block.',
    ]);
    expect(layers).toMatchObject([{ role: 'none' }]);
  });
});

describe('levels', () => {
  test('a 3D line gives a profile; a flat one, or one with a vertex left at 0, gives none', () => {
    const line = (...levels) =>
      linesOf(['POLYLINE 70=8', ...levels.map((z, i) => `VERTEX 10=${i * 20} 20=0 30=${z}`), 'SEQEND'])[0];
    expect(profileOf(line(50, 51, 53).profile).levelAt(30)).toBe(52);
    for (const { profile, assumed } of [line(50, 50, 50), line(50, 0, 51)])
      expect([profile, assumed.length]).toEqual([undefined, 1]);
  });

  test('a point at 0 takes the level written beside it, and only that', () => {
    const { layers } = read(
      dxf(
        [
          'POINT 8=S 10=0 20=0 30=0',
          'MTEXT 8=T 10=0.3 20=0.2 40=0.25 1={\\fArial|b0;\\C1;52.317}',
          'POINT 8=S 10=1.4 20=0',
          'POINT 8=S 10=9 20=0 30=51.5',
          'POINT 8=S 10=20 20=0',
          'TEXT 8=T 10=20 20=0 40=0.25 1=104',
          'INSERT 8=S 2=X 10=30 20=0',
          'ATTRIB 10=30.2 20=0 40=0.25 1=+50,25',
          'SEQEND',
        ],
        { blocks: { X: [] } },
      ),
    );
    expect(layers[0].levels).toEqual([
      { x: 0, y: 0, z: 52.317 },
      { x: 9, y: 0, z: 51.5 },
      { x: 30, y: 0, z: 50.25 },
    ]);
  });
});

test.each([
  [6, 500, undefined, 500, 0],
  [1, 500, undefined, 500, 1],
  [0, 500, undefined, 500, 1],
  [4, 500, undefined, 500, 1],
  [4, 500_000, undefined, 500, 1],
  [2, 1000, undefined, 304.8, 1],
  [6, 1000, 'in', 25.4, 0],
])('with $INSUNITS %d, a line of %d read as %s is %d m', (units, size, given, length, doubts) => {
  const { layers, assumed } = read(dxf([`LINE 10=0 20=0 11=${size} 21=0`], { units }), { units: given });
  expect(layers[0].centreLines[0].length).toBeCloseTo(length, 9);
  expect(assumed).toHaveLength(doubts);
});

test('names are read in the code page that the header gives', () => {
  const text = dxf(['POINT 8=\xc4\xee\xec_\\U+0177 10=0 20=0'], { units: '6 9=$DWGCODEPAGE 3=ANSI_1251' });
  expect(read(Buffer.from(text, 'latin1')).layers[0].name).toBe('Дом_ŷ');
});

describe('refusals', () => {
  const tower = (depth, copies) =>
    Object.fromEntries(
      Array.from({ length: depth }, (_, i) => [`B${i}`, Array(copies).fill(`INSERT 2=B${i + 1} 10=0 20=0`)]),
    );
  test.each([
    [dxf(['INSERT 2=A 10=0 20=0'], { blocks: { A: ['INSERT 2=A 10=0 20=0'] } }), /"A" contains itself/],
    [dxf(['INSERT 2=B0 10=0 20=0'], { blocks: tower(40, 1) }), /nested more than 32/],
    [dxf(['INSERT 2=B0 10=0 20=0'], { blocks: tower(12, 10) }), /more than 2000000 vertices/],
    [dxf(['INSERT 2=A 10=0 20=0 70=30000 71=30000'], { blocks: { A: [] } }), /more than 2000000 vertices/],
    [dxf([SEMICIRCLE]).slice(0, -20), /stops before the end/],
    [dxf(['LINE 10=0 20=1,5 11=9 21=0']), /line \d+: this LINE has "1,5"/],
    [dxf(['LWPOLYLINE 90=3 10=0 20=0 10=5 20=5']), /lacks some of its vertices/],
  ])('case %#', (text, message) => expect(() => read(text)).toThrow(message));
});

describe.skipIf(!hasRealFiles)("other people's drawings", () => {
  const designed = (name) => readPath(realFile(`landxml/${name}`)).layers[0].centreLines[0];
  const drawn = (name, layer) =>
    readPath(realFile(`dxf/${name}`)).layers.find((other) => other.name === layer).centreLines[0];

  test.each([
    ['Ferrovia_Principale', 0.02],
    ['_CIVIL_CONSTRUCTION (invisible)', 0.005],
  ])('the layer %s follows the same railway as its LandXML', (layer, tolerance) => {
    const line = alignmentOf(drawn('rail-stn01-2d.dxf', layer).alignment);
    const design = alignmentOf(designed('bsi-stn01-rail.xml').alignment);
    expect(line.length).toBeCloseTo(design.length, 2);
    for (let at = 0; at < line.length; at += 3)
      expect(distance(line.pointAt(at), design.pointAt(design.start + at))).toBeLessThan(tolerance);
  });

  test('a 3D polyline in a block has the levels of its LandXML', () => {
    const [{ profile }, design] = [
      drawn('rail-stn02-3d.dxf', 'Asse1_Ferrovia_Tracciato'),
      designed('bsi-stn02-rail.xml'),
    ];
    for (let at = 0; at < 1029; at += 10)
      expect(profileOf(profile).levelAt(at)).toBeCloseTo(profileOf(design.profile).levelAt(at - 153.1), 2);
  });
});
