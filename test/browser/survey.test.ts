import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { builtApp, downloaded, dropFiles, expectAccessible } from '../support/browser.ts';
import { root } from '../support/paths.ts';
import { apex, steps } from '../survey/roads.ts';

const app = builtApp();
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const verdict = (page) => page.getByRole('status', { name: 'Verdict' });
const expectVerdict = (page, words) =>
  expect.poll(() => verdict(page).allInnerTexts().then(String)).toMatch(words);
const press = (page, name) => page.getByRole('button', { name }).click();
const showTab = (page, name) => page.getByRole('tab', { name }).click();
const expectNoSideways = async (page) =>
  expect(await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);

const rail = (x) => (x === 49 || x === 51 ? 'Rail' : '');
const survey = (name, slope, step = 1) => ({
  name,
  content: `Chainage,Level,Code\n${steps(0, 100, step)
    .map((x) => `${x.toFixed(4)},${apex(slope)(x).toFixed(4)},${rail(x)}`)
    .join('\n')}`,
});

/** UTF-16 with a title, semicolons, decimal commas and millimetres, walked backwards, with a slip in one level. */
const MESSY = Buffer.from(
  [
    '\ufeffTŷ Croes;;',
    '',
    'Remarks;RL (mm);Ch.',
    ...steps(100, 0, -1).map(
      (x) => `${rail(x)};${x === 80 ? '1O800' : Math.round(apex(0.04)(x) * 1000)};${x},0`,
    ),
    'End of survey',
  ].join('\r\n'),
  'utf16le',
);

/** A plain static host with the app under a sub-path. */
async function staticHost() {
  const types = {
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.css': 'text/css',
    '.wasm': 'application/wasm',
    '.svg': 'image/svg+xml',
  };
  const server = createServer(({ url }, response) => {
    const path = join(root, 'dist', 'app', url.replace('/tools/lx/', '') || 'index.html');
    if (!url.startsWith('/tools/lx/') || !existsSync(path)) return response.writeHead(404).end();
    response
      .writeHead(200, {
        'Content-Type': types[extname(path)] ?? 'application/octet-stream',
        'Cache-Control': 'no-store',
      })
      .end(readFileSync(path));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}/tools/lx/`, stop };
}

test('offline on a phone, under a sub-path: from a messy file to the verdict, the cure and the record', async () => {
  const host = await staticHost();
  const page = await app.open({ ...PHONE, url: host.url, serviceWorkers: 'allow' });
  await page.evaluate(async () => void (await navigator.serviceWorker.ready));
  const { errors, data } = await (await page.context().newCDPSession(page)).send('Page.getAppManifest');
  expect([errors, JSON.parse(data).display]).toEqual([[], 'standalone']);
  host.stop();
  await page.context().setOffline(true);
  await page.reload();

  await page.getByRole('button', { name: 'Check a level survey' }).tap();
  await page.getByText('Works offline').waitFor();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open files' }).tap(),
  ]);
  await chooser.setFiles({ name: 'ty-croes.txt', mimeType: 'text/plain', buffer: MESSY });
  await expectVerdict(page, /Row 24, column B: "1O800" is not a number/);
  await page.getByRole('button', { name: 'Go to row 24' }).tap();
  await page.keyboard.type('10800');
  await expectVerdict(page, /Fail\s+230 mm/);
  await expectNoSideways(page);

  await page.getByRole('tab', { name: 'Result' }).tap();
  await page
    .getByRole('img', { name: /Long section/ })
    .getByText('230 mm over 11.5 m')
    .waitFor();
  await page.getByRole('button', { name: 'Find the least work' }).tap();
  await page.getByRole('region', { name: 'Re-profile' }).getByText('Pass', { exact: true }).waitFor();
  await expectNoSideways(page);
  const levels = await downloaded(page, () => page.getByRole('button', { name: 'New levels as CSV' }).tap());
  expect(String(levels.bytes)).toContain('\n49.000,11.960,0.000,0.000,Rail\n');

  await page.getByRole('tab', { name: 'Record' }).tap();
  await page.getByLabel('Site', { exact: true }).fill('Tŷ Croes <b>');
  await page.keyboard.press('Enter');
  await page.getByRole('img', { name: 'Inspection record: Tŷ Croes <b>' }).waitFor();
  const record = await downloaded(page, () => page.getByRole('button', { name: 'Save as PDF' }).tap());
  expect([record.name, String(record.bytes.subarray(0, 5))]).toEqual(['tŷ-croes-b-record.pdf', '%PDF-']);
  expect(String(await page.pdf({ preferCSSPageSize: true })).match(/\/Type \/Page\b/g)).toHaveLength(1);

  await page.reload();
  await expectVerdict(page, /Fail\s+230 mm/);
  await dropFiles(page, { name: levels.name, content: levels.bytes });
  await expectVerdict(page, /Pass\s+7\d mm/);
});

test('typed levels come back after a reload, and in another tab', async () => {
  const page = await app.open({ ...PHONE, url: `${app.url()}#survey` });
  await press(page, 'Type levels');
  await page.getByLabel('Row 2, column A').fill('0');
  await page.getByLabel('Row 3, column A').fill('6');
  await page.getByLabel('Row 2, column C').focus();
  for (const level of ['10', '10,3', '10.0']) await page.keyboard.type(`${level}\n`);
  await expectVerdict(page, /Fail/);
  await page.reload();
  await showTab(page, 'Levels');
  expect(await page.getByLabel('Row 4, column A').inputValue()).toBe('12');

  const other = await page.context().newPage();
  await other.goto(page.url());
  await expectVerdict(other, /Fail/);
  await page.getByLabel('Row 3, column C').fill('10');
  await expectVerdict(other, /Incomplete\s+0 mm/);
});

