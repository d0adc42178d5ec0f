/** Small things that outlast a reload, in a browser that may be set to refuse them or be full. */
interface GuardedStorage {
  /** Null where nothing is stored, or the browser blocks storage. */
  get(key: string): string | null;
  /** Null also for damaged text. What it gives is unchecked, and may be from another version. */
  getJson(key: string): unknown;
  /** False where the browser blocks storage, or it is full. */
  set(key: string, text: string): boolean;
  setJson(key: string, value: unknown): boolean;
  remove(key: string): void;
  entries(): [key: string, text: string][];
}

function attempt<T>(access: () => T, otherwise: T): T {
  try {
    return access();
  } catch {
    return otherwise;
  }
}

/** It takes a function because a browser that blocks storage throws at the mere name. */
function guarded(storage: () => Storage): GuardedStorage {
  const get = (key: string): string | null => attempt(() => storage().getItem(key), null);
  const set = (key: string, text: string): boolean =>
    attempt(() => {
      storage().setItem(key, text);
      return true;
    }, false);
  return {
    get,
    getJson: (key) => attempt(() => JSON.parse(get(key) ?? 'null'), null),
    set,
    setJson: (key, value) => set(key, JSON.stringify(value)),
    remove: (key) => attempt(() => storage().removeItem(key), undefined),
    entries: () => attempt(() => Object.entries<string>(storage()), []),
  };
}

/** All tabs share it, and it outlasts the visit. */
export const deviceStorage = guarded(() => localStorage);

/** It belongs to one tab, and outlives a reload and a crash. */
export const tabStorage = guarded(() => sessionStorage);
