import type { DBSchema } from 'idb';
import type { Sitting } from '../../../experiments/listening/sitting.ts';
import type { TestDescription } from '../../../experiments/listening/test-record.ts';
import { connectionTo } from '../../storage/connection.ts';

/** A test that this browser keeps. Its file lies apart, so that an answer rewrites only this. */
export interface ShelvedTest {
  description: TestDescription;
  /** The latest, finished or not. */
  sitting: Sitting | null;
  /** Milliseconds since 1970. */
  usedAt: number;
}

interface Schema extends DBSchema {
  tests: { key: string; value: ShelvedTest };
  files: { key: string; value: Blob };
}

const database = connectionTo<Schema>('phasebrush-listening-tests', 1, (empty) => {
  empty.createObjectStore('tests', { keyPath: 'description.id' });
  empty.createObjectStore('files');
});

/** `file` is needed only the first time. */
export async function shelve(test: ShelvedTest, file?: Blob): Promise<void> {
  const connected = await database();
  if (file) await connected.put('files', file, test.description.id);
  const transaction = connected.transaction('tests', 'readwrite');
  const written = Promise.all([transaction.store.put(test), transaction.done]);
  transaction.commit(); // A reload would abort a transaction that waits for further requests.
  await written;
}

/** The last used comes first. */
export async function listShelf(): Promise<ShelvedTest[]> {
  return (await (await database()).getAll('tests')).sort((a, b) => b.usedAt - a.usedAt);
}

export async function shelvedSitting(id: string): Promise<Sitting | null> {
  return (await (await database()).get('tests', id))?.sitting ?? null;
}

export async function shelvedFile(id: string): Promise<Blob | undefined> {
  return (await database()).get('files', id);
}

export async function unshelve(id: string): Promise<void> {
  const connected = await database();
  await connected.delete('tests', id);
  await connected.delete('files', id);
}
