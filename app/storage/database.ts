import type { DBSchema, IDBPTransaction } from 'idb';
import { connectionTo } from './connection.ts';

/** One autosaved document. Its audio lies apart, so that a change rewrites only this. */
export interface SavedDocument {
  id: string;
  name: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  editCount: number;
  audioBytes: number;
  /** The text of a project file's project.json. */
  manifest: string;
  /** The keys of its source and attachments. A copy of a document shares them. */
  soundKeys: string[];
}

interface Schema extends DBSchema {
  documents: {
    key: string;
    value: SavedDocument;
    indexes: { savedAt: number; soundKeys: string };
  };
  sounds: { key: string; value: Blob | ArrayBuffer };
}

const database = connectionTo<Schema>('phasebrush', 1, (empty) => {
  const documents = empty.createObjectStore('documents', { keyPath: 'id' });
  documents.createIndex('savedAt', 'savedAt');
  documents.createIndex('soundKeys', 'soundKeys', { multiEntry: true });
  empty.createObjectStore('sounds');
});

type Writing = IDBPTransaction<Schema, ('documents' | 'sounds')[], 'readwrite'>;

async function deleteUnusedSounds(transaction: Writing, keys: string[]): Promise<void> {
  for (const key of keys) {
    const users = await transaction.objectStore('documents').index('soundKeys').count(key);
    if (users === 0) await transaction.objectStore('sounds').delete(key);
  }
}

/**
 * Stores a document and whichever of its sounds are not there yet: all of it, or nothing. A sound
 * that it no longer has, as after undoing a paste, is deleted unless another document uses it.
 */
export async function putDocument(saved: SavedDocument, audio: Blob[]): Promise<void> {
  try {
    await putAll(saved, audio);
  } catch (thrown) {
    // In a private window WebKit stores bytes, but no blobs.
    if (!(thrown instanceof Error && thrown.name === 'UnknownError')) throw thrown;
    await putAll(saved, await Promise.all(audio.map((blob) => blob.arrayBuffer())));
  }
}

async function putAll(saved: SavedDocument, audio: (Blob | ArrayBuffer)[]): Promise<void> {
  const transaction = (await database()).transaction(['documents', 'sounds'], 'readwrite');
  const sounds = transaction.objectStore('sounds');
  async function write(): Promise<void> {
    const counts = await Promise.all(saved.soundKeys.map((key) => sounds.count(key)));
    for (const [index, key] of saved.soundKeys.entries()) {
      if (counts[index] === 0) await sounds.put(audio[index], key);
    }
    const documents = transaction.objectStore('documents');
    const { soundKeys: formerKeys = [] } = (await documents.get(saved.id)) ?? {};
    await documents.put(saved);
    const dropped = formerKeys.filter((key) => !saved.soundKeys.includes(key));
    await deleteUnusedSounds(transaction, dropped);
  }
  const writing = write().catch((thrown) => {
    // A request that fails aborts its transaction, but one that throws at once does not.
    if (!transaction.error) transaction.abort();
    throw thrown;
  });
  const [written, committed] = await Promise.allSettled([writing, transaction.done]);
  if (written.status === 'rejected') throw transaction.error ?? written.reason;
  if (committed.status === 'rejected') throw committed.reason;
}

export async function getDocument(id: string): Promise<SavedDocument | undefined> {
  return (await database()).get('documents', id);
}

export async function getAudio({ soundKeys }: SavedDocument): Promise<(Blob | undefined)[]> {
  const connected = await database();
  const sounds = await Promise.all(soundKeys.map((key) => connected.get('sounds', key)));
  return sounds.map((sound) => (sound instanceof ArrayBuffer ? new Blob([sound]) : sound));
}

/** The newest comes first. */
export async function listDocuments(): Promise<SavedDocument[]> {
  return (await (await database()).getAllFromIndex('documents', 'savedAt')).reverse();
}

export async function latestDocument(): Promise<SavedDocument | undefined> {
  const { store } = (await database()).transaction('documents');
  return (await store.index('savedAt').openCursor(null, 'prev'))?.value;
}

/** Deletes a document, and the sounds that no other one uses. */
export async function deleteDocument({ id, soundKeys }: SavedDocument): Promise<void> {
  const transaction = (await database()).transaction(['documents', 'sounds'], 'readwrite');
  const documents = transaction.objectStore('documents');
  async function remove(): Promise<void> {
    await documents.delete(id);
    await deleteUnusedSounds(transaction, soundKeys);
  }
  await Promise.all([remove(), transaction.done]);
}

export function causeOfStorageFault(thrown: unknown): string {
  const name = thrown instanceof Error ? thrown.name : '';
  if (name === 'QuotaExceededError') {
    return 'The browser’s storage is full. Delete documents under Recent to make room.';
  }
  if (name === 'VersionError') {
    return 'A newer version of Phasebrush uses this browser’s storage. Reload to update.';
  }
  return 'The browser’s storage is unavailable, as it can be in a private window.';
}
