import { expect, test } from 'vitest';
import { levelProfile } from '../model/probes.ts';
import { builtApp, downloaded, dropFiles, expectAccessible, openProject } from '../support/browser.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();
const viewport = { width: 1040, height: 520 };

async function showScene(page) {
  await page.keyboard.press('ControlOrMeta+Shift+ArrowDown');
  await page.getByRole('button', { name: '3D', exact: true }).click();
  await page.getByRole('application', { name: /^3D view/ }).waitFor();
  return page;
}

async function openScene(project, options = {}) {
  const page = await app.open({ viewport, ...options });
  await openProject(page, project);
  return showScene(page);
}

const COLOURS = {
  target: { least: [200, 0, 200], most: [255, 70, 255] },
  grass: { least: [90, 130, 50], most: [160, 190, 120] },
  amber: { least: [245, 165, 0], most: [255, 185, 60] },
  redLight: { least: [245, 30, 15], most: [255, 60, 45] },
};

/** Saves the view as a user would, and counts its pixels of each colour. */
async function pixels(page) {
  const { bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Save view as PNG' }).click(),
  );
  return page.evaluate(
    async ([base64, colours]) => {
      const picture = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
      );
      const pen = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
      pen.drawImage(picture, 0, 0);
      const { data } = pen.getImageData(0, 0, picture.width, picture.height);
      const count = ({ least, most }) => {
        let found = 0;
        for (let i = 0; i < data.length; i += 4)
          found += least.every((low, j) => data[i + j] >= low && data[i + j] <= most[j]);
        return found;
      };
      return Object.fromEntries(Object.entries(colours).map(([name, range]) => [name, count(range)]));
    },
    [bytes.toString('base64'), COLOURS],
  );
}

/** Checks the computed limit against one worked out by hand, then looks either side of it. */
async function expectVanishingAt(page, group, label, limit, margin) {
  await page.getByText('Viewpoints', { exact: true }).click();
  await page.getByRole('group', { name: group }).getByRole('button', { name: label }).click();
  const words = await page.getByRole('button', { name: /^Vanishes/ }).innerText();
  const computed = Number(/[\d.]+/.exec(words)[0]);
  expect(Math.abs(computed - limit)).toBeLessThan(margin / 2);
  for (let i = 0; i < 4; i++) await page.getByRole('button', { name: 'Magnify more' }).click();
  const targetAt = async (distance) => {
    await page.getByLabel('Train distance').fill(distance.toFixed(1));
    await page.keyboard.press('Enter');
    return (await pixels(page)).target;
  };
  expect(await targetAt(computed - margin)).toBeGreaterThan(30);
  expect(await targetAt(computed + margin)).toBe(0);
}

const [EAST, NORTH] = [451_000, 1_203_000];
const line = (...points) => ({ points: points.map(([x, y]) => ({ x: x + EAST, y: y + NORTH })) });
const path = { width: 1.5, alignment: line([0, -60], [0, 60]) };
/** The eye stands 2 m from the rail. */
const EYE_OFFSET = 2 + 1.435 / 2;

test('the target is drawn just before a hut hides it, and not just after', async () => {
  const outline = [
    [15, -2],
    [21, -2],
    [21, -9],
    [15, -9],
  ].map(([x, y]) => [x + EAST, y + NORTH]);
  const page = await openScene(
    straightProject({
      type: 'footpath',
      road: path,
      track: { alignment: line([-600, 0], [600, 0]) },
      obstacles: [{ name: 'Hut', kind: 'building', height: 3, outline }],
    }),
  );
  // By similar triangles, past the hut's near corner.
  await expectVanishingAt(page, 'South decision point', /^Looking east/, 15 / (1 - 2 / EYE_OFFSET), 1);
  await expectAccessible(page);
});

