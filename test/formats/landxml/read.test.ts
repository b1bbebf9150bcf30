import { describe, expect, test } from 'vitest';
import { distance } from '../../../geometry/vector.ts';
import { readSurfaces } from '../../../src/formats/landxml/surfaces.ts';
import { alignmentOf, profileOf, statedChainage } from '../../../src/project/alignments.ts';
import { alignmentXml, landXml, lineXml, pointsXml, read } from '../import/samples.ts';

const STRAIGHT = lineXml([0, 0], [1000, 0]);
const lineOf = (geometry, rest, units, options) =>
  read(landXml(alignmentXml(geometry, rest), units), options).layers[0].centreLines[0];
const planOf = (geometry) => alignmentOf(lineOf(geometry).alignment);
const profileXml = (points, name = 'Design') =>
  `<Profile><ProfAlign name="${name}">${points}</ProfAlign></Profile>`;

describe('plan', () => {
  test('northing comes first, and feet become metres', () => {
    const { alignment } = lineOf(
      '<Line><Start>100 200 0</Start><End>100 4137 0</End></Line>',
      '',
      '<Imperial linearUnit="USSurveyFoot"/>',
    );
    expect(alignmentOf(alignment).length).toBeCloseTo(1200, 9);
    expect(alignment.elements[0].start.y).toBeCloseTo(120_000 / 3937, 9);
  });

  test.each([
    [
      'a quarter',
      `<Curve rot="ccw">${pointsXml({ Start: [0, 0], Center: [0, 50], End: [50, 50] })}</Curve>`,
      25,
    ],
    [
      'three quarters',
      `<Curve rot="cw">${pointsXml({ Start: [0, 0], Center: [0, 50], End: [50, 50] })}</Curve>`,
      75,
    ],
    [
      'a full circle',
      `<Curve rot="cw" length="314.159">${pointsXml({ Start: [0, 0], Center: [0, 50], End: [0, 0] })}</Curve>`,
      100,
    ],
    [
      'an arc with no centre',
      `<Curve rot="ccw" radius="50">${pointsXml({ Start: [0, 0], End: [50, 50] })}</Curve>`,
      25,
    ],
    [
      'a spiral of one radius',
      `<Spiral rot="ccw" radiusStart="50" radiusEnd="50">${pointsXml({ Start: [0, 0], PI: [50, 0], End: [50, 50] })}</Spiral>`,
      25,
    ],
  ])('%s has its length', (_, curve, timesPi) =>
    expect(planOf(curve).length).toBeCloseTo(timesPi * Math.PI, 6),
  );

  test('an arc of no length is passed over, and points may be referred to by name', () => {
    const nothing = `<Curve rot="cw" length="0">${pointsXml({ Start: [0, 0], Center: [0, 50], End: [0, 0] })}</Curve>`;
    const body = alignmentXml(
      `${nothing}<Line><Start pntRef="a"/><End pntRef="b"/></Line><Chain>b c</Chain>`,
    );
    const points =
      '<CgPoints><CgPoint name="a">0 0</CgPoint><CgPoint name="b">3 4</CgPoint><CgPoint name="c">3 14</CgPoint></CgPoints>';
    expect(read(landXml(points + body)).layers[0].centreLines[0].length).toBe(15);
  });

  const spiral = (type, [x, y], slope, length = 80) =>
    `<Spiral spiType="${type}" rot="ccw" length="${length}" radiusStart="INF" radiusEnd="200">${pointsXml({ Start: [0, 0], PI: [x - y / slope, 0], End: [x, y] })}</Spiral>`;
  // By the series for a clothoid that turns 0.2 radians in 80 m.
  const CLOTHOID_END = [
    80 * (1 - 0.2 ** 2 / 10 + 0.2 ** 4 / 216),
    80 * (0.2 / 3 - 0.2 ** 3 / 42 + 0.2 ** 5 / 1320),
  ];

  test('a cubic parabola whose stated length is along its tangent lies on its graph', () => {
    const { alignment, assumed } = lineOf(spiral('cubicParabola', [80, 80 ** 2 / 1200], 0.2));
    const { x, y } = alignmentOf(alignment).pointAt(50);
    expect(y).toBeCloseTo(x ** 3 / (6 * 200 * 80), 6);
    expect(assumed).toEqual([]);
  });

  test.each(['radioid', 'bloss'])(
    'a "%s" with the points of a clothoid is set out as one, and the user is told',
    (type) => {
      const { alignment, assumed } = lineOf(spiral(type, CLOTHOID_END, Math.tan(0.2)));
      expect(
        distance(alignmentOf(alignment).pointAt(80), { x: CLOTHOID_END[0], y: CLOTHOID_END[1] }),
      ).toBeLessThan(1e-5);
      expect(assumed.join()).toMatch(/set out as a clothoid/);
    },
  );

  test.each([
    [spiral('clothoid', CLOTHOID_END, Math.tan(0.2), 81), /line 2: Spiral misses the end/],
    [STRAIGHT + lineXml([1000.2, 0], [1100, 0]), /element 2: starts 0.200 m from/],
    [
      `<Curve rot="cw" length="78.54">${pointsXml({ Start: [0, 0], Center: [0, 50], End: [50, 50] })}</Curve>`,
      /states 78.540 m/,
    ],
    ['<Line><Start>0 0</Start><End>1O 5</End></Line>', /"1O" where a number should be/],
    [`${STRAIGHT}<Wiggle/>`, /Wiggle is not a kind/],
  ])('an alignment that contradicts itself is left out, with the reason (%#)', (geometry, reason) => {
    const { layers, leftOut, assumed } = read(landXml(alignmentXml(geometry)));
    expect(layers).toEqual([]);
    expect(leftOut.join()).toMatch(reason);
    expect(assumed.join()).toMatch(/could not be read/);
  });

  test('a file with no units is refused', () =>
    expect(() => read('<LandXML/>')).toThrow(/sample, line 1: LandXML does not give the unit/));

  test('equations count on from their chainage ahead, with or without an internal one', () => {
    const { alignment } = lineOf(
      STRAIGHT,
      '<StaEquation staInternal="100" staBack="NaN" staAhead="500"/><StaEquation staBack="700" staAhead="50" staIncrement="decreasing"/>',
    );
    expect([99, 100, 299, 310].map((at) => statedChainage(alignment, at))).toEqual([99, 500, 699, 40]);
  });
});

