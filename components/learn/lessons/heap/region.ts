import type { CellBox } from '../../../../experiments/lessons/heap-replay.ts';
import type { HeapRun } from '../../../../experiments/lessons/heap.ts';

export interface Place {
  frame: number;
  bin: number;
}

type Range = readonly [low: number, high: number];

const BINS_PER_FRAME = 3 / 4;

export function loudestPlace({ levelsDb, bins }: HeapRun): Place {
  let loudest = 0;
  for (let cell = 0; cell < levelsDb.length; cell++) {
    if (levelsDb[cell] > levelsDb[loudest]) loudest = cell;
  }
  return { frame: Math.floor(loudest / bins), bin: loudest % bins };
}

/** The box of this many frames that is as near to centred on a place as the sound allows. */
export function boxAround(run: HeapRun, centre: Place, width: number): CellBox {
  const frames = Math.min(width, run.frames);
  const bins = Math.min(width * BINS_PER_FRAME, run.bins);
  const first = (middle: number, size: number, all: number): number =>
    Math.min(Math.max(Math.round(middle - size / 2), 0), all - size);
  const firstFrame = first(centre.frame, frames, run.frames);
  return { firstFrame, firstBin: first(centre.bin, bins, run.bins), frames, bins };
}

export function levelsIn({ levelsDb, bins }: HeapRun, box: CellBox): Float32Array {
  return Float32Array.from({ length: box.frames * box.bins }, (_, cell) => {
    const frame = box.firstFrame + Math.floor(cell / box.bins);
    return levelsDb[frame * bins + box.firstBin + (cell % box.bins)];
  });
}

/** The outer edges of a box's cells. */
export function axesOf(run: HeapRun, box: CellBox): { seconds: Range; hertz: Range } {
  const { hop, fftSize } = run.settings;
  const { sampleRate } = run.rebuilt;
  const edges = (first: number, count: number, unit: number): Range => [
    (first - 0.5) * unit,
    (first + count - 0.5) * unit,
  ];
  return {
    seconds: edges(box.firstFrame, box.frames, hop / sampleRate),
    hertz: edges(box.firstBin, box.bins, sampleRate / fftSize),
  };
}
