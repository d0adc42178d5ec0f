/** Keeps a whole build in the browser's cache. scripts/offline.ts writes `BUILD` above this. */
declare const BUILD: { version: string; files: string[] };

const worker = self as unknown as ServiceWorkerGlobalScope;
const { scope } = worker.registration;

// Caches belong to the origin, where another copy of the page may live under another path.
const CACHE_PREFIX = `phasebrush ${scope} `;
const OWN_CACHE = CACHE_PREFIX + BUILD.version;

/** A build that lacks one file is not installed, and the browser tries again at the next visit. */
async function storeBuild(): Promise<void> {
  const cache = await caches.open(OWN_CACHE);
  async function store(file: string): Promise<void> {
    const response = await fetch(file, { cache: 'no-cache' });
    if (!response.ok) throw new Error(`${file} did not arrive.`);
    // Some hosts redirect index.html to its folder, and a navigation refuses such a response.
    await cache.put(file, new Response(response.body, response));
  }
  await Promise.all(BUILD.files.map(store));
}

async function respond(request: Request): Promise<Response> {
  const [address] = request.url.split(/[?#]/);
  const file = address === scope ? 'index.html' : address;
  const stored =
    (await caches.match(file, { cacheName: OWN_CACHE, ignoreVary: true })) ??
    // A tab from before an update asks for its own scripts, which the host no longer has.
    (await caches.match(file, { ignoreVary: true }));
  return stored ?? fetch(request);
}

/** Other builds are of no more use once the only tab runs a script of this one. */
async function dropOtherBuilds(tabScript: string): Promise<void> {
  const tabs = await worker.clients.matchAll({ includeUncontrolled: true });
  const names = await caches.keys();
  const isAlone = tabs.filter(({ url }) => url.startsWith(scope)).length === 1;
  const isCurrent = BUILD.files.includes(tabScript.slice(scope.length));
  const { installing, waiting } = worker.registration;
  if (!isAlone || !isCurrent || installing || waiting) return;
  const others = names.filter((name) => name.startsWith(CACHE_PREFIX) && name !== OWN_CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

worker.addEventListener('install', (event) => event.waitUntil(storeBuild()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  event.respondWith(respond(request).catch(() => fetch(request)));
});

worker.addEventListener('message', (event) => {
  if (event.data.type === 'take-over') event.waitUntil(worker.skipWaiting());
  if (event.data.type === 'tab-started') event.waitUntil(dropOtherBuilds(event.data.script));
});
