import { expect, test } from 'vitest';
import { alignmentXml, landXml, lineXml, osm, SITE_DXF, SITE_WAYS } from '../formats/import/samples.ts';
import { builtApp, dropFiles, expectAccessible, openProject, savedProject } from '../support/browser.ts';
import { fixture } from '../support/paths.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();

async function confirm(page, name = 'Import') {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByRole('tab', { name: 'Findings' }).waitFor();
}

test('a LandXML file is previewed, and opens with the roles and the type that were picked', async () => {
  const page = await app.open();
  await dropFiles(page, fixture('mill-lane.xml'));
  await page.getByText('Brings in the road "Mill Lane" and 2 tracks.').waitFor();
  await expectAccessible(page);
  await page.getByLabel('Use Down Main as').selectOption('Backdrop');
  await page.getByLabel('Type of crossing').selectOption('uwc');
  await page.getByText('The road also crosses "Down Main"').waitFor();
  await confirm(page);
  expect(await savedProject(page)).toMatchObject({
    type: 'uwc',
    tracks: [{ name: 'Up Main' }],
    backdrop: [{ name: 'Down Main' }],
  });
});

test('the layers of a drawing become obstacles and terrain', async () => {
  const page = await app.open();
  await dropFiles(page, { name: 'site.dxf', content: SITE_DXF });
  await page.getByLabel('Use Spots as').selectOption('Terrain');
  await page.getByLabel('Height of obstacles').fill('3');
  await page.keyboard.press('Enter');
  await page.getByText(/1 obstacle, terrain/).waitFor();
  await confirm(page);
  await page.getByText('The type, AHB, is a guess').first().waitFor();
  await page.getByRole('tab', { name: 'Site' }).click();
  await page.getByText('site.dxf').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('the spot levels of a drawing can be checked as a survey', async () => {
  const page = await app.open();
  await dropFiles(page, { name: 'site.dxf', content: SITE_DXF });
  await page.getByRole('button', { name: 'Check these levels as a survey' }).click();
  // A 200 mm apex with 20 m slopes stands 57.5 mm over a chord of 11.5 m.
  await expect.poll(() => page.getByRole('main').innerText()).toMatch(/5[78](\.5)? mm/);
});

test('a map opens with its credit', async () => {
  const page = await app.open();
  await dropFiles(page, { name: 'fen.osm', content: osm(SITE_WAYS) });
  await page.getByText('OpenStreetMap contributors').waitFor();
  await confirm(page);
  expect(await savedProject(page)).toMatchObject({ name: 'Fen Lane', source: { approximate: true } });
});

test('a railway joins the open project as one undo step, and a bad file changes nothing', async () => {
  const page = await app.open();
  const project = straightProject();
  await openProject(page, project);
  await dropFiles(
    page,
    { name: 'cut.xml', content: '<LandXML>\n<Units>' },
    { name: 'loop.xml', content: landXml(alignmentXml(lineXml([-500, 5], [500, 5]), '', 'Down Loop')) },
  );
  await page.getByText('cut.xml, line 2: this is not sound XML').waitFor();
  await page.keyboard.press('Escape');
  await confirm(page, 'Add to project');
  expect((await savedProject(page)).tracks.map(({ name }) => name)).toEqual(['Up', 'Down Loop']);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await savedProject(page)).toEqual(project);
});
