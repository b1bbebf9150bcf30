import { expect, test } from 'vitest';
import {
  builtApp,
  downloaded,
  dropFiles,
  expectAccessible,
  openProject,
  savedProject,
} from '../support/browser.ts';
import { fixture } from '../support/paths.ts';
import { findingRows, onPage, planCanvas } from '../support/plan-page.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();
const click = (page, name) => page.getByRole('button', { name }).click();

test('a new crossing is completed from the findings panel', async () => {
  const page = await app.open();
  await click(page, /Design a crossing/);
  await click(page, 'Create the crossing');
  const wanted = page.locator('.wanted');
  await wanted.getByLabel('Road speed, 85th percentile').fill('30');
  await page.keyboard.press('Enter');
  await expectAccessible(page);
  for (const route of ['Road', 'Down Main', 'Up Main']) {
    await click(wanted, `Levels of ${route}`);
    await click(page, 'Start a level profile');
  }
  await page.getByRole('status', { name: 'Verdict' }).getByText('Pass').waitFor();
  expect((await savedProject(page)).road.speed85).toBe('30 mph');
});

test('an example opens on what blocks its view, and the finding shows the section along it', async () => {
  const page = await app.open();
  await click(page, /Open crossing/);
  await findingRows(page, 'viewing-zone', 'fail').first().waitFor();
  await planCanvas(page).locator('canvas').first().waitFor();
  const box = await planCanvas(page).boundingBox();
  // The barn's corner, 20 m from the crossing.
  const [, y] = await onPage(page, { x: 487206, y: 309388 });
  expect(y).toBeLessThan(box.y + box.height);
  await findingRows(page, 'viewing-zone', 'fail').first().locator('.finding-head').click();
  await page
    .getByRole('region', { name: 'Line of sight' })
    .getByText(/blocked by .* by Barn/)
    .waitFor();
  await expectAccessible(page);
  await click(page, 'Back to the long section');
  await page.getByRole('region', { name: 'Long section' }).waitFor();
});

test('a table dropped on a crossing goes where the user says', async () => {
  const page = await app.open();
  await openProject(page, straightProject());
  await dropFiles(page, fixture('made-up-census.csv'));
  await click(page, 'A traffic census');
  await click(page, 'Use this census');
  await dropFiles(page, fixture('humped-survey.csv'));
  await click(page, 'Levels of this crossing, as built');
  await page.getByRole('button', { name: 'Attach', exact: true }).click();
  await dropFiles(page, fixture('humped-survey.csv'));
  await click(page, 'Levels to check on their own');
  await click(page, 'Back to the crossing');
  const { traffic, survey } = await savedProject(page);
  expect([traffic.census.file, survey.file]).toEqual(['made-up-census.csv', 'humped-survey.csv']);
});

test('the coordinate system that GeoJSON needs can be given in the export dialog', async () => {
  const page = await app.open();
  await openProject(page, straightProject());
  await click(page, 'Export…');
  await page.getByLabel('Coordinate system').selectOption('British National Grid');
  const { bytes } = await downloaded(page, () => click(page, /Map features/));
  // The grid's false origin lies off the Isles of Scilly, at 49.77° N, 7.56° W.
  expect(String(bytes)).toMatch(/-7\.5\d+,\s*49\.7\d+/);
});

test('GeoJSON named .json is imported, and a DWG is told what to save', async () => {
  const page = await app.open();
  await dropFiles(page, { name: 'site.dwg', content: 'AC1032' });
  await page.getByText(/site.dwg.*Save it from CAD as DXF/).waitFor();
  await dropFiles(page, { name: 'map.json', content: '{"type": "FeatureCollection", "features": []}' });
  expect(await page.getByRole('dialog').innerText()).toMatch(/^Import map/);
});

test('a crossing fits a phone, with its failure in sight', async () => {
  const page = await app.open({ viewport: { width: 390, height: 800 }, hasTouch: true });
  await click(page, /Skewed half barriers/);
  const { x, width } = await findingRows(page, 'half-barrier-tip', 'fail').boundingBox();
  expect(x + width).toBeLessThanOrEqual(390);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
