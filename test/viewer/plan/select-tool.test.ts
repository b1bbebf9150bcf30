import { describe, expect, it } from 'vitest';
import { toDegrees } from '../../../geometry/angle.ts';
import { checkSite } from '../../../src/rules/check.ts';
import { equipmentById } from '../../../src/site/layout/edits.ts';
import { backOut, duplicate, nudge, remove, selectAll, selectNext } from '../../../viewer/plan/commands.ts';
import { usePlan } from '../../../viewer/plan/state.ts';
import { send } from '../../../viewer/plan/tools/active.ts';
import { viewOf } from '../../../viewer/plan/view/camera.ts';
import { showPlan } from '../../../viewer/plan/view/content.ts';
import { undo } from '../../../viewer/state/document.ts';
import { select, useWorkspace } from '../../../viewer/state/workspace.ts';
import {
  click,
  draft,
  drag,
  openPlan,
  press,
  release,
  selection,
  site,
  undoSteps,
} from '../../support/plan.ts';
import { straightProject } from '../../support/sites.ts';

const hut = (x, y) => ({
  outline: [
    [x, y],
    [x + 4, y],
    [x + 4, y + 4],
    [x, y + 4],
  ],
});
const village = () =>
  straightProject({
    obstacles: [hut(30, 30), hut(40, 30), hut(50, 30)],
    notes: [{ x: 60, y: 32, text: 'Well' }],
  });
const obstacle = (index) => ({ kind: 'obstacle', index });
const corners = () => draft().obstacles.map(({ outline }) => outline[0]);
const roadPoints = () => draft().road.alignment.points;

const bentRoad = (more = {}) =>
  straightProject({
    road: {
      alignment: {
        points: [
          { x: 0, y: -200 },
          { x: 0, y: 200, radius: 50 },
          { x: 300, y: 200 },
        ],
      },
      ...more,
    },
  });

describe('selecting', () => {
  it('takes one thing by a click, more with Shift, and none on bare paper', () => {
    openPlan(village());
    click([32, 32]);
    click([100, 0.4], { shift: true });
    click([2, 100], { shift: true });
    expect(selection()).toEqual([obstacle(0), { kind: 'track', index: 0 }, { kind: 'road' }]);
    click([32, 32], { shift: true });
    expect(selection()).toHaveLength(2);
    click([200, 200]);
    expect(selection()).toEqual([]);
  });

  it('takes what a rightward box encloses, and all that a leftward box touches', () => {
    openPlan(village());
    drag([28, 28], [42, 40]);
    expect(selection()).toEqual([obstacle(0)]);
    drag([42, 40], [28, 28]);
    expect(selection()).toEqual([obstacle(0), obstacle(1)]);
  });

  it('leaves a finger on bare paper to pan', () => {
    openPlan(village());
    expect(send((tool) => tool.startDrag({ at: { x: 200, y: 200 }, touch: true }))).toBe(false);
  });

  it('reaches everything from the keyboard', () => {
    openPlan(village());
    selectNext(1);
    selectNext(1);
    expect(selection()).toEqual([{ kind: 'track', index: 0 }]);
    selectAll();
    expect(selection()).toHaveLength(6);
  });

  it.each([{ lockedLayers: { obstacles: true } }, { visibleLayers: { obstacles: false } }])(
    'leaves alone %j',
    (layers) => {
      const project = village();
      openPlan(project);
      useWorkspace.setState(layers);
      drag([32, 32], [33, 33]);
      click([32, 32]);
      expect(selection()).toEqual([]);
      select([obstacle(0)]);
      expect(remove).toThrow(/hidden or locked/);
      expect(() => nudge({ x: 1, y: 0 }, 1)).toThrow(/hidden or locked/);
      expect(draft()).toBe(project);
    },
  );
});