test('the target is drawn just before a curved cutting hides it, not just after, and again once it is cleared', async () => {
  const radius = 400;
  const ground = (x, y) =>
    19.5 + Math.min(5, Math.max(0, Math.abs(Math.hypot(x, y - radius) - radius) - 4) / 1.5);
  const rows = Array.from({ length: 161 }, (_, j) =>
    Array.from({ length: 501 }, (_, i) => ground(i - 250, 100 - j).toFixed(3)).join(' '),
  );
  const header = `ncols 501\nnrows 161\nxllcenter ${EAST - 250}\nyllcenter ${NORTH - 60}\ncellsize 1\n`;
  const start = { x: EAST - radius * Math.sin(0.6), y: NORTH + radius * (1 - Math.cos(0.6)) };
  const arc = { kind: 'arc', start, bearing: 90 + (0.6 * 180) / Math.PI, radius, length: 480 };
  const page = await app.open({ viewport });
  await openProject(
    page,
    straightProject({
      type: 'footpath',
      road: { ...path, profile: levelProfile(20, 120) },
      track: { speed: '75 mph', alignment: { elements: [arc] }, profile: levelProfile(20, 480) },
      sighting: { eyeHeight: 1.2 },
    }),
  );
  await dropFiles(page, { name: 'cutting.asc', content: header + rows.join('\n') });
  await showScene(page);
  // The sight line is level, so it touches the circle on which the bank is 1.2 m above the rails.
  const bank = radius - 4 - 1.7 * 1.5;
  const limit = radius * (Math.acos(bank / (radius - EYE_OFFSET)) + Math.acos(bank / radius));
  await expectVanishingAt(page, 'North decision point', /^Looking east.*Fail/, limit, 1.5);

  await page.getByRole('button', { name: /^Required/ }).click();
  expect((await pixels(page)).target).toBe(0);
  await page.getByRole('tab', { name: 'Findings' }).click();
  await page
    .getByRole('listitem')
    .filter({ hasText: /North side, Up from the east: a train/ })
    .getByRole('button', { name: /^Clear \d/ })
    .click();
  await page
    .getByRole('group', { name: 'North decision point' })
    .getByRole('button', { name: /^Looking east.*Pass/ })
    .waitFor();
  expect((await pixels(page)).target).toBeGreaterThan(30);
});

test('it paints, rests until something changes, and follows the keyboard and the theme', async () => {
  const countFrames = () => {
    const { clear } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.clear = function (mask) {
      window.frames3d = (window.frames3d ?? 0) + 1;
      clear.call(this, mask);
    };
  };
  const page = await openScene(straightProject(), {
    before: (context) => context.addInitScript(countFrames),
  });
  const framesIn = (milliseconds) =>
    page.evaluate(async (wait) => {
      const before = window.frames3d;
      await new Promise((resolve) => setTimeout(resolve, wait));
      return window.frames3d - before;
    }, milliseconds);
  const first = await pixels(page);
  expect(first.grass).toBeGreaterThan(50_000);
  await expect.poll(() => framesIn(700)).toBe(0);

  await page.getByRole('application', { name: /^3D view/ }).focus();
  for (let i = 0; i < 4; i++) await page.keyboard.press('+');
  expect((await pixels(page)).grass).toBeLessThan(first.grass / 2);
  await page.getByRole('application', { name: /^3D view/ }).press('Home');
  expect(await pixels(page)).toEqual(first);

  await page.getByRole('button', { name: /dark/i }).click();
  expect((await pixels(page)).grass).toBeLessThan(first.grass / 2);
  await expectAccessible(page);
});

test('a click selects, and the model saves as .glb', async () => {
  const page = await openScene(straightProject({ name: 'Mill Lane' }));
  await page.getByRole('button', { name: 'Overhead' }).click();
  const canvas = page.getByRole('application', { name: /^3D view/ });
  expect((await pixels(page)).grass).toBeGreaterThan(50_000);
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: width * 0.85, y: height / 2 } });
  expect(
    await page
      .getByRole('region', { name: 'Selection' })
      .getByRole('heading', { level: 3 })
      .first()
      .innerText(),
  ).toBe('Up');

  const { name, bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Save model as .glb' }).click(),
  );
  expect([name, bytes.toString('latin1', 0, 4)]).toEqual(['mill-lane.glb', 'glTF']);
});

test('the closure plays, and a long vehicle grounds on a hump', async () => {
  const profile = [
    [0, 0],
    [356, 0],
    [370, 0.56],
    [384, 0],
    [700, 0],
  ].map(([chainage, level]) => ({ chainage, level }));
  const page = await openScene(straightProject({ road: { profile } }));
  await page.getByRole('button', { name: 'Closure', exact: true }).click();
  const timeline = page.getByRole('slider', { name: 'Closure sequence' });
  await expect.poll(async () => Number(await timeline.inputValue())).toBeGreaterThan(0);
  await timeline.fill('1');
  const amber = await pixels(page);
  await timeline.fill('12');
  const red = await pixels(page);
  expect([amber.amber > 0, red.amber]).toEqual([true, 0]);
  expect(red.redLight).toBeGreaterThan(amber.redLight);
  await page
    .getByText(/Barriers lower/)
    .first()
    .waitFor();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Long vehicle' }).click();
  // 11.5 m x 8% / 4 = 230 mm of hog, under 150 mm of clearance.
  await page.getByText(/needs 80 mm more clearance at chainage 370\.0/).waitFor();
});

test('without WebGL it says so, and the rest still works', async () => {
  const withoutWebGl = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    };
  };
  const page = await app.open({ viewport, before: (context) => context.addInitScript(withoutWebGl) });
  await openProject(page, straightProject());
  await page.getByRole('button', { name: 'Plan and 3D' }).click();
  await page.getByText(/needs WebGL 2/).waitFor();
  expect(await page.getByRole('tab', { name: 'Findings' }).isVisible()).toBe(true);
});
