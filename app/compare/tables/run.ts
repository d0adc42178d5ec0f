import { messageOf } from '../../../dsp/input-error.ts';
import type { Sound } from '../../../dsp/sound.ts';
import {
  ALL_ROWS,
  cellsOf,
  keyOf,
  type Cell,
  type Row,
} from '../../../experiments/tables/cells.ts';
import { blockPool } from '../../engine/pools.ts';
import { storeSound } from '../../engine/store-sound.ts';
import { notify } from '../../stores/notices.ts';
import { useTables } from './store.ts';

interface Run {
  controller: AbortController;
  /** The jobs that are with the workers. */
  taken: Set<string>;
}

let run: Run | null = null;

/** Measures whatever the table lacks. Call it again when files or rows are added. */
export function fillTable(): void {
  run ??= { controller: new AbortController(), taken: new Set() };
  useTables.setState({ running: true });
  advance(run);
}

/** What is done stays, and `fillTable` goes on from there. */
export function cancelFilling(): void {
  run?.controller.abort();
  run = null;
  useTables.setState({ running: false });
}

export function showRow(row: Row, shown: boolean): void {
  useTables.setState(({ rows }) => ({
    rows: ALL_ROWS.filter((other) => (other === row ? shown : rows.includes(other))),
  }));
  if (shown) fillTable();
}

/** Queues no more jobs than there are workers, so that other work waits for one cell at most. */
function advance(current: Run): void {
  const { files, rows } = useTables.getState();
  const cells = cellsOf(rows);
  for (const { id, name, excerpt, errorsDb } of files) {
    for (const cell of cells) {
      if (current.taken.size >= blockPool.size) return;
      const job = `${id} ${keyOf(cell)}`;
      if (!excerpt || keyOf(cell) in errorsDb || current.taken.has(job)) continue;
      current.taken.add(job);
      measure(id, excerpt, cell, current.controller.signal).then(
        () => {
          current.taken.delete(job);
          if (run === current) advance(current);
        },
        (thrown) => {
          if (run !== current) return;
          cancelFilling();
          notify('error', `Cannot measure ${name}. ${messageOf(thrown)} Resume, or remove it.`);
        },
      );
    }
  }
  if (current.taken.size === 0) cancelFilling();
}

async function measure(id: number, excerpt: Sound, cell: Cell, signal: AbortSignal): Promise<void> {
  const source = await storeSound(excerpt);
  const errorDb = await blockPool.run({ name: 'cellErrorDb', source, task: cell }, signal);
  useTables.setState(({ files }) => ({
    files: files.map((file) =>
      file.id === id ? { ...file, errorsDb: { ...file.errorsDb, [keyOf(cell)]: errorDb } } : file,
    ),
  }));
}
