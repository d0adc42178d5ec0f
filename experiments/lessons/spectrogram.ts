import { readerOfSources, type SoundDocument } from '../../document/document.ts';
import { targetOf } from '../../document/edits/target.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { toDb } from '../../dsp/decibels.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { Sound } from '../../dsp/sound.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import { shownFrameCount, type Grid } from '../../dsp/transform/grid.ts';
import type { TransformSettings } from '../../dsp/transform/settings.ts';

/** Where the cells of a picture lie. A cell's value is at `frame * bins + bin`. */
export interface Extent {
  frames: number;
  bins: number;
  /** The outer edges of the cells. */
  seconds: [number, number];
  hertz: [number, number];
}

/** Levels in decibels, where 0 dB is a full-scale sine. */
export interface Spectrogram extends Extent {
  values: Float32Array;
  peakDb: number;
}

export interface Cell {
  frame: number;
  bin: number;
}

/** A box of cells. Its own are numbered from its corner. */
export interface CellBox {
  firstFrame: number;
  firstBin: number;
  frames: number;
  bins: number;
}

/** Harmonics above this would be too close together to see. */
const TOP_HZ = 4000;
const FLOOR_DB = -200;

/** The frames that are centred within a sound, and their bins up to `topHz`. */
export function extentOf(grid: Grid, { sampleRate, channels }: Sound, topHz = TOP_HZ): Extent {
  const [hopSeconds, binHz] = [grid.hop / sampleRate, grid.cyclesPerBin * sampleRate];
  const frames = shownFrameCount(grid, channels[0].length);
  const bins = Math.min(Math.round(topHz / binHz) + 1, grid.bins);
  return {
    frames,
    bins,
    seconds: [-hopSeconds / 2, (frames - 0.5) * hopSeconds],
    hertz: [-binHz / 2, (bins - 0.5) * binHz],
  };
}

/** The cells of a picture, from rows of which the first belongs to `firstFrame`. */
export function cellsOf(extent: Extent, rows: Float32Array[], firstFrame = 0): Float32Array {
  const { frames, bins } = extent;
  const cells = new Float32Array(frames * bins);
  for (let frame = 0; frame < frames; frame++) {
    cells.set(rows[frame - firstFrame].subarray(0, bins), frame * bins);
  }
  return cells;
}

function withPeak(extent: Extent, values: Float32Array): Spectrogram {
  return { ...extent, values, peakDb: values.reduce((a, b) => Math.max(a, b), FLOOR_DB) };
}

export function levelsOf(extent: Extent, magnitudes: Float32Array[], firstFrame = 0): Spectrogram {
  const cells = cellsOf(extent, magnitudes, firstFrame);
  return withPeak(
    extent,
    cells.map((magnitude) => Math.max(toDb(magnitude), FLOOR_DB)),
  );
}

/** The magnitudes that a document's edits ask for. */
export function targetSpectrogram(
  kernels: Kernels,
  document: SoundDocument,
  topHz?: number,
): Spectrogram {
  return kernels.scoped(() => {
    const transform = createTransform(kernels, document.settings);
    const extent = extentOf(transform.grid, document.source, topHz);
    const frames = { start: 0, end: extent.frames };
    const target = targetOf(transform, readerOfSources(document), document.edits, 0, frames);
    return levelsOf(extent, target.magnitudes.rows);
  });
}

export function spectrogramOf(
  kernels: Kernels,
  source: Sound,
  transform: TransformSettings,
  topHz?: number,
): Spectrogram {
  const settings = { ...DEFAULT_SETTINGS, ...transform };
  return targetSpectrogram(kernels, { source, settings, edits: [] }, topHz);
}

/** The cell that holds a place, or the nearest one. */
export function cellAt(extent: Extent, seconds: number, hertz: number): Cell {
  const index = (value: number, [low, high]: [number, number], count: number): number =>
    Math.min(Math.max(Math.floor((count * (value - low)) / (high - low)), 0), count - 1);
  return {
    frame: index(seconds, extent.seconds, extent.frames),
    bin: index(hertz, extent.hertz, extent.bins),
  };
}

export function levelAt(picture: Spectrogram, seconds: number, hertz: number): number {
  const { frame, bin } = cellAt(picture, seconds, hertz);
  return picture.values[frame * picture.bins + bin];
}

export function loudestCell({ values, bins, peakDb }: Spectrogram): Cell {
  const cell = values.indexOf(peakDb);
  return { frame: Math.floor(cell / bins), bin: cell % bins };
}

/** The box of a given size that is as near to centred on a cell as the picture allows. */
export function boxAround(
  extent: Extent,
  centre: Cell,
  size: { frames: number; bins: number },
): CellBox {
  const [frames, bins] = [Math.min(size.frames, extent.frames), Math.min(size.bins, extent.bins)];
  const first = (middle: number, count: number, all: number): number =>
    Math.min(Math.max(Math.round(middle - count / 2), 0), all - count);
  const firstFrame = first(centre.frame, frames, extent.frames);
  return { firstFrame, firstBin: first(centre.bin, bins, extent.bins), frames, bins };
}

export function cropped(picture: Spectrogram, box: CellBox): Spectrogram {
  const { firstFrame, firstBin, frames, bins } = box;
  const edges = (
    [low, high]: number[],
    all: number,
    first: number,
    count: number,
  ): [number, number] =>
    [first, first + count].map((at) => low + ((high - low) * at) / all) as [number, number];
  const values = Float32Array.from({ length: frames * bins }, (_, cell) => {
    const frame = firstFrame + Math.floor(cell / bins);
    return picture.values[frame * picture.bins + firstBin + (cell % bins)];
  });
  const seconds = edges(picture.seconds, picture.frames, firstFrame, frames);
  const hertz = edges(picture.hertz, picture.bins, firstBin, bins);
  return withPeak({ frames, bins, seconds, hertz }, values);
}

/** An opacity for each cell: 1 down to half of `depthDb` under the peak, and 0 at that depth. */
export function loudnessMask({ values, peakDb }: Spectrogram, depthDb = 60): Float32Array {
  const floorDb = Math.max(peakDb - depthDb, FLOOR_DB);
  return values.map((level) => Math.min(Math.max((2 * (level - floorDb)) / depthDb, 0), 1));
}