describe('arranging', () => {
  it('drags several things as one undo step', () => {
    openPlan(village());
    select([obstacle(0), obstacle(2), { kind: 'note', index: 0 }]);
    drag([32, 32], [33, 40], [35, 52]);
    expect(corners()).toEqual([
      [33, 50],
      [40, 30],
      [53, 50],
    ]);
    expect(draft().notes[0]).toEqual({ x: 63, y: 52, text: 'Well' });
    expect(undoSteps()).toEqual(['Move']);
  });

  it('rewinds a drag on Escape, and ignores the rest of it', () => {
    const project = village();
    openPlan(project);
    press([32, 32], [70, 70]);
    expect(corners()[0]).toEqual([68, 68]);
    backOut();
    send((tool) => tool.drag({ at: { x: 80, y: 80 } }));
    release();
    expect(draft()).toBe(project);
    expect(undoSteps()).toEqual([]);
  });

  it('drags the whole of an obstacle that is small on the screen, not a corner of it', () => {
    openPlan(village(), { pixel: 0.5 });
    click([31, 31]);
    drag([31, 31], [31, 51]);
    expect(draft().obstacles[0]).toEqual(hut(30, 50));
  });

  it('moves the road only once it is selected', () => {
    openPlan(village());
    drag([1, 100], [11, 100]);
    expect(undoSteps()).toEqual([]);
    click([1, 100]);
    drag([1, 100], [11, 100]);
    expect(site().tracks[0].point.x).toBeCloseTo(10, 6);
  });

  it('nudges, duplicates and deletes', () => {
    openPlan(village());
    select([obstacle(0), obstacle(2)]);
    nudge({ x: 0, y: 1 }, 10);
    duplicate();
    expect(corners()).toEqual([
      [30, 30.5],
      [40, 30],
      [50, 30.5],
      [32, 28.5],
      [52, 28.5],
    ]);
    select([obstacle(0), obstacle(3), obstacle(1)]);
    remove();
    expect(corners()).toEqual([
      [50, 30.5],
      [52, 28.5],
    ]);
  });

  it("never hands a deleted track's measured sighting to another", () => {
    const measured = ['Track 1', 'Track 2'].map((track) => ({
      side: 'start',
      track,
      from: 'end',
      distance: 400,
    }));
    openPlan(straightProject({ tracks: 2, track: { name: undefined }, sighting: { measured } }));
    select([{ kind: 'track', index: 0 }]);
    remove();
    expect(draft().sighting.measured).toEqual([measured[1]]);
    select([{ kind: 'track', index: 0 }]);
    duplicate();
    expect(site().tracks.map(({ name }) => name)).toEqual(['Track 2', 'Track 3']);
    undo();
    expect(selection()).toEqual([]);
  });

  it('pans with the arrows when nothing is selected', () => {
    openPlan(village());
    nudge({ x: 0, y: 1 }, 1);
    expect(usePlan.getState().camera.centre).toEqual({ x: 0, y: 6 });
  });
});

describe('reshaping', () => {
  it('drags an end of the road to a new skew', () => {
    openPlan(straightProject());
    click([0, 100]);
    drag([0, 350], [700, 350]);
    expect(toDegrees(site().tracks[0].skew)).toBeCloseTo(135, 6);
  });

  it('drags a radius', () => {
    openPlan(bentRoad());
    click([0, 100]);
    // The middle of a square bend lies R(1 - 1/√2) in from its corner each way.
    const middle = (radius) => [radius * (1 - Math.SQRT1_2), 200 - radius * (1 - Math.SQRT1_2)];
    drag(middle(50), middle(120));
    expect(roadPoints()[1]).toEqual({ x: 0, y: 200, radius: 120 });
    drag(middle(120), middle(350));
    expect([roadPoints()[1].radius, site()]).toEqual([350, undefined]);
    drag(middle(350), [-10, 210]);
    expect(roadPoints()[1]).toEqual({ x: 0, y: 200 });
  });

  it('adds a point by a double click, curves it when it is dragged, and deletes it', () => {
    openPlan(straightProject());
    click([1, 100]);
    click([1, 100], { double: true });
    expect(roadPoints()[1]).toEqual({ x: 0, y: 100 });
    drag([0, 100], [40, 100]);
    expect(roadPoints()[1].radius).toBeGreaterThan(100);
    remove();
    expect(roadPoints()).toHaveLength(2);
    click([0, 350]);
    expect(remove).toThrow(/too few points/);
  });

  it('drops the curve of a point that becomes an end', () => {
    openPlan(bentRoad());
    click([0, 100]);
    click([300, 200]);
    remove();
    expect(roadPoints()).toEqual([
      { x: 0, y: -200 },
      { x: 0, y: 200 },
    ]);
  });

  it('pulls a new corner out of the side of an obstacle', () => {
    openPlan(village(), { pixel: 0.02 });
    click([31, 31]);
    drag([30, 32], [27, 32]);
    expect(draft().obstacles[0].outline).toEqual([
      [30, 30],
      [34, 30],
      [34, 34],
      [30, 34],
      [27, 32],
    ]);
  });

  it('keeps a hump at the rails when the start of the road is moved', () => {
    const profile = [
      [0, 9],
      [200, 10],
      [400, 9],
    ].map(([chainage, level]) => ({ chainage, level }));
    openPlan(bentRoad({ profile }));
    click([0, 100]);
    drag([0, -200], [0, -120]);
    expect(site().road.levelAt(site().tracks[0].roadChainage)).toBeCloseTo(10, 6);
  });
});

