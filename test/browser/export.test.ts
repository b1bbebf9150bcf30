import { expect, test } from 'vitest';
import { applyEdits, fingerprintOf } from '../../src/index.ts';
import {
  builtApp,
  downloaded,
  dropFiles,
  expectAccessible,
  openProject,
  savedProject,
} from '../support/browser.ts';
import { example, HOSTILE } from '../support/exports.ts';
import { straightProject } from '../support/sites.ts';

const app = builtApp();
const project = example('skewed-half-barrier');

async function chooseFromMenu(page, name) {
  await page.getByRole('menuitem', { name: 'File' }).click();
  await page.getByRole('menuitem', { name }).click();
}

async function opened(content, item) {
  const page = await app.open();
  await openProject(page, content);
  await chooseFromMenu(page, item);
  return page;
}

const save = (page, name) => downloaded(page, () => page.getByRole('button', { name }).click());

test('the app writes each format that loads a writer of its own, stamped as the command stamps it', async () => {
  const page = await opened(project, 'Export');
  await page.getByRole('button', { name: 'Submission pack' }).waitFor();
  await expectAccessible(page);
  const endings = [];
  for (const title of ['Submission pack', 'CAD drawing', 'Alignments', 'Map features', '3D model']) {
    const { name, bytes } = await save(page, title);
    expect(bytes.includes(fingerprintOf(project)), title).toBe(true);
    endings.push(name.split('.').at(-1));
  }
  expect(endings).toEqual(['pdf', 'dxf', 'xml', 'geojson', 'glb']);
});

test('a format that cannot be written says why, and the next still works', async () => {
  const page = await opened(straightProject(), 'Export');
  await page.getByRole('button', { name: 'Map features' }).click();
  expect(await page.getByRole('dialog').getByRole('alert').textContent()).toContain('coordinate system');
  expect((await save(page, 'SVG sheet')).name).toBe('crossing.svg');
});

test('a typed particular reaches the review page, which shows names as text and reopens', async () => {
  const page = await opened({ ...project, name: HOSTILE }, 'Order particulars');
  await page.getByLabel('Operator', { exact: true }).fill('Made-up Railway');
  await page.keyboard.press('Enter');
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  const { name, bytes } = await save(page, 'Review page');

  const reader = await page.context().newPage();
  await reader.setContent(String(bytes));
  expect(await reader.getByRole('heading', { level: 1 }).textContent()).toBe(HOSTILE);
  expect(await reader.getByRole('row', { name: /^Operator/ }).textContent()).toContain('Made-up Railway');
  expect(await reader.locator('script').count()).toBe(0);

  const fresh = await app.open();
  await dropFiles(fresh, { name, content: bytes });
  await fresh.getByRole('tab', { name: 'Findings' }).waitFor();
  expect(await savedProject(fresh)).toEqual({
    ...project,
    name: HOSTILE,
    submission: { particulars: { operator: 'Made-up Railway' } },
  });
});

test('comparing with an earlier file shows the overlay and the finding that got worse', async () => {
  const page = await opened(project, 'Compare with another version');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose a file' }).click(),
  ]);
  const buffer = Buffer.from(JSON.stringify(applyEdits(project, [{ path: ['equipment'] }])));
  await chooser.setFiles({ name: 'earlier.lx.json', mimeType: 'application/json', buffer });
  const changes = page.getByRole('region', { name: 'Changes' });
  expect(await changes.getByRole('listitem').first().textContent()).toMatch(
    /^WorseNow Fail.*620 mm.*Was Pass/,
  );
  await changes.getByRole('button', { name: /left barrier Moved 320 mm/ }).click();
  // The earlier position is the only thing painted in violet.
  const violet = (canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, i) => i % 4 === 0 && red > data[i + 1] + 20 && data[i + 2] > red + 30).length;
  };
  await expect.poll(() => page.getByRole('dialog').locator('canvas').evaluate(violet)).toBeGreaterThan(3);
  await expectAccessible(page);
  expect(String((await save(page, 'Save as PDF')).bytes.subarray(0, 5))).toBe('%PDF-');
});
