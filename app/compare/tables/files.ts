import type { DecodedSound } from '../../../formats/audio/decoded-sound.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import { ALL_ROWS, tableExcerpt } from '../../../experiments/tables/cells.ts';
import { silentResults } from '../../../experiments/tables/results.ts';
import { decodeFile } from '../../files/decode.ts';
import { RECORDINGS } from '../../samples.ts';
import { notify } from '../../stores/notices.ts';
import { stopListening } from './listen.ts';
import { cancelFilling, fillTable } from './run.ts';
import { chosenFile, useTables } from './store.ts';

interface Arrival {
  name: string;
  load(): Promise<DecodedSound>;
}

/** The damaged guitar would count the guitar twice. */
const SAMPLES = RECORDINGS.filter(({ name }) => !name.startsWith('Damaged'));

let nextId = 1;
/** Files are decoded in turn, so that only one is ever whole in memory. */
let queue = Promise.resolve();
let arrivals = new AbortController();

export function addFiles(files: readonly File[]): void {
  add(files.map((file) => ({ name: file.name, load: () => decodeFile(file) })));
}

export function addSamples(): void {
  const { files } = useTables.getState();
  add(SAMPLES.filter((sample) => !files.some(({ name }) => name === sample.name)));
}

export function removeFile(id: number): void {
  if (chosenFile(useTables.getState())?.id === id) stopListening();
  useTables.setState(({ files }) => ({ files: files.filter((file) => file.id !== id) }));
}

/** Stops both the reading and the measuring. */
export function cancelTable(): void {
  arrivals.abort();
  arrivals = new AbortController();
  useTables.setState({ arriving: 0 });
  cancelFilling();
}

export function clearTable(): void {
  cancelTable();
  stopListening();
  useTables.setState({ files: [] });
}

function add(list: Arrival[]): void {
  const { signal } = arrivals;
  useTables.setState(({ arriving }) => ({ arriving: arriving + list.length }));
  for (const arrival of list) queue = queue.then(() => admit(arrival, signal));
}

async function admit({ name, load }: Arrival, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return;
  try {
    const { sound, warnings } = await load();
    signal.throwIfAborted();
    for (const warning of warnings) notify('warning', `${name}: ${warning}`);
    const excerpt = tableExcerpt(sound);
    const results = excerpt ? { name, errorsDb: {} } : silentResults(name, ALL_ROWS);
    const file = { ...results, id: nextId++, excerpt };
    useTables.setState(({ files }) => ({ files: [...files, file] }));
    fillTable();
  } catch (thrown) {
    if (signal.aborted) return;
    notify('error', `${name} is left out of the table. ${messageOf(thrown)}`);
  }
  useTables.setState(({ arriving }) => ({ arriving: arriving - 1 }));
}
