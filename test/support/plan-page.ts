// Drives the plan in a browser by places on the ground. The screenshot script uses it too, so it has types.
import type { Page } from 'playwright-core';
import type { Point } from '../../geometry/vector.ts';

export const planCanvas = (page: Page) => page.getByRole('application', { name: 'Plan drawing' });

/** The middle of the view, and metres in a pixel. */
export async function planView(page: Page) {
  await planCanvas(page).locator('canvas').first().waitFor();
  const [x, y, pixel] = (await planCanvas(page).getAttribute('data-view'))!.split(' ').map(Number);
  return { x: x!, y: y!, pixel: pixel! };
}

/** Where a point of the ground is on the page. */
export async function onPage(page: Page, { x, y }: Point): Promise<[number, number]> {
  const view = await planView(page);
  const box = (await planCanvas(page).boundingBox())!;
  return [
    box.x + box.width / 2 + (x - view.x) / view.pixel,
    box.y + box.height / 2 - (y - view.y) / view.pixel,
  ];
}

export async function clickGround(page: Page, ...places: [number, number][]) {
  for (const [x, y] of places) await page.mouse.click(...(await onPage(page, { x, y })));
}

/** Presses and moves, and leaves the button down. */
export async function pullGround(page: Page, from: Point, to: Point) {
  await page.mouse.move(...(await onPage(page, from)));
  await page.mouse.down();
  await page.mouse.move(...(await onPage(page, to)), { steps: 4 });
}

/** Clicks a dimension's label on the canvas, as a mouse does. */
export async function clickDimension(page: Page, name: RegExp) {
  const { x, y, width, height } = (await planCanvas(page)
    .getByRole('button', { name })
    .first()
    .boundingBox())!;
  await page.mouse.click(x + width / 2, y + height / 2);
}

/** Types each line, and Enter after it. */
export async function typeLines(page: Page, ...lines: string[]) {
  for (const line of lines) await page.keyboard.type(`${line}\n`);
}

export async function startBlank(page: Page, type = 'ahb') {
  await page.getByRole('button', { name: /Design a crossing/ }).click();
  await page.getByLabel('Type').selectOption(type);
  await page.getByRole('button', { name: 'Start from a blank sheet' }).click();
  await planView(page);
}

export const findingRows = (page: Page, rule: string, status: string) =>
  page.locator(`.finding[data-rule=${rule}][data-status=${status}]`);
