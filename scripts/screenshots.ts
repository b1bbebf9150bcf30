// Retakes the pictures of docs/engineers.md and the README from the built app: `npx tsx scripts/screenshots.ts`.
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from 'playwright-core';
import { launchChromium, startServer } from '../test/support/chromium.ts';
import {
  clickDimension,
  clickGround,
  findingRows,
  onPage,
  planView,
  startBlank,
  typeLines,
} from '../test/support/plan-page.ts';

async function save(subject: Page | Locator, name: string): Promise<void> {
  // Canvases paint a frame or two after the page changes.
  await new Promise((resolve) => setTimeout(resolve, 3000));
  await subject.screenshot({ path: fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url)) });
}

const plan = (page: Page): Locator => page.getByRole('region', { name: 'Plan', exact: true });

async function example(page: Page): Promise<void> {
  await page.getByRole('button', { name: /Skewed half barriers/ }).click();
  await findingRows(page, 'half-barrier-tip', 'fail').waitFor();
  await planView(page);
  await page.getByRole('button', { name: 'Plan and 3D' }).click();
  await page.locator('.scene canvas').waitFor();
  await page.keyboard.press('f');
  await page.mouse.move(0, 0);
  await save(page, 'workspace');
  await page.getByRole('button', { name: 'Plan', exact: true }).click();
  await findingRows(page, 'half-barrier-tip', 'fail').locator('.finding-head').click();
  await clickDimension(page, /Fail/);
  await save(plan(page), 'plan-dimension');
}

async function drawing(page: Page): Promise<void> {
  await startBlank(page);
  await page.keyboard.press('t');
  await typeLines(page, '-500,-150', '0,50', '500,-150', '');
  await page.keyboard.press('r');
  await clickGround(page, [-300, -300], [-30, -200]);
  await page.mouse.move(...(await onPage(page, { x: 3, y: -25 })));
  await save(plan(page), 'plan-drawing');
  await typeLines(page, '400<10', '');
  await page.getByRole('button', { name: 'Element table' }).first().click();
  await page.getByLabel('Radius of point 2').fill('600');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Zoom to everything' }).click();
  await page.mouse.move(0, 0);
  await save(plan(page), 'plan-table');
}

const [server, browser] = await Promise.all([startServer(), launchChromium()]);
try {
  for (const scene of [example, drawing]) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(120_000);
    await page.goto(server.url);
    await scene(page);
    await page.close();
  }
} finally {
  await browser.close();
  server.stop();
}
