import { describe, expect, it } from 'vitest';
import { boxAround } from '../../../geometry/box.ts';
import { ringContains, ringOf, signedArea } from '../../../geometry/polygon/ring.ts';
import { distanceToSegment } from '../../../geometry/vector.ts';
import { backOut, remove } from '../../../viewer/plan/commands.ts';
import { misfitsOf } from '../../../viewer/plan/editing/bends.ts';
import { groundAt } from '../../../viewer/plan/editing/pictures.ts';
import { changeSettings, chooseTool, usePlan } from '../../../viewer/plan/state.ts';
import { BLANK, undo } from '../../../viewer/state/document.ts';
import { select } from '../../../viewer/state/workspace.ts';
import {
  click,
  clicks,
  draft,
  hover,
  notices,
  openPlan,
  prompt,
  selection,
  site,
  toolId,
  type,
  undoSteps,
} from '../../support/plan.ts';
import { straightProject } from '../../support/sites.ts';

const near = (x, y) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
const trackPoints = (index = 0) => draft().tracks[index].alignment.points;
const outline = (index = 0) => ringOf(draft().obstacles[index].outline);

describe('every tool', () => {
  const tools = [
    'road',
    'track',
    'polygon',
    'rectangle',
    'hedge',
    'turning-path',
    'measure',
    'move',
    'copy',
    'place-picture',
  ];

  it.each(tools)('%s says what is next, and Escape backs out of the drawing and then the tool', (tool) => {
    const project = straightProject();
    openPlan(project, { tool });
    select([{ kind: 'track', index: 0 }]);
    const first = prompt();
    click([20, 20]);
    expect(prompt()).not.toBe(first);
    backOut();
    expect([toolId(), prompt()]).toEqual([tool, first]);
    backOut();
    expect(toolId()).toBe('select');
    expect(draft()).toBe(project);
  });

  it.each(['pan', 'parallel', 'tree', 'note'])('Escape puts down %s', (tool) => {
    openPlan(straightProject(), { tool });
    expect(prompt()).toMatch(/^(Click|Drag) /);
    backOut();
    expect(toolId()).toBe('select');
  });
});

