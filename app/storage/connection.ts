import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

/** Some browsers never answer where storage is blocked. */
const OPEN_WAIT_MS = 5000;

/** Gives a function that opens the database on its first call, and again after any failure. */
export function connectionTo<Schema extends DBSchema>(
  name: string,
  version: number,
  upgrade: (database: IDBPDatabase<Schema>) => void,
): () => Promise<IDBPDatabase<Schema>> {
  let connection: Promise<IDBPDatabase<Schema>> | null = null;

  async function connect(): Promise<IDBPDatabase<Schema>> {
    const opening = openDB<Schema>(name, version, {
      upgrade,
      blocking() {
        connection = null;
        void opening.then((database) => database.close());
      },
      terminated: () => (connection = null),
    });
    const tooLate = new Promise<never>((_, reject) =>
      setTimeout(() => reject(new Error('The storage does not answer.')), OPEN_WAIT_MS),
    );
    return Promise.race([opening, tooLate]);
  }

  return () =>
    (connection ??= connect().catch((thrown) => {
      connection = null;
      throw thrown;
    }));
}
