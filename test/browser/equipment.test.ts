import { expect, test } from 'vitest';
import { builtApp, expectAccessible, openProject, savedProject } from '../support/browser.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();

test('equipment is changed, cured, removed, added and reset from the panel', async () => {
  const page = await app.open();
  await openProject(page, straightProject({ skew: 60 }));
  await page.getByRole('tab', { name: 'Equipment' }).click();
  const panel = page.getByRole('tabpanel', { name: 'Equipment' });
  const form = page.getByRole('region', { name: 'Selection' });
  const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

  await press(panel, 'South-east left barrier');
  await form.getByLabel('Boom length').fill('3.58');
  await page.keyboard.press('Enter');
  await form.getByText('tip stops 620 mm short').waitFor();
  expect((await savedProject(page)).equipment).toEqual({ 'barrier.start.left': { length: 3.58 } });
  await expectAccessible(page);
  await press(form, 'Fit a boom of the right length');
  await form.getByText('tip stops 620 mm short').waitFor({ state: 'detached' });

  await press(panel, 'Remove North-west right road signal');
  expect((await savedProject(page)).equipment['signal.end.right']).toEqual({ present: false });
  await press(panel, 'Put back North-west right road signal');

  await panel.getByLabel('Equipment to add').selectOption('sign.end.left.1');
  await press(panel, 'Add');
  await form.getByLabel('Words').fill('<b>Slow</b>');
  await page.keyboard.press('Enter');
  const { equipment } = await savedProject(page);
  expect(equipment['sign.end.left.1']).toEqual({ present: true, legend: '<b>Slow</b>' });
  expect(equipment['signal.end.right']).toBeUndefined();

  await press(panel, 'Reset all');
  expect((await savedProject(page)).equipment).toBeUndefined();
});
