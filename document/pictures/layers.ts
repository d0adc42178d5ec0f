import { toDb } from '../../dsp/decibels.ts';
import { FOREIGN, marksAt, REVEALED, type Segment } from '../edits/segment.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { flipRevealed, MAGNITUDE_ERROR_RANGE_DB, MEANINGLESS, toValue } from './tile.ts';
import type { GradientLayer, Layer } from './tile.ts';

/** A run of frames of one channel. Each layer computes only what it asks for. */
interface Frames {
  kernels: Kernels;
  /** A stretched or shifted sound has no original phase that its own could be compared with. */
  isWarped: boolean;
  target(): Segment;
  /** The spectra of the result. */
  rebuilt(): Float32Array[];
}

/** What a layer shows of those frames: their magnitudes, or a value that those make visible. */
interface Shown {
  magnitudes: Float32Array[];
  valueAt?(row: number, bin: number): number;
}

function target(frames: Frames): Shown {
  return { magnitudes: frames.target().magnitudes.rows };
}

function result({ kernels, rebuilt }: Frames): Shown {
  const magnitudes = rebuilt().map((spectrum) => {
    const magnitude = kernels.allocate(spectrum.length / 2);
    kernels.magnitude(spectrum, magnitude);
    return magnitude;
  });
  return { magnitudes };
}

/** The circular distance between the original and the rebuilt phase, in units of π. */
function phaseError(frames: Frames): Shown {
  const segment = frames.target();
  const { magnitudes, originals, grid } = segment;
  if (frames.isWarped) return { magnitudes: magnitudes.rows, valueAt: () => MEANINGLESS };
  const rebuilt = frames.rebuilt();
  return {
    magnitudes: magnitudes.rows,
    valueAt(row, bin) {
      const flags = marksAt(segment, row, bin);
      if (flags & FOREIGN) return MEANINGLESS;
      const [a, b, imaginary] = [originals[row], rebuilt[row], grid.stride + bin];
      const cosine = a[bin] * b[bin] + a[imaginary] * b[imaginary];
      const sine = a[bin] * b[imaginary] - a[imaginary] * b[bin];
      const error = Math.abs(Math.atan2(sine, cosine)) / Math.PI;
      return flags & REVEALED ? flipRevealed(error) : error;
    },
  };
}

/** The result's level less the target's. It shows where either is loud: a leak counts as a loss does. */
function magnitudeError(frames: Frames): Shown {
  const [wanted, got] = [target(frames).magnitudes, result(frames).magnitudes];
  return {
    magnitudes: wanted.map((ofFrame, row) =>
      ofFrame.map((own, bin) => Math.max(own, got[row][bin])),
    ),
    valueAt(row, bin) {
      const [own, aim] = [got[row][bin], wanted[row][bin]];
      const errorDb = own === aim ? 0 : toDb(own / aim); // Both may be zero.
      return toValue(errorDb, MAGNITUDE_ERROR_RANGE_DB);
    },
  };
}

/** The original is the target of a recipe that leaves the edits out. */
export const LAYERS: Record<Exclude<Layer, GradientLayer>, (frames: Frames) => Shown> = {
  target,
  original: target,
  result,
  phaseError,
  magnitudeError,
};