describe('levels', () => {
  test('an unsymmetrical parabola passes the textbook distance under its point', () => {
    const { profile } = lineOf(
      STRAIGHT,
      profileXml(
        '<PVI>0 10</PVI><UnsymParaCurve lengthIn="40" lengthOut="120">200 14</UnsymParaCurve><PVI>400 8</PVI>',
      ),
    );
    expect(profileOf(profile).levelAt(200)).toBeCloseTo(14 - (0.05 * 40 * 120) / (2 * 160), 9);
    expect(profileOf(profile).levelAt(500)).toBeUndefined();
  });

  test('of two profiles the first is assumed, and the other can be asked for', () => {
    const two =
      profileXml('<PVI>0 1</PVI><PVI>9 1</PVI>', 'Old') + profileXml('<PVI>0 2</PVI><PVI>9 2</PVI>', 'New');
    expect(lineOf(STRAIGHT, two).assumed.join()).toMatch(/first, "Old", was used/);
    expect(lineOf(STRAIGHT, two, undefined, { profile: 'New' })).toMatchObject({
      profile: [{ level: 2 }, { level: 2 }],
      assumed: [],
    });
  });

  test.each([
    ['appliedCant="80" curvature="ccw"', 0.08],
    ['appliedCant="0.080" curvature="cw"', -0.08],
    ['appliedCant="80" curvature="cw" adverse="true"', 0.08],
  ])('cant with %s raises the right rail by %d', (attributes, cant) => {
    expect(lineOf(STRAIGHT, `<Cant><CantStation station="5" ${attributes}/></Cant>`).cant).toEqual([
      { chainage: 5, cant },
    ]);
  });

  test('a surface drops its holes and splits its squares', () => {
    const points = ['0 0 1', '0 9 2', '9 9 3', '9 0 4']
      .map((text, i) => `<P id="${i + 10}">${text}</P>`)
      .join('');
    const file = (faces) =>
      Buffer.from(
        landXml(
          `<Surfaces><Surface><Definition><Pnts>${points}</Pnts><Faces>${faces}</Faces></Definition></Surface></Surfaces>`,
        ),
      );
    const [surface] = readSurfaces(file('<F i="1">10 11 12</F><F>10 11 12 13</F>'));
    expect([...surface.faces]).toEqual([0, 1, 2, 0, 2, 3]);
    expect(Array.from(surface.points.slice(3, 6))).toEqual([9, 0, 2]);
    expect(() => readSurfaces(file('<F>10 11 99</F>'))).toThrow(/face on point 99/);
  });
});
