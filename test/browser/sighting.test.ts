import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtApp, downloaded, dropFiles, expectAccessible, openProject } from '../support/browser.ts';
import { asciiGrid, gridFrom } from '../support/ground.ts';
import { fixture } from '../support/paths.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();
const views = (page) => page.locator('.sighting .view');
const statuses = (page) => views(page).locator('.status').allInnerTexts();
const all = (status) => Array(4).fill(status);

async function expectStatuses(page, wanted) {
  await expect.poll(() => statuses(page)).toEqual(wanted);
}

test('the curved cutting fails, shows why, and passes once the clearance is applied', async () => {
  const page = await app.open();
  await page.getByRole('button', { name: /Curved cutting/ }).click();
  await page.getByRole('tab', { name: 'Sighting' }).click();
  await expectStatuses(page, ['Pass', 'Fail', 'Pass', 'Fail']);

  await views(page).nth(3).click();
  const caption = page.locator('.sight-section figcaption');
  await expect.poll(() => caption.innerText()).toMatch(/blocked by [\d.]+ m by the ground/);
  await page.getByLabel('Train at').fill('132');
  await expect.poll(() => caption.innerText()).toBe('This line is clear.');
  await page.getByLabel('Train at').fill('133');
  await expect.poll(() => caption.innerText()).toMatch(/blocked/);
  await expect
    .poll(() => page.locator('.glare').innerText())
    .toMatch(/Behind a train on Single Line from the east.*\n\d+ \w+ to/);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Apply the clearance' }).click();
  await expectStatuses(page, all('Pass'));
  await page.getByLabel('Vegetation growth').fill('1.5');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await statuses(page))[0]).toBe('Fail');

  const bundle = await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'));
  const other = await app.open();
  await dropFiles(other, { name: bundle.name, content: bundle.bytes });
  await other.getByRole('tab', { name: 'Sighting' }).click();
  await expectStatuses(other, await statuses(page));
});

test('a project is incomplete until its terrain is dropped in, and bad terrain changes nothing', async () => {
  const page = await app.open();
  const project = JSON.parse(readFileSync(fixture('curved-cutting.lx.json'), 'utf8'));
  await openProject(page, { ...project, terrain: { file: 'survey/curved-cutting.asc' } });
  await page.getByRole('tab', { name: 'Sighting' }).click();
  await expectStatuses(page, all('Incomplete'));

  await dropFiles(page, {
    name: 'bad.asc',
    content: 'ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 x 4\n',
  });
  await page.getByText('bad.asc, line 6: "x" is not a level').waitFor();
  await dropFiles(page, fixture('curved-cutting.asc'));
  await expectStatuses(page, ['Pass', 'Fail', 'Pass', 'Fail']);
  expect(await page.locator('.sighting .listed').allInnerTexts()).toEqual(['survey/curved-cutting.asc']);
});

test('loading shows progress and can be cancelled, and far terrain is explained', async () => {
  const page = await app.open();
  await openProject(page, straightProject({ type: 'footpath' }));
  await page.getByRole('tab', { name: 'Sighting' }).click();
  const far = {
    name: 'far.asc',
    content: asciiGrid(gridFrom(() => 5, [486_000, 309_000, 486_050, 309_050])),
  };

  // The reader is held back, so that there is time to cancel.
  await page.context().route(/terrain\.worker/, () => {});
  await dropFiles(page, far);
  await page.getByRole('progressbar', { name: 'Reading terrain' }).waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('progressbar', { name: 'Reading terrain' }).waitFor({ state: 'detached' });
  await expectStatuses(page, all('Pass'));

  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
  await dropFiles(page, far);
  await expectStatuses(page, all('Incomplete'));
  await page.locator('.sighting').getByText('same coordinate system').waitFor();
});
