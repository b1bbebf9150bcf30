import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { alignmentOf } from '../../src/project/alignments.ts';
import { builtApp, dropFiles, expectAccessible, openProject, savedProject } from '../support/browser.ts';
import {
  clickGround,
  findingRows,
  onPage,
  planCanvas,
  planView,
  pullGround,
  startBlank,
  typeLines,
} from '../support/plan-page.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();
const button = (page, name) => page.getByRole('button', { name, exact: true });
const hut = {
  outline: [
    [14, 6],
    [18, 6],
    [18, 9],
    [14, 9],
  ],
};

async function openPlan(project, options?) {
  const page = await app.open(options);
  await openProject(page, project);
  await expect.poll(async () => (await planView(page)).pixel).toBeLessThan(0.2);
  return page;
}

async function fill(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

test('the quick start gives a whole crossing, and will not pass over a refused field', async () => {
  const page = await app.open();
  await page.getByRole('button', { name: /Design a crossing/ }).click();
  await page.getByLabel('Standard').selectOption('ie');
  await page.getByLabel('Tracks').fill('3');
  await page.getByLabel('Skew').fill('2');
  await button(page, 'Create the crossing').click();
  await page.getByText('2 is out of range').waitFor();
  await expectAccessible(page);
  await page.getByLabel('Skew').fill('65');
  await page.getByLabel('Train speed').fill('50 mph');
  await button(page, 'Create the crossing').click();
  await planCanvas(page).getByRole('button', { name: 'Skew 65°' }).first().waitFor();
  const { standard, tracks } = await savedProject(page);
  expect([standard, tracks.map(({ speed }) => speed)]).toEqual(['ie', Array(3).fill('80.4672 km/h')]);
});

test('a crossing is drawn on the national grid and edited with the keyboard alone', async () => {
  const page = await app.open();
  await startBlank(page);
  await page.keyboard.press('t');
  await typeLines(page, '451000,306000', '600<90', 'r 900', '600<70', '');
  await page.getByLabel('Speed', { exact: true }).waitFor();
  await page.keyboard.press('r');
  await typeLines(page, '451200,305900', '@0,200', '');
  await page.getByLabel('Width', { exact: true }).waitFor();
  await page.keyboard.press('f');
  await expect.poll(async () => (await planView(page)).pixel).toBeLessThan(0.1);
  await planCanvas(page).getByRole('button', { name: /^Skew/ }).press('Enter');
  await typeLines(page, '45');
  await page.keyboard.press('n');
  await typeLines(page, '451210,306010');
  await page.getByRole('textbox', { name: 'Note' }).waitFor();
  await typeLines(page, 'Trim the <hedge>');
  await page.getByLabel('Text', { exact: true }).waitFor();
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('ArrowRight');
  await page.keyboard.up('ArrowRight');

  const { road, tracks, notes } = await savedProject(page);
  expect(tracks[0].alignment.points[1]).toEqual({ x: 451_600, y: 306_000, radius: 900 });
  expect(road.alignment.points[1]).toEqual({
    x: expect.closeTo(451_200 - 70.7107, 3),
    y: expect.closeTo(306_070.7107, 3),
  });
  expect(notes).toEqual([{ x: expect.any(Number), y: 306_010, text: 'Trim the <hedge>' }]);
  expect(notes[0].x).toBeGreaterThan(451_210);
  await page.keyboard.press('ControlOrMeta+z');
  expect((await savedProject(page)).notes[0].x).toBe(451_210);
});

test('the element table edits both forms, and explains a curve that does not fit', async () => {
  const points = [
    { x: 0, y: -200 },
    { x: 0, y: 100, radius: 50 },
    { x: 300, y: 100 },
  ];
  const elements = [
    { kind: 'line', start: { x: -500, y: 0 }, bearing: 90, length: 600 },
    { kind: 'arc', radius: 400, length: 200 * Math.PI },
  ];
  const page = await openPlan(
    straightProject({ road: { alignment: { points } }, track: { alignment: { elements } } }),
  );
  await button(page, 'Element table').click();
  const table = page.getByRole('region', { name: 'Element table' });
  await fill(page, 'Radius of point 2', '350');
  await table.getByText('needs 350.00 m of straight on each side, and has 300.00 m').waitFor();
  await expectAccessible(page);
  await table.getByRole('button', { name: 'Use a 300 m radius' }).click();
  await table.getByLabel('Show the table of').selectOption({ label: 'Up' });
  await fill(page, 'Length of element 1', '700');
  await fill(page, 'Mileage at the crossing', '12 mi 34 ch');
  await table
    .getByText(/^12 mi \d+(\.\d+)? ch$/)
    .first()
    .waitFor();
  await expectAccessible(page);

  const { road, tracks } = await savedProject(page);
  const track = alignmentOf(tracks[0].alignment);
  expect(road.alignment.points[1].radius).toBe(300);
  expect(track.pointAt(track.end)).toEqual({ x: expect.closeTo(600, 6), y: expect.closeTo(400, 6) });
});

test('Escape rewinds a drag, a locked layer stays put, and a snap is named', async () => {
  const page = await openPlan(straightProject({ obstacles: [hut] }));
  await pullGround(page, { x: 16, y: 7.5 }, { x: 12.3, y: 9.1 });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await button(page, 'Layers').click();
  await expectAccessible(page);
  await button(page, 'Lock obstacles').click();
  await page.keyboard.press('Escape');
  await pullGround(page, { x: 16, y: 7.5 }, { x: 15, y: 8 });
  await page.mouse.up();
  expect((await savedProject(page)).obstacles).toEqual([hut]);

  await button(page, 'Measure').click();
  await page.mouse.move(...(await onPage(page, { x: 14.1, y: 6.1 })));
  await page.getByText('End · Obstacle 1').waitFor();
  await clickGround(page, [14.1, 6.1], [17.9, 8.9]);
  await page.getByText('5 m at 53.13°').waitFor();
  await expectAccessible(page);
});

test('a finding frames its evidence, and the wheel zooms about the pointer', async () => {
  const page = await openPlan(
    straightProject({
      type: 'footpath',
      obstacles: [
        {
          outline: [
            [30, -9],
            [33, -9],
            [33, -2],
            [30, -2],
          ],
        },
      ],
    }),
  );
  await findingRows(page, 'sighting-distance', 'fail').first().locator('.finding-head').click();
  await expect.poll(async () => (await planView(page)).x).toBeGreaterThan(50);
  const { pixel } = await planView(page);
  const [x, y] = await onPage(page, { x: 30, y: 0 });
  await page.mouse.move(x, y);
  await page
    .locator('[data-readout=chainage]')
    .getByText(/^Up 15(29|30)\.\d m$/)
    .waitFor();
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await planView(page)).pixel).toBeLessThan(pixel / 2);
  expect(Math.abs((await onPage(page, { x: 30, y: 0 }))[0] - x)).toBeLessThan(2);
});

