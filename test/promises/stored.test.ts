// Files as format version 1 wrote them. They are never rewritten: every later version must open them whole.
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readBundle } from '../../src/formats/project/bundle.ts';
import { builtApp, downloaded, savedProject } from '../support/browser.ts';

const file = (name) => ({
  name,
  bytes: new Uint8Array(readFileSync(new URL(`files/${name}`, import.meta.url))),
});
const json = (bytes) => JSON.parse(new TextDecoder().decode(bytes));
const project = json(file('version-1.lx.json').bytes);
const { 'project.lx.json': bundled, ...attached } = unzipSync(file('version-1.lx.zip').bytes);
const app = builtApp();

test('a project opens whole', () => {
  expect(readBundle(file('version-1.lx.json')).draft).toEqual(project);
});

test('a bundle opens whole, with its terrain and its picture', () => {
  expect(Object.keys(attached)).toHaveLength(2);
  expect(readBundle(file('version-1.lx.zip'))).toEqual({ draft: json(bundled), files: attached });
});

/** Runs in the page. Bytes are kept in the fixture as `{ base64 }`. */
async function fillStorage(text) {
  const { local, databases } = JSON.parse(text, (_, value) =>
    value?.base64 ? Uint8Array.from(atob(value.base64), (c) => c.charCodeAt(0)) : value,
  );
  for (const [key, value] of Object.entries(local)) localStorage.setItem(key, value);
  for (const { name, version, store, records } of databases) {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      const table = request.result.createObjectStore(store);
      for (const [key, value] of records) table.put(value, key);
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }
}

test('a browser store opens whole: projects, their files, surveys and preferences', async () => {
  // A page of the same origin that does not start the app, so that the storage is there before the app is.
  async function before(context) {
    const page = await context.newPage();
    await page.goto(`${app.url()}icon-192.png`);
    await page.evaluate(fillStorage, new TextDecoder().decode(file('version-1.browser.json').bytes));
    await page.close();
  }
  const page = await app.open({ before });
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');

  await page.getByRole('button', { name: /^Every key/ }).click();
  await page.getByRole('tab', { name: 'Findings' }).waitFor();
  expect(await savedProject(page)).toEqual(project);

  await page.getByRole('button', { name: 'Start screen' }).click();
  await page.getByRole('button', { name: /^With terrain/ }).click();
  await page.getByRole('tab', { name: 'Findings' }).waitFor();
  const saved = await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'));
  expect(readBundle({ ...saved, bytes: new Uint8Array(saved.bytes) })).toEqual({
    draft: json(bundled),
    files: attached,
  });

  // Two 3% slopes give 0.06 x 9.75 / 4 over the category 2 wheelbase that was stored with them.
  await page.getByRole('button', { name: 'Start screen' }).click();
  await page.getByRole('button', { name: /Check a level survey/ }).click();
  await page
    .getByText(/146 mm/)
    .first()
    .waitFor();
});
