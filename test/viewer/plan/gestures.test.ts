import { describe, expect, it } from 'vitest';
import { framing, panned, toGround, toScreen, zoomed } from '../../../viewer/plan/view/camera.ts';
import { Gestures } from '../../../viewer/plan/view/gestures.ts';

const START = { centre: { x: 451_000, y: 306_000 }, metresPerPixel: 0.1, width: 800, height: 600 };
const near = ({ x, y }) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });

function hand(wantsDrags = true) {
  const seen = { events: [], camera: START };
  const note = (name) => () => void seen.events.push(name);
  const gestures = new Gestures({
    ...Object.fromEntries(
      ['hover', 'rightClick', 'drag', 'endDrag', 'cancelDrag'].map((name) => [name, note(name)]),
    ),
    click: (_, double) => seen.events.push(double ? 'double' : 'click'),
    startDrag: () => wantsDrags,
    pan: (by) => (seen.camera = panned(seen.camera, by)),
    zoom: (factor, about) => (seen.camera = zoomed(seen.camera, factor, about)),
  });
  const act = (name) => (x, y, more?) => gestures[name]({ x, y, id: 1, button: 0, time: 0, ...more });
  return { seen, press: act('press'), move: act('move'), release: act('release') };
}

describe('gestures', () => {
  it('tells a click from a double click and a drag', () => {
    const { seen, press, move, release } = hand();
    for (const time of [0, 200, 2000]) {
      press(10, 10, { time });
      move(12, 11);
      release(12, 11);
    }
    press(10, 10);
    move(30, 10);
    release(30, 10);
    move(40, 10);
    expect(seen.events).toEqual(['click', 'double', 'click', 'drag', 'endDrag', 'hover']);
  });

  it.each([
    [true, 1],
    [true, 2],
    [false, 0],
  ])('pans with the ground under the hand (tool drags: %s, button %i)', (wants, button) => {
    const { seen, press, move, release } = hand(wants);
    press(100, 100, { button });
    move(250, 60);
    release(250, 60);
    expect(toGround(seen.camera, { x: 250, y: 60 })).toEqual(near(toGround(START, { x: 100, y: 100 })));
    expect(seen.events).toEqual([]);
  });

  it('pinches with the ground under both fingers, and gives up the drag of the first', () => {
    const { seen, press, move, release } = hand();
    const [first, second] = [1, 2].map((id) => ({ id, touch: true }));
    press(280, 300, first);
    move(300, 300, first);
    press(400, 300, second);
    move(200, 300, first);
    move(600, 300, second);
    release(200, 300, first);
    release(600, 300, second);
    expect(toGround(seen.camera, { x: 200, y: 300 })).toEqual(near(toGround(START, { x: 300, y: 300 })));
    expect(toGround(seen.camera, { x: 600, y: 300 })).toEqual(near(toGround(START, { x: 400, y: 300 })));
    expect(seen.events).toEqual(['drag', 'cancelDrag']);
  });
});

it('frames a box within the screen, and stays put for an empty one', () => {
  const camera = framing(START, { minX: 0, minY: 0, maxX: 2000, maxY: 50 });
  expect(toScreen(camera, { x: 0, y: 25 })).toEqual(near({ x: 80, y: 300 }));
  expect(framing(START, { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity })).toBe(START);
});