describe('the road and track tools', () => {
  it('draws a track as one undo step, with a round radius that fits', async () => {
    openPlan(BLANK, { tool: 'track' });
    clicks([-500, 0], [0, 0], [0, 500]);
    expect(draft().tracks).toEqual([]);
    await type('');
    // Square corner: the tangent length is the radius, and takes four fifths of the 500 m legs.
    expect(trackPoints()).toEqual([
      { x: -500, y: 0 },
      { x: 0, y: 0, radius: 400 },
      { x: 0, y: 500 },
    ]);
    expect([undoSteps(), toolId(), selection()]).toEqual([
      ['Draw a track'],
      'select',
      [{ kind: 'track', index: 0 }],
    ]);
  });

  it('fits every curve of a zigzag', async () => {
    openPlan(BLANK, { tool: 'track' });
    clicks([0, 0], [300, 0], [350, 80], [900, 60], [920, 10], [1500, 400]);
    await type('');
    expect(trackPoints().filter(({ radius }) => radius)).toHaveLength(4);
    expect(misfitsOf(trackPoints())).toEqual([]);
  });

  it('finishes on a second click at the last point, but not at the first', () => {
    openPlan(BLANK, { tool: 'road' });
    clicks([0, -50], [0, -50], [0, 50], [0.1, 50]);
    expect(draft().road.alignment.points).toEqual([
      { x: 0, y: -50 },
      { x: 0, y: 50 },
    ]);
  });

  it('takes typed coordinates, lengths, bearings, radii and transitions', async () => {
    openPlan(BLANK, { tool: 'track' });
    await type('451000, 306000', '2*500<90', 'r 800', 't 60', '1000<60', 'r 0', '@0,100 ft', '');
    const north = 306_000 + 500;
    const east = 452_000 + 500 * Math.sqrt(3);
    expect(trackPoints()).toEqual([
      { x: 451_000, y: 306_000 },
      { x: 452_000, y: 306_000, radius: 800, transition: 60 },
      near(east, north),
      near(east, north + 30.48),
    ]);
  });

  it('runs a typed length towards the pointer, and holds a typed bearing', async () => {
    openPlan(BLANK, { tool: 'turning-path' });
    click([0, 0]);
    hover([3, 4]);
    await type('50', '<S 0 E');
    click([55, 10]);
    await type('');
    expect(draft().turningPaths[0].points).toEqual([
      [0, 0],
      [30, 40],
      [30, 10],
    ]);
  });

  it('keeps a radius that does not fit, and explains it', async () => {
    openPlan(BLANK, { tool: 'track' });
    await type('0,0', '100,0', 'r 150', '100,120', '');
    expect(trackPoints()[1].radius).toBe(150);
    const problem = 'its 150 m radius needs 150.00 m of straight on each side, and has 100.00 m';
    expect(misfitsOf(trackPoints())).toEqual([{ index: 1, problem, radius: 100 }]);
  });

  it('takes back one point with Backspace', async () => {
    openPlan(BLANK, { tool: 'road' });
    clicks([0, 0], [0, 100], [80, 150]);
    remove();
    await type('');
    expect(draft().road.alignment.points).toHaveLength(2);
  });

  it("does not give a new road the old one's levels", async () => {
    const profile = [0, 700].map((chainage) => ({ chainage, level: 10 }));
    openPlan(straightProject({ road: { profile } }), { tool: 'road' });
    await type('50,-90', '50,90', '');
    expect(draft().road).toEqual({
      width: 6.5,
      alignment: {
        points: [
          { x: 50, y: -90 },
          { x: 50, y: 90 },
        ],
      },
    });
    expect(notices()).toEqual([expect.stringContaining('levels of the old road')]);
    undo();
    expect(draft().road.profile).toEqual(profile);
  });

  it.each([
    ['25', /no point to go from/],
    ['1,2,3', /two numbers/],
    ['banana', /cannot be used/],
    ['1e12,0', /off any grid/],
    ['r -5', /too small/],
  ])('refuses %s and carries on', async (text, message) => {
    openPlan(BLANK, { tool: 'road' });
    await expect(type(text)).rejects.toThrow(message);
    await type('0,0', '10,0', '');
    expect(draft().road.alignment.points).toHaveLength(2);
  });
});

describe('the parallel track tool', () => {
  it('adds a track on the side that is clicked, with the speed but not the levels', () => {
    const profile = [0, 3000].map((chainage) => ({ chainage, level: 10 }));
    openPlan(straightProject({ track: { profile } }), { tool: 'parallel' });
    click([40, -30]);
    const points = [-1500, 1500].map((x) => ({ x, y: -3.4 }));
    expect(draft().tracks[1]).toEqual({ speed: '60 mph', alignment: { points } });
  });

  it('asks which of several tracks to follow, and takes a typed spacing', async () => {
    openPlan(straightProject({ tracks: 2 }), { tool: 'parallel' });
    expect(prompt()).toBe('Click the track to follow.');
    click([40, 3.3]);
    await expect(type('1')).rejects.toThrow(/overlap/);
    await type('15 ft');
    expect(trackPoints(2)[0].y).toBeCloseTo(3.4 + 4.572, 9);
  });
});

