import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { builtApp, expectAccessible, openProject, savedProject } from '../support/browser.ts';
import { root } from '../support/paths.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();
const shortBoom = straightProject({ equipment: { 'barrier.start.left': { offset: 1, length: 3.6 } } });
const tipFinding = (page) => page.locator('.finding[data-rule=half-barrier-tip][data-status=fail]');

test('the first screen loads at most 400 kB of gzipped script', async () => {
  const scripts = [];
  const before = (context) =>
    context.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await (await app.open({ before })).waitForLoadState('networkidle');
  const size = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(size).toBeGreaterThan(10_000);
  expect(size).toBeLessThanOrEqual(400_000);
});

test('the app works from a plain static host, under a sub-path', async () => {
  const types = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };
  const missing = [];
  const host = createServer(({ url }, response) => {
    const path = join(root, 'dist', 'app', url.replace('/tools/crossing/', '') || 'index.html');
    if (!url.startsWith('/tools/crossing/')) return response.writeHead(404).end(String(missing.push(url)));
    response
      .writeHead(200, { 'Content-Type': types[extname(path)] ?? 'application/octet-stream' })
      .end(readFileSync(path));
  });
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void host.close());
  const page = await app.open({ url: `http://127.0.0.1:${host.address().port}/tools/crossing/` });
  await page.getByRole('button', { name: /Curved cutting/ }).click();
  await page.locator('.finding[data-rule=sighting-distance][data-status=fail]').first().waitFor();
  expect(missing).toEqual([]);
});

test('a finding opens its working, can be accepted, and the acceptance is saved', async () => {
  const page = await app.open();
  await openProject(page, shortBoom);
  await tipFinding(page)
    .getByRole('button', { name: /650 mm/ })
    .click();
  expect(await tipFinding(page).locator('.working').innerText()).toMatch(
    /Measured\s+650 mm\s+Limit\s+150 mm to 450 mm/,
  );
  await page.getByRole('button', { name: 'Accept with a reason' }).click();
  await page.getByLabel('Reason').fill('<b>Existing</b> boom');
  await page.getByLabel('Your name').fill('Reviewer');
  await page.getByRole('button', { name: 'Accept', exact: true }).click();
  await tipFinding(page).getByText('<b>Existing</b> boom').waitFor();
  expect((await savedProject(page)).accepted).toMatchObject([
    { reason: '<b>Existing</b> boom', by: 'Reviewer' },
  ]);
});

test('the palette, the menus and the shortcuts run the same actions', async () => {
  const page = await app.open();
  await openProject(page, shortBoom);
  await tipFinding(page).locator('.fix').click();
  await tipFinding(page).waitFor({ state: 'detached' });
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByPlaceholder('Type a command').fill('undo');
  await page.keyboard.press('Enter');
  await tipFinding(page).waitFor();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await page.getByRole('menuitem', { name: 'Redo' }).click();
  await tipFinding(page).waitFor({ state: 'detached' });
  await page.keyboard.press('ControlOrMeta+z');
  expect(await savedProject(page)).toEqual(shortBoom);
});

test('a pane that cannot load leaves the rest working', async () => {
  const page = await app.open({
    expectErrors: true,
    before: (context) => context.route(/ProfilePane.*\.js/, (route) => route.abort()),
  });
  await openProject(page, shortBoom);
  await page.getByText('The long section stopped working').waitFor();
  await tipFinding(page).locator('.fix').click();
  expect(await savedProject(page)).not.toEqual(shortBoom);
});

test.each(['light', 'dark'])(
  'the start screen, every panel and the help are accessible in the %s theme',
  async (colorScheme) => {
    const page = await app.open({ colorScheme });
    await expectAccessible(page);
    await page.getByRole('button', { name: /Skewed half barriers/ }).click();
    await tipFinding(page).locator('.finding-head').click();
    for (const tab of await page.getByRole('tablist', { name: 'Panels' }).getByRole('tab').all()) {
      await tab.click();
      await expect.poll(() => page.getByText(/^Loading the/).count()).toBe(0);
      await expectAccessible(page);
    }
    await page.keyboard.press('?');
    await page.getByRole('dialog').waitFor();
    await expectAccessible(page);
  },
);