describe('equipment', () => {
  const barrier = () => equipmentById(site(), 'barrier.start.left');

  it('drags a barrier by its boom and its length by its tip, each one undo step', () => {
    const project = straightProject();
    openPlan(project, { pixel: 0.02 });
    const { pivot, tip } = barrier();
    const middle = (pivot.x + tip.x) / 2;
    drag([middle, pivot.y], [middle, pivot.y - 1], [middle - 0.5, pivot.y - 2]);
    expect(selection()).toEqual([{ kind: 'equipment', id: 'barrier.start.left' }]);
    expect(barrier().tip).toEqual({ x: expect.closeTo(tip.x - 0.5, 3), y: expect.closeTo(tip.y - 2, 3) });
    drag([tip.x - 0.5, tip.y - 2], [tip.x - 1.5, tip.y - 2]);
    expect(barrier().tip.x).toBeCloseTo(tip.x - 1.5, 3);
    expect(barrier().pivot.x).toBeCloseTo(pivot.x - 0.5, 3);
    undo();
    undo();
    expect(draft()).toBe(project);
  });

  it('is removed by Delete, but not when it is swept up with a track', () => {
    openPlan(straightProject({ tracks: 2 }));
    const item = { kind: 'equipment', id: 'barrier.start.left' };
    select([item, { kind: 'track', index: 1 }]);
    remove();
    expect([draft().tracks.length, barrier()?.kind]).toEqual([1, 'barrier']);
    select([item]);
    remove();
    expect(barrier()).toBeUndefined();
  });
});

describe('labels', () => {
  function clickLabel(wanted, layers = {}) {
    openPlan(straightProject(), { pixel: 0.04 });
    useWorkspace.setState(layers);
    const content = { draft: draft(), site: site(), findings: checkSite(site()).findings };
    const { shapes } = showPlan(content, viewOf(usePlan.getState().camera), {
      hidden: [],
      chainage: 'metres',
      covered: [],
    });
    const label = shapes.find((shape) => shape.kind === 'text' && wanted(shape));
    click([label.at.x, label.at.y]);
    return label;
  }
  const skew = ({ source }) => source?.finding.startsWith('skew');

  it('asks for the skew, and turns the road to it', () => {
    clickLabel(skew);
    usePlan.getState().question.answer(62);
    expect(toDegrees(site().tracks[0].skew)).toBeCloseTo(62, 6);
  });

  it('opens the finding instead while the road is locked', () => {
    const { source } = clickLabel(skew, { lockedLayers: { road: true } });
    expect([usePlan.getState().question, useWorkspace.getState().focus]).toEqual([
      undefined,
      { finding: source.finding },
    ]);
  });

  it('selects a sign by its face', () => {
    const { item } = clickLabel((shape) => shape.item?.startsWith('sign.'));
    expect(selection()).toEqual([{ kind: 'equipment', id: item }]);
  });
});