test('on a tablet, fingers pan, pinch, draw and drag', async () => {
  const page = await openPlan(straightProject(), {
    viewport: { width: 1024, height: 768 },
    hasTouch: true,
    isMobile: true,
  });
  const session = await page.context().newCDPSession(page);
  async function swipe(...steps) {
    for (const [i, fingers] of steps.entries()) {
      const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
      await session.send('Input.dispatchTouchEvent', {
        type: i === 0 ? 'touchStart' : 'touchMove',
        touchPoints,
      });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  const before = await planView(page);
  await swipe(
    [
      [150, 200],
      [450, 200],
    ],
    [
      [200, 200],
      [400, 200],
    ],
    [
      [250, 200],
      [350, 200],
    ],
  );
  await expect.poll(async () => (await planView(page)).pixel / before.pixel).toBeCloseTo(3, 3);
  const zoomed = await planView(page);
  await swipe([[150, 330]], [[170, 330]], [[200, 330]]);
  await expect.poll(async () => (zoomed.x - (await planView(page)).x) / zoomed.pixel).toBeCloseTo(50, 3);

  // Chromium takes the first tap after a swipe as stopping its fling.
  await page.touchscreen.tap(200, 330);
  await button(page, 'Tree or post').tap();
  await page.touchscreen.tap(120, 350);
  await button(page, 'Back out (Esc)').tap();
  const west = async () => (await savedProject(page)).obstacles[0].outline[0][0];
  const placed = await west();
  await swipe([[116, 350]], [[140, 350]], [[176, 350]]);
  expect(((await west()) - placed) / zoomed.pixel).toBeGreaterThan(40);
});

/** A PNG of one row: a red pixel and a blue one. */
function twoPixels() {
  const chunk = (name, data) => {
    const body = Buffer.concat([Buffer.from(name), Buffer.from(data)]);
    const whole = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(body), whole.length - 4);
    return whole;
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', [0, 0, 0, 2, 0, 0, 0, 1, 8, 2, 0, 0, 0]),
    chunk('IDAT', deflateSync(Buffer.from([0, 255, 0, 0, 0, 0, 255]))),
    chunk('IEND', []),
  ]);
}

async function hueAt(page, place) {
  const [[x, y], box] = [await onPage(page, place), await planCanvas(page).boundingBox()];
  const [red, , blue] = await planCanvas(page)
    .locator('canvas')
    .first()
    .evaluate(
      (canvas, at) => [...canvas.getContext('2d').getImageData(...at, 1, 1).data],
      [x - box.x, y - box.y],
    );
  return red > blue + 100 ? 'red' : blue > red + 100 ? 'blue' : 'neither';
}

test('a picture is placed by its world file, then by two points, and comes back after a reload', async () => {
  const page = await app.open();
  await dropFiles(page, { name: 'broken.png', content: 'not a picture' });
  await page.getByText('broken.png: it is not a picture that can be read').waitFor();
  await dropFiles(
    page,
    { name: 'map.png', content: twoPixels() },
    { name: 'map.pgw', content: '100\n0\n0\n-100\n451050\n306050\n' },
  );
  const hues = (...places) => Promise.all(places.map(([x, y]) => hueAt(page, { x, y })));
  await expect
    .poll(() => hues([451_023, 306_047], [451_177, 306_047], [451_210, 306_047]))
    .toEqual(['red', 'blue', 'neither']);

  await button(page, 'Trace over a picture…').click();
  await expectAccessible(page);
  await button(page, 'Place by two points').click();
  await clickGround(page, [451_020, 306_030]);
  const onPicture = await planView(page);
  await typeLines(page, '1000,2000');
  await page.getByText('Click a second known point').waitFor();
  expect(await planView(page)).toEqual(onPicture);
  await clickGround(page, [451_180, 306_030]);
  await typeLines(page, '1000,2080');
  const turned = () => hues([993, 2003], [993, 2077]);
  await expect.poll(async () => (await planView(page)).x).toBeLessThan(2000);
  await expect.poll(turned).toEqual(['red', 'blue']);

  await page.getByText('Saved in this browser').waitFor();
  await page.reload();
  await expect.poll(turned).toEqual(['red', 'blue']);
});
