// Keeps every file of the built app, so that the solver and the record work offline before they are first used.

/** Put in front of this file by the build. */
declare const BUILD: { version: string; files: string[] };

// TypeScript cannot load the types of a page and of a service worker together.
interface WorkerEvent {
  request: Request;
  waitUntil: (work: Promise<unknown>) => void;
  respondWith: (response: Promise<Response>) => void;
}
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim: () => Promise<void> };
  skipWaiting: () => Promise<void>;
  addEventListener: (type: string, listener: (event: WorkerEvent) => void) => void;
};

const { scope } = worker.registration;
/** Copies of the app under different paths of one host keep apart. */
const PREFIX = `levelcross ${scope} `;
const CACHE = PREFIX + BUILD.version;
/** On a poor signal the stored page is used after this many milliseconds. */
const PATIENCE = 2500;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: 'no-cache' })));
  await worker.skipWaiting();
}

/** The version before stays, for tabs that are still running it. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

const stored = async (request: Request | string): Promise<Response | undefined> =>
  (await caches.match(request, { cacheName: CACHE, ignoreVary: true })) ??
  caches.match(request, { ignoreVary: true });

/** The network comes first, so that a new version shows at the next visit. */
async function page(request: Request): Promise<Response> {
  const fetched = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  const fresh = await Promise.race([fetched.catch(() => undefined), late]);
  return fresh && fresh.status < 400 ? fresh : ((await stored(scope)) ?? fetched);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const isPage = /^(?:index\.html)?(?:[?#]|$)/.test(request.url.slice(scope.length));
  event.respondWith(isPage ? page(request) : stored(request).then((response) => response ?? fetch(request)));
});
