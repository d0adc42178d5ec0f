import { cellsOf, keyOf, type Cell, type Row } from './cells.ts';

export interface FileResults {
  name: string;
  /** E by the key of each cell that is done. It is null for silence, where E is not defined. */
  errorsDb: Record<string, number | null>;
}

export interface Results {
  rows: readonly Row[];
  files: readonly FileResults[];
}

export interface Mean {
  errorDb: number | null;
  fileCount: number;
  /** Some files have yet to be measured in this cell. */
  isPartial: boolean;
}

export function average(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The mean of the decibel values, summed in the files' order whichever was done first. */
export function meanOf(files: readonly FileResults[], cell: Cell): Mean {
  const key = keyOf(cell);
  const figures = files.map(({ errorsDb }) => errorsDb[key]);
  const known = figures.filter((figure) => typeof figure === 'number');
  return {
    errorDb: known.length > 0 ? average(known) : null,
    fileCount: known.length,
    isPartial: figures.some((figure) => figure === undefined),
  };
}

export function silentResults(name: string, rows: readonly Row[]): FileResults {
  return { name, errorsDb: Object.fromEntries(cellsOf(rows).map((cell) => [keyOf(cell), null])) };
}

/** The files that count in at least one mean. */
export function measuredFiles({ rows, files }: Results): FileResults[] {
  const keys = cellsOf(rows).map(keyOf);
  return files.filter(({ errorsDb }) => keys.some((key) => typeof errorsDb[key] === 'number'));
}
