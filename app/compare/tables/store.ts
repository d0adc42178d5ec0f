import { create } from 'zustand';
import type { Sound } from '../../../dsp/sound.ts';
import { DEFAULT_ROWS, type Row } from '../../../experiments/tables/cells.ts';
import type { FileResults } from '../../../experiments/tables/results.ts';

interface TableFile extends FileResults {
  id: number;
  /** All that is kept of the file. Null if it is silent. */
  excerpt: Sound | null;
}

interface TablesState {
  rows: Row[];
  files: TableFile[];
  /** Files that have yet to be decoded. */
  arriving: number;
  running: boolean;
  /** The file that cells play. The first one stands in if it is gone. */
  chosenId: number | null;
  /** The key of the cell that plays, or is being rebuilt in order to play. */
  heard: { key: string; ready: boolean } | null;
}

export const useTables = create<TablesState>(() => ({
  rows: DEFAULT_ROWS,
  files: [],
  arriving: 0,
  running: false,
  chosenId: null,
  heard: null,
}));

export function chosenFile({ files, chosenId }: TablesState): TableFile | undefined {
  const audible = files.filter(({ excerpt }) => excerpt);
  return audible.find(({ id }) => id === chosenId) ?? audible.at(0);
}