test('pasted rows that are ambiguous are put right by naming the columns, the unit and the rails', async () => {
  const page = await app.open({ url: `${app.url()}#survey` });
  await press(page, 'Paste rows');
  await page.getByRole('textbox').fill(
    steps(0, 100)
      .map((x) => `${x + 1}\t${x}\t${Math.round(apex(0.02)(x) * 1000)}`)
      .join('\n'),
  );
  await page.getByRole('button', { name: 'Check', exact: true }).click();
  await expectVerdict(page, /more than one way/);
  await page.getByLabel('Column B holds').selectOption('chainage');
  await expectVerdict(page, /no column of levels/);
  await page.getByLabel('Column C holds').selectOption('level');
  await expectVerdict(page, /surely millimetres/);
  await page.getByLabel('Levels in').selectOption('mm');
  await expectVerdict(page, /Pass\s+115 mm/);
  await page.getByLabel('Rails at').fill('20, 21.5');
  await page.keyboard.press('Enter');
  await expectVerdict(page, /Incomplete/);
});

test('many surveys are listed worst first, written as CSV, and compared', async () => {
  const page = await app.open();
  await dropFiles(
    page,
    survey('old.csv', 0.02),
    { name: 'bad.csv', content: 'nothing' },
    survey('=new.csv', 0.04),
  );
  await expect
    .poll(() => page.locator('tbody tr').allInnerTexts())
    .toEqual(
      [/=new.csv[^]*Fail/, /bad.csv[^]*Not read/, /old.csv[^]*Pass/].map((row) => expect.stringMatching(row)),
    );
  expect(
    String(
      (await downloaded(page, () => page.getByRole('button', { name: 'CSV', exact: true }).click())).bytes,
    ),
  ).toMatch(/\n"'=new.csv",Fail,.*,230.000,150,/);
  await press(page, 'Remove old.csv');
  await press(page, 'Undo');
  await press(page, /^=new.csv/);
  await showTab(page, 'Compare');
  await page.getByLabel('Earlier survey').selectOption({ label: 'old.csv' });
  await page.getByText('The hog was 115 mm and is now 230 mm').waitFor();
});

test('a vehicle is scrubbed and played over the hump, and touches it', async () => {
  const page = await app.open();
  await dropFiles(page, survey('hump.csv', 0.04));
  await showTab(page, 'Vehicle');
  await press(page, 'Low-loader');
  await page.getByText('Grounds by 80 mm').waitFor();
  await page.getByRole('slider').fill('36.5');
  await page.getByText('Clears by 150 mm').waitFor();
  await press(page, 'Play');
  await expect.poll(async () => Number(await page.getByRole('slider').inputValue())).toBeGreaterThan(40);
  await press(page, 'Worst place');
  await page.getByText('Grounds by 80 mm').waitFor();
});

test('long work can be cancelled and started again', async () => {
  const page = await app.open();
  await dropFiles(page, survey('dense.csv', 0.04, 1 / 2048));
  await press(page, 'Cancel');
  await page.getByText('Cancelled.').waitFor();
  expect(await verdict(page).count()).toBe(0);
  await press(page, 'Start again');
  await expectVerdict(page, /Fail\s+230 mm/);
});

test('refused storage is said plainly, and the survey is still checked', async () => {
  const refuse = () =>
    (IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    });
  const page = await app.open({ before: (context) => context.addInitScript(refuse) });
  await dropFiles(page, survey('hump.csv', 0.04));
  await expectVerdict(page, /Fail/);
  await page.getByText('This browser is not keeping your surveys').waitFor();
});

test.each([
  ['light', ['Result', 'Levels', 'Vehicle', 'Re-profile', 'Compare', 'Record']],
  ['dark', ['Result']],
])('the tabs are accessible and fit a phone: %s', async (colorScheme, tabs) => {
  const page = await app.open({ ...PHONE, colorScheme });
  await dropFiles(page, survey('hump.csv', 0.04, 10));
  await expectVerdict(page, /Fail/);
  const opens = { Vehicle: ['Coach', 'Worst place'], 'Re-profile': ['Find new levels', 'New levels as CSV'] };
  for (const name of tabs) {
    await showTab(page, name);
    if (opens[name]) {
      await press(page, opens[name][0]);
      await page.getByRole('button', { name: opens[name][1] }).waitFor();
    }
    await expectAccessible(page);
    await expectNoSideways(page);
  }
  await press(page, 'Surveys');
  await page.getByRole('cell', { name: 'Fail' }).waitFor();
  await expectAccessible(page);
});
