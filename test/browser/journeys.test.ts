import { expect, test } from 'vitest';
import { lerp } from '../../geometry/vector.ts';
import { parseProject } from '../../src/project/parse.ts';
import { checkSite } from '../../src/rules/check.ts';
import { buildSite } from '../../src/site/build.ts';
import { equipmentById } from '../../src/site/layout/edits.ts';
import { builtApp, dropFiles, savedProject } from '../support/browser.ts';
import { fixture } from '../support/paths.ts';
import {
  clickDimension,
  clickGround,
  findingRows,
  onPage,
  planView,
  pullGround,
  startBlank,
  typeLines,
} from '../support/plan-page.ts';

const app = builtApp();
const savedSite = async (page) => buildSite(parseProject(await savedProject(page)));

/** How many different colours a picture holds. */
const coloursIn = (page, png) =>
  page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return new Set(new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer)).size;
    },
    [...png],
  );

test('draw a crossing, drag a barrier until it fails, undo, check a survey and see it in 3D', async () => {
  const page = await app.open();
  await startBlank(page);
  await page.getByRole('button', { name: 'Draw a track' }).click();
  await clickGround(page, [-500, 0], [500, 0]);
  await page.getByRole('button', { name: 'Finish' }).click();
  await page.getByRole('button', { name: 'Draw the road' }).click();
  await clickGround(page, [0, -300], [0, 200]);
  await page.keyboard.press('Enter');
  await page.getByLabel('Width', { exact: true }).fill('2*3.25');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.getByLabel('Width', { exact: true }).inputValue()).toBe('6.5');
  await page.getByRole('button', { name: 'Zoom to the crossing' }).click();
  await expect.poll(async () => (await planView(page)).pixel).toBeLessThan(0.1);

  const { pivot, tip } = equipmentById(await savedSite(page), 'barrier.start.left');
  const boom = lerp(pivot, tip, 0.4);
  const failing = findingRows(page, 'half-barrier-tip', 'fail');
  expect(await failing.count()).toBe(0);
  await pullGround(page, boom, { x: boom.x - 1, y: boom.y });
  // The finding follows the drag, before the button is let go.
  await failing.waitFor();
  await page.mouse.up();
  expect(await failing.innerText()).toMatch(/South barrier tip stops 1[23]\d\d mm short of the centre line/);
  await page.keyboard.press('ControlOrMeta+z');
  await failing.waitFor({ state: 'detached' });
  expect((await savedProject(page)).equipment).toBeUndefined();

  await dropFiles(page, fixture('humped-survey.csv'));
  await page.getByRole('button', { name: 'Levels to check on their own' }).click();
  await page.locator('.survey-verdict[data-status=fail]').waitFor();

  await page.goBack();
  await page.getByRole('button', { name: '3D', exact: true }).click();
  const scene = page.locator('.scene canvas');
  const middle = async () => {
    const { x, y, width, height } = await scene.boundingBox();
    return page.screenshot({
      clip: { x: x + width / 2 - 100, y: y + height / 2 - 60, width: 200, height: 120 },
    });
  };
  await expect.poll(async () => coloursIn(page, await middle()), { timeout: 120_000 }).toBeGreaterThan(200);
});

test('in two minutes: a curved double track, a skewed road, a type, a failure, its cure, and a saved file', async () => {
  const page = await app.open();
  await startBlank(page, 'mcb');
  await page.keyboard.press('t');
  await clickGround(page, [-500, -100], [0, 100]);
  await page.mouse.dblclick(...(await onPage(page, { x: 500, y: -100 })));
  await page.getByLabel('Speed', { exact: true }).click();
  await typeLines(page, '50');
  await page.getByRole('button', { name: 'Parallel track', exact: true }).click();
  await clickGround(page, [0, 200]);
  await page.keyboard.press('r');
  await clickGround(page, [-100, -300]);
  await typeLines(page, '600<20', '');
  await page.getByLabel('Width', { exact: true }).click();
  await typeLines(page, '15 ft');

  await page.getByRole('tab', { name: 'Site' }).click();
  await page.getByLabel('Type', { exact: true }).selectOption('ahb');
  await page.getByRole('tab', { name: 'Findings' }).click();
  await page.getByRole('button', { name: 'Zoom to the crossing' }).click();
  await expect.poll(async () => (await planView(page)).pixel).toBeLessThan(0.1);
  await clickDimension(page, /^Skew/);
  await typeLines(page, '110');

  const narrow = findingRows(page, 'carriageway-width', 'fail');
  await narrow.locator('.finding-head').click();
  expect(await narrow.innerText()).toMatch(/4\.572 m.*5 m.*ORR/s);
  await clickDimension(page, /4\.572 m/);
  await typeLines(page, '2*3.05');
  await narrow.waitFor({ state: 'detached' });

  const site = await savedSite(page);
  const [inner, outer] = site.tracks.map(
    ({ alignment, chainage }) => -1 / alignment.poseAt(chainage).curvature,
  );
  expect([site.type, site.road.width, outer - inner]).toEqual(['ahb', 6.1, expect.closeTo(3.4, 6)]);
  expect(site.tracks.map(({ skew }) => (skew * 180) / Math.PI)).toContainEqual(expect.closeTo(110, 5));
  expect(checkSite(site).findings.filter(({ status }) => status === 'fail')).toEqual([]);
});
