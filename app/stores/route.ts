import { create } from 'zustand';

export type Query = Record<string, string>;

interface Route {
  /** The parts between `#` and `?`, such as `['compare', 'tables']`. */
  path: string[];
  /** The settings after `?`. */
  query: Query;
}

/** Changes of one setting that follow each other within this time are one step for Back. */
const GESTURE_MS = 800;
/** Safari refuses more than 100 changes of the address in 10 s. */
const WRITE_MS = 150;

function routeInAddress(): Route {
  const [path, ...query] = location.hash.slice(1).split('?');
  return {
    path: path.split('/').filter(Boolean),
    query: Object.fromEntries(new URLSearchParams(query.join('?'))),
  };
}

export function hashOf({ path, query }: Route): string {
  const search = new URLSearchParams(query).toString();
  return `#${path.join('/')}${search && `?${search}`}`;
}

/** What the address holds after `#`. Any static host serves it. */
export const useRoute = create<Route>(routeInAddress);

let lastChange: { gesture: string; at: number } | null = null;
let writeTimer: ReturnType<typeof setTimeout> | undefined;

function cancelWrite(): void {
  clearTimeout(writeTimer);
  writeTimer = undefined;
}

function write(): void {
  cancelWrite();
  history.replaceState(null, '', hashOf(useRoute.getState()));
}

addEventListener('hashchange', () => {
  cancelWrite();
  lastChange = null;
  useRoute.setState(routeInAddress());
});

/** Shows a workspace, or a page within one. The browser's Back button returns. */
export function goTo(...path: string[]): void {
  if (writeTimer) write();
  location.hash = path.join('/');
  useRoute.setState({ path, query: {} });
}

/** Puts another address in the place of this one, with no step for Back. */
export function redirect(route: Route): void {
  useRoute.setState(route);
  write();
}

/** Changes the settings in the address. A quick run of changes with one `gesture` is one step. */
export function setQuery(query: Query, gesture: string | null = null): void {
  const next = { ...useRoute.getState(), query };
  if (hashOf(next) === hashOf(useRoute.getState())) return;
  const at = performance.now();
  if (lastChange?.gesture === gesture && at - lastChange.at < GESTURE_MS) {
    writeTimer ??= setTimeout(write, WRITE_MS);
  } else {
    if (writeTimer) write();
    history.pushState(null, '', hashOf(next));
  }
  lastChange = gesture === null ? null : { gesture, at };
  useRoute.setState(next);
}
