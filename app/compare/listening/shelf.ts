import type { DBSchema } from 'idb';
import { blankReply } from '../../../experiments/listening/reply.ts';
import { stepOf, type Sitting } from '../../../experiments/listening/sitting.ts';
import type { ListeningTest, TestDescription } from '../../../experiments/listening/test-record.ts';
import {
  migrateSitting,
  type SittingOfVersion1,
} from '../../../experiments/listening/version-1.ts';
import { connectionTo } from '../../storage/connection.ts';
import { rememberReply } from './memory.ts';

/** A test that this browser keeps. Its file lies apart, so that an answer rewrites only this. */
export interface ShelvedTest {
  description: Pick<TestDescription, 'id' | 'title' | 'method'>;
  /** The latest, finished or not. */
  sitting: Sitting | SittingOfVersion1 | null;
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

export function describeProgress({ sitting }: ShelvedTest): string {
  if (!sitting) return 'not started';
  if (sitting.finishedAt) return 'finished';
  const [done, all] =
    'progress' in sitting
      ? [sitting.progress.done, sitting.progress.route.length]
      : [sitting.done, sitting.trials.length];
  return `${done} of ${all} done`;
}

export async function shelvedSitting(test: ListeningTest): Promise<Sitting | null> {
  const stored = (await (await database()).get('tests', test.description.id))?.sitting ?? null;
  if (!stored || 'progress' in stored) return stored;
  const { sitting, responses } = migrateSitting(test.description, stored);
  const step = stepOf(test, sitting);
  if (step) rememberReply(sitting.id, step.index, { ...blankReply(step), responses });
  await shelve({ description: test.description, sitting, usedAt: Date.now() }).catch(() => {});
  return sitting;
}

export async function shelvedFile(id: string): Promise<Blob | undefined> {
  return (await database()).get('files', id);
}

export async function unshelve(id: string): Promise<void> {
  const connected = await database();
  await connected.delete('tests', id);
  await connected.delete('files', id);
}
