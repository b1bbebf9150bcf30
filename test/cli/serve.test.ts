import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startServer } from '../support/chromium.ts';
import { levelcross } from '../support/cli.ts';

let server;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.stop());

// `fetch` would tidy the path before sending it.
const statusOf = (path, method = 'GET') =>
  new Promise((resolve) =>
    request(server.url, { path, method }, (response) => resolve(response.resume().statusCode)).end(),
  );

test('it serves the app on loopback, under a policy that allows no other host and no eval', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await fetch(server.url);
  expect(await response.text()).toContain('<title>Levelcross</title>');
  expect(response.headers.get('content-security-policy')).toMatch(
    /^default-src 'self'; script-src 'self' 'wasm-unsafe-eval';/,
  );
});

test.each(['/../node/levelcross.js', '/%2e%2e/%2e%2e/package.json', '/assets', '/%'])(
  'it does not serve %s',
  async (path) => {
    expect(await statusOf(path)).toBe(404);
  },
);

test('it takes no uploads', async () => {
  expect(await statusOf('/', 'POST')).toBe(405);
});

test('a port that is in use is said plainly', () => {
  const { status, stderr } = levelcross('serve', '--port', new URL(server.url).port);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/is in use.*--port/)]);
});
