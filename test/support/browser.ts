import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium, startServer } from './chromium.ts';

/**
 * Serves the built app for one test file. `open()` gives a page with empty storage. The test fails if that
 * page throws, breaks the content security policy or asks anything of another host.
 */
export function builtApp() {
  let server, browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startServer(), launchChromium()]);
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
  });

  /** Other options go to Playwright's `newContext`. */
  async function open({ url = server.url, before = undefined, expectErrors = false, ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
      ...options,
    });
    context.setDefaultTimeout(60_000);
    const faults = [];
    context.on('weberror', (error) => expectErrors || faults.push(String(error.error().stack)));
    context.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    context.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await before?.(context);
    const page = await context.newPage();
    await page.goto(url);
    await page.getByRole('main').waitFor();
    return page;
  }
  return { open, url: () => server.url };
}

/** Drops files on the page. Each is a path, or `{ name, content }`. */
export async function dropFiles(page, ...files) {
  const named = files.map((file) =>
    typeof file === 'string' ? { name: basename(file), content: readFileSync(file) } : file,
  );
  await page.evaluate(
    (list) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of list)
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    named.map(({ name, content }) => [name, Buffer.from(content).toString('base64')]),
  );
}

/** Opens a project, given as an object, and waits for the design screen. */
export async function openProject(page, project) {
  await dropFiles(page, { name: 'test.lx.json', content: JSON.stringify(project) });
  await page.getByRole('tab', { name: 'Findings' }).waitFor();
}

/** The name and bytes of the file that `act` downloads. */
export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The open project, as Save writes it. */
export async function savedProject(page) {
  return JSON.parse(String((await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'))).bytes));
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}
