/** The sole right to write to an autosaved document. It ends with its tab, however that dies. */
export interface Claim {
  id: string;
  release(): void;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(36)).join(
    '-',
  );
}

/** `taken` if another tab has it; `unknown` without Web Locks, which need HTTPS or localhost. */
export function claim(id: string): Promise<Claim | 'taken' | 'unknown'> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve('unknown');
    navigator.locks
      .request(`phasebrush-document-${id}`, { ifAvailable: true }, (lock) =>
        lock ? new Promise<void>((release) => resolve({ id, release })) : resolve('taken'),
      )
      .catch(() => resolve('unknown'));
  });
}

/** A claim on an id that nobody else knows yet, so there is no need to wait for it. */
export function claimNew(): Claim {
  const id = newKey();
  const held = claim(id);
  return { id, release: () => void held.then((own) => typeof own === 'object' && own.release()) };
}
