import { expect, test } from 'vitest';
import { builtApp, downloaded, dropFiles, openProject, savedProject } from '../support/browser.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();
const project = straightProject({ name: 'Stored' });

async function setWidth(page, text) {
  await page.getByRole('tab', { name: 'Site' }).click();
  await page.getByLabel('Carriageway width').fill(text);
  await page.keyboard.press('Enter');
}
const untilSaved = (page) => page.getByText('Saved in this browser', { exact: true }).waitFor();

test('an edit in feet comes back after a reload, and from the recent list in a new tab', async () => {
  const page = await app.open();
  await openProject(page, project);
  await setWidth(page, '2 * 11 ft');
  await expect.poll(() => page.getByLabel('Carriageway width').inputValue()).toBe('6.706');
  await untilSaved(page);
  await page.reload();
  await page.getByRole('heading', { name: 'Stored' }).waitFor();
  expect((await savedProject(page)).road.width).toBe(6.7056);

  const other = await page.context().newPage();
  await page.close();
  await other.goto(app.url());
  await other.getByRole('button', { name: /^Stored/ }).click();
  await other.getByRole('heading', { name: 'Stored' }).waitFor();
  expect((await savedProject(other)).road.width).toBe(6.7056);
});

test('two tabs on one project both keep their work, and the later is told', async () => {
  const first = await app.open();
  await openProject(first, project);
  await untilSaved(first);
  const second = await first.context().newPage();
  await second.goto(app.url());
  await second.getByRole('button', { name: /^Stored/ }).click();
  await setWidth(second, '7');
  await untilSaved(second);
  await setWidth(first, '8');
  await first.getByText('Another tab changed').waitFor();
  await untilSaved(first);

  for (const [page, width] of [
    [first, 8],
    [second, 7],
  ]) {
    await page.reload();
    await page.getByRole('heading', { name: 'Stored' }).waitFor();
    expect((await savedProject(page)).road.width).toBe(width);
  }
});

test.each([
  [
    'is full',
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
    },
    /storage is full/,
  ],
  [
    'is refused',
    () => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('', 'SecurityError');
      };
    },
    /refuses to store projects, so/,
  ],
])('storage that %s is said plainly, with a download', async (_, breakStorage, words) => {
  const page = await app.open({ before: (context) => context.addInitScript(breakStorage) });
  await openProject(page, project);
  await page.getByText(words).waitFor();
  const { name, bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Download', exact: true }).click(),
  );
  expect([name, JSON.parse(String(bytes))]).toEqual(['stored.lx.json', project]);
});

test('a bad file is explained, and the open project is untouched', async () => {
  const page = await app.open();
  await openProject(page, project);
  await dropFiles(page, {
    name: 'bad.lx.json',
    content: JSON.stringify({ ...project, name: 'Bad', obstacle: [] }),
  });
  await page.getByText('bad.lx.json, top level: unknown key "obstacle". Did you mean "obstacles"?').waitFor();
  expect(await savedProject(page)).toEqual(project);
});

test('a project that could not be stored is offered when another takes its place', async () => {
  const fill = () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  };
  const page = await app.open({ before: (context) => context.addInitScript(fill) });
  await openProject(page, project);
  await page.getByRole('tab', { name: 'Site' }).click();
  await page.getByLabel('Carriageway width').fill('7.3');
  await page.keyboard.press('Enter');
  await openProject(page, { ...project, name: 'Next' });
  const { bytes } = await downloaded(page, () => page.getByRole('button', { name: 'Download it' }).click());
  expect(JSON.parse(String(bytes))).toMatchObject({ name: 'Stored', road: { width: 7.3 } });
});
