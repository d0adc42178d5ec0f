import { rebuildEnded } from './engine/rebuild-ended.ts';
import { saveProject } from './files/project.ts';
import { finishSaving } from './storage/autosave.ts';
import { notify } from './stores/notices.ts';

const CHECK_EVERY_MS = 60 * 60 * 1000;
const RETRY_EVERY_MS = 1000;

/** Stores the whole app for use offline, and offers each newer version that the host gets. */
export async function startUpdates(): Promise<void> {
  // Service workers need HTTPS or localhost.
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  await rebuildEnded(); // Until then the first view needs the network and the processor.
  const registration = await navigator.serviceWorker
    .register(`${import.meta.env.BASE_URL}service-worker.js`)
    .catch(() => undefined);
  if (!registration) return; // The page then works as any other does, online.

  registration.active?.postMessage({ type: 'tab-started', script: import.meta.url });
  watchForUpdates(registration);
  // A check fails while offline, and the next one makes up for it.
  setInterval(() => registration.update().catch(() => {}), CHECK_EVERY_MS);
}

function watchForUpdates(registration: ServiceWorkerRegistration): void {
  function offer(): void {
    // The very first version has none before it, and starts by itself.
    if (!registration.waiting || !registration.active) return;
    notify('info', 'A new version of Phasebrush is ready. Your document stays as it is.', {
      label: 'Update and reload',
      run: () => void askThenUpdate(registration),
    });
  }
  const follow = (): void => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', follow);
  follow();
  offer();
}

/** A listening test that is being prepared lives in this tab alone. */
async function askThenUpdate(registration: ServiceWorkerRegistration): Promise<void> {
  const draft = await import('./compare/listening/draft.ts').then(
    ({ useDraft }) => useDraft.getState(),
    () => null, // Code that cannot load has made no draft.
  );
  if (!draft?.title && !draft?.sounds.length) return update(registration);
  notify('warning', 'Updating clears the listening test that you are preparing. Save it first.', {
    label: 'Update anyway',
    run: () => void update(registration),
  });
}

async function update({ waiting }: ServiceWorkerRegistration): Promise<void> {
  if (waiting) await handOverTo(waiting); // Otherwise another tab has done so.
  if (await finishSaving()) return location.reload();
  notify(
    'warning',
    'The update has to wait, because your work is not autosaved. Save it to a file, then reload.',
    { label: 'Save project', run: () => void saveProject() },
  );
}

/**
 * In Chromium, a request from any tab while the old worker stops starts it again, and the new one
 * then waits for up to five minutes. A navigation, even a hidden frame's, makes it try afresh.
 */
async function handOverTo(worker: ServiceWorker): Promise<void> {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true });
  const retry = setInterval(() => {
    frame.src = `${import.meta.env.BASE_URL}favicon.svg`;
    if (!frame.isConnected) document.body.append(frame);
  }, RETRY_EVERY_MS);
  worker.postMessage({ type: 'take-over' });
  await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }));
  clearInterval(retry);
  frame.remove();
}
