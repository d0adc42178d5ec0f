import { render, type Rendering } from '../../document/render.ts';
import { ALGORITHMS, type AlgorithmName } from '../../dsp/retrieval/algorithms.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { WINDOW_NAMES, type WindowName } from '../../dsp/transform/settings.ts';
import type { Sound } from '../../dsp/sound.ts';

/** The method of Průša and Søndergaard 2016, section 4. */
export const FFT_SIZE = 2048;
export const HOPS = [512, 256, 128];
export const EXCERPT_SECONDS = 10;

export const WINDOW_LABELS: Record<WindowName, string> = {
  gauss: 'Gauss',
  hann: 'Hann',
  hamming: 'Hamming',
  blackman: 'Blackman',
};

export interface Row {
  id: string;
  label: string;
  algorithm: AlgorithmName;
  lookahead: number | null;
}

export interface Cell {
  row: Row;
  window: WindowName;
  hop: number;
}

function rowOf(algorithm: AlgorithmName, lookahead: number | null = null): Row {
  const { label } = ALGORITHMS[algorithm];
  return lookahead === null
    ? { id: algorithm, label, algorithm, lookahead }
    : { id: `${algorithm}-${lookahead}`, label: `${label} (${lookahead})`, algorithm, lookahead };
}

/** The paper's rows in its order, and offline PGHI to measure them against. */
export const DEFAULT_ROWS = [
  rowOf('spsi'),
  rowOf('rtpghi', 0),
  rowOf('rtisi', 0),
  rowOf('rtpghi', 1),
  rowOf('rtisi', 1),
  rowOf('pghi'),
];

/** The default rows, then every other algorithm with its default parameters. */
export const ALL_ROWS = [
  ...DEFAULT_ROWS,
  ...(Object.keys(ALGORITHMS) as AlgorithmName[])
    .filter((name) => !DEFAULT_ROWS.some(({ algorithm }) => algorithm === name))
    .map((name) => rowOf(name)),
];

export function cellsOf(rows: readonly Row[]): Cell[] {
  return HOPS.flatMap((hop) =>
    rows.flatMap((row) => WINDOW_NAMES.map((window) => ({ row, window, hop }))),
  );
}

export function keyOf({ row, window, hop }: Cell): string {
  return `${row.id} ${window} ${hop}`;
}

export function describeCell({ row, window, hop }: Cell): string {
  return `${row.label}, ${WINDOW_LABELS[window]}, hop ${hop}`;
}

/**
 * A copy of the first ten seconds of the first channel, as in the paper. A channel that is silent
 * there gives way to the next; null if all are.
 */
export function tableExcerpt({ sampleRate, channels }: Sound): Sound | null {
  const length = Math.round(EXCERPT_SECONDS * sampleRate);
  const sounding = channels.find((samples) => samples.subarray(0, length).some(Boolean));
  return sounding ? { sampleRate, channels: [sounding.slice(0, length)] } : null;
}

export function renderCell(source: Sound, { row, window, hop }: Cell): Rendering {
  const { algorithm, lookahead } = row;
  const settings = { ...DEFAULT_SETTINGS, fftSize: FFT_SIZE, algorithm, lookahead, window, hop };
  return render({ source, settings, edits: [] });
}