describe('the obstacle tools', () => {
  it('closes a polygon at its first corner, and stays in hand', () => {
    openPlan(BLANK, { tool: 'polygon', snaps: ['end'] });
    changeSettings({ height: 4 });
    clicks([0, 0], [10, 0], [10, 8], [0.3, 0.2]);
    expect(draft().obstacles).toEqual([
      {
        kind: 'building',
        height: 4,
        outline: [
          [0, 0],
          [10, 0],
          [10, 8],
        ],
      },
    ]);
    expect(toolId()).toBe('polygon');
  });

  it('draws a rectangle on a slant, to the side of the pointer, with no height unless given', async () => {
    openPlan(BLANK, { tool: 'rectangle' });
    clicks([0, 0], [8, 6]);
    hover([20, 0]);
    await type('5');
    expect(draft().obstacles).toEqual([
      {
        kind: 'building',
        outline: [
          [0, 0],
          [8, 6],
          [11, 2],
          [3, -4],
        ],
      },
    ]);
  });

  it('refuses an outline with no width', () => {
    openPlan(BLANK, { tool: 'rectangle' });
    clicks([0, 0], [10, 0], [20, 0]);
    expect([draft().obstacles, notices()]).toEqual([undefined, [expect.stringContaining('one line')]]);
  });

  it('gives a hedge its thickness', async () => {
    openPlan(BLANK, { tool: 'hedge' });
    changeSettings({ thickness: 2 });
    await type('0,0', '30,0', '30,20', '');
    expect(Math.abs(signedArea(outline()))).toBeCloseTo(2 * 50, 6);
    expect(boxAround(outline())).toEqual({ minX: 0, minY: -1, maxX: 31, maxY: 20 });
  });

  it('leaves the inside of a fence that closes open', async () => {
    openPlan(BLANK, { tool: 'hedge' });
    await type('0,0', '30,0', '30,20', '0,20', '0,0', '');
    const covered = (x, y) => draft().obstacles.some((_, i) => ringContains(outline(i), { x, y }));
    expect([covered(15, 10), covered(15, 0), covered(30, 10), covered(15, 20), covered(0, 10)]).toEqual([
      false,
      true,
      true,
      true,
      true,
    ]);
    expect(undoSteps()).toHaveLength(1);
  });

  it('draws a post no thinner than its diameter from any side', () => {
    openPlan(BLANK, { tool: 'tree' });
    changeSettings({ pointKind: 'post' });
    click([5, 7]);
    const ring = outline();
    for (const [i, corner] of ring.entries())
      expect(distanceToSegment({ x: 5, y: 7 }, corner, ring.at(i - 1))).toBeCloseTo(0.1, 8);
  });
});

describe('the other tools', () => {
  it('measures between rails, and changes nothing', () => {
    openPlan(straightProject({ tracks: 2 }), {
      tool: 'measure',
      pixel: 0.02,
      snaps: ['nearest', 'perpendicular'],
    });
    clicks([40, 0.75], [40.1, 2.7]);
    expect(prompt()).toBe('1.965 m at 0° · east 0 m · north 1.965 m');
    expect(undoSteps()).toEqual([]);
  });

  it('adds a note only once it has words', () => {
    openPlan(BLANK, { tool: 'note' });
    click([4, 5]);
    backOut();
    expect([draft().notes, usePlan.getState().question]).toEqual([undefined, undefined]);
    chooseTool('note');
    click([4, 5]);
    usePlan.getState().question.answer(' Gate <b> ');
    expect(draft().notes).toEqual([{ x: 4, y: 5, text: 'Gate <b>' }]);
  });

  it('moves by a typed displacement and copies between two points', async () => {
    openPlan(straightProject(), { tool: 'move' });
    select([{ kind: 'road' }]);
    await type('@25,0');
    expect(site().tracks[0].point).toEqual(near(25, 0));
    select([{ kind: 'road' }, { kind: 'track', index: 0 }]);
    chooseTool('copy');
    clicks([100, 0], [100, 9]);
    expect(site().tracks.map(({ name, point }) => [name, point])).toEqual([
      ['Up', near(25, 0)],
      ['Track 2', near(25, 9)],
    ]);
  });

  const scan = { ...BLANK, pictures: [{ file: 'scan.png', world: [1, 0, 0, -1, 0.5, -0.5] }] };

  it('places a picture by two known points', async () => {
    openPlan(scan, { tool: 'place-picture' });
    click([10, -10]);
    await type('451000,306000');
    click([110, -10]);
    await type('451000,306050');
    const { world } = draft().pictures[0];
    // Half the size, and turned so that its rows run north.
    expect(groundAt(world, 10, 10)).toEqual(near(451_000, 306_000));
    expect(groundAt(world, 110, 30)).toEqual(near(451_010, 306_050));
  });

  it('scales a picture by a known distance', async () => {
    openPlan(scan, { tool: 'place-picture' });
    clicks([0, 0], [0, 0], [30, -40]);
    await type('100');
    expect(groundAt(draft().pictures[0].world, 30, 40)).toEqual(near(60, -80));
  });
});
