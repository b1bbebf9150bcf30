import { describe, expect, it } from 'vitest';
import { SNAP_KINDS } from '../../../viewer/plan/snap/kinds.ts';
import { snapPointer } from '../../../viewer/plan/tools/tool.ts';
import { useWorkspace } from '../../../viewer/state/workspace.ts';
import { draft, openPlan, site } from '../../support/plan.ts';
import { straightProject } from '../../support/sites.ts';

// The track runs east to (0, 0), then turns north on a 200 m radius about (0, 200).
const points = [
  { x: -400, y: 0 },
  { x: 200, y: 0, radius: 200 },
  { x: 200, y: 600 },
];
const project = straightProject({
  track: { alignment: { points } },
  road: {
    alignment: {
      points: [
        { x: 120, y: -100 },
        { x: 120, y: 300 },
      ],
    },
  },
  obstacles: [
    {
      name: 'Barn',
      outline: [
        [-103, 51],
        [-83, 51],
        [-83, 63],
        [-103, 63],
      ],
    },
  ],
  backdrop: [
    {
      name: 'Kerbs',
      lines: [
        [
          [-301, -33],
          [-281, -13],
        ],
        [
          [-301, -19],
          [-271, -19],
        ],
        [[-251, -77]],
      ],
    },
  ],
});

function snapAt(x, y, { from = undefined, pixel = 0.1, snaps = SNAP_KINDS, ...keys } = {}) {
  openPlan(project, { pixel, snaps });
  return snapPointer({ draft: draft(), site: site() }, { at: { x, y }, ...keys }, { from });
}

const snapped = (label, x, y) => ({ label, at: { x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) } });

describe('snapping', () => {
  it('finds ends, tangent points and intersection points', () => {
    expect(snapAt(-83.3, 50.6)).toMatchObject(snapped('End · Barn', -83, 51));
    expect(snapAt(0.4, 0.1)).toMatchObject(snapped('End · Up', 0, 0));
    expect(snapAt(199.6, 0.3)).toMatchObject(snapped('End · Up', 200, 0));
  });

  it('finds the middle of a side and of an arc', () => {
    expect(snapAt(-93.4, 51.2)).toMatchObject(snapped('Midpoint · Barn', -93, 51));
    expect(snapAt(141.2, 58.6)).toMatchObject(
      snapped('Midpoint · Up', 200 * Math.SQRT1_2, 200 - 200 * Math.SQRT1_2),
    );
  });

  it('finds where the road meets the true curve, and where its edge meets a rail', () => {
    expect(snapAt(120.3, 40.2)).toMatchObject(snapped('Intersection · Road and Up', 120, 40));
    const y = 200 - Math.sqrt(200.7175 ** 2 - 123.25 ** 2);
    expect(snapAt(123.3, y + 0.05, { pixel: 0.02 })).toMatchObject(
      snapped('Intersection · Road edge and Up rail', 123.25, y),
    );
  });

  it('finds the perpendicular and the tangent to a curve', () => {
    // Both touch the circle at (56, 8): 56² + 192² = 200².
    expect(snapAt(56.5, 8.3, { from: { x: 70, y: -40 } })).toMatchObject(
      snapped('Perpendicular · Up', 56, 8),
    );
    expect(snapAt(56.5, 8.3, { from: { x: -40, y: -20 } })).toMatchObject(snapped('Tangent · Up', 56, 8));
  });

  it('finds lines, crossings and lone points of the backdrop, while it is shown', () => {
    expect(snapAt(-287.2, -18.7)).toMatchObject(snapped('Intersection · Kerbs', -287, -19));
    expect(snapAt(-277.3, -18.7)).toMatchObject(snapped('On line · Kerbs', -277.3, -19));
    expect(snapAt(-251.2, -77.3)).toMatchObject(snapped('End · Kerbs', -251, -77));
    useWorkspace.setState({ visibleLayers: { backdrop: false } });
    expect(snapPointer({ draft: draft() }, { at: { x: -251.2, y: -77.3 } }).kind).toBeUndefined();
  });

  it('finds round angles, and holds them with Shift', () => {
    const from = { x: -500, y: 500 };
    const out = (length) => [-500 + length / 2, 500 + (length * Math.sqrt(3)) / 2];
    expect(snapAt(-474.8, 543.2, { from })).toMatchObject(snapped('Angle · bearing 30°', ...out(50)));
    expect(snapAt(-471, 541, { from }).kind).toBeUndefined();
    expect(snapAt(-471, 541, { from, shift: true })).toMatchObject(
      snapped('Angle · bearing 30°', ...out(50)),
    );
  });

  it('finds the grid', () => {
    expect(snapAt(-500.2, 510.3)).toMatchObject(snapped('Grid', -500, 510));
  });

  it('is freed by Alt, and by turning a snap off', () => {
    expect(snapAt(-83.3, 50.6, { alt: true })).toEqual({ at: { x: -83.3, y: 50.6 } });
    expect(snapAt(-93.4, 51.2, { snaps: ['end'] }).kind).toBeUndefined();
  });

  it('reaches further for a finger', () => {
    expect([false, true].map((touch) => snapAt(-82, 50, { touch }).kind)).toEqual([undefined, 'end']);
  });
});
