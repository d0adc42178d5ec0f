import { allocatePlane } from '../kernels/plane.ts';
import { resampled } from '../resample.ts';
import type { SoundReader, Span } from '../sound.ts';
import { frameStart } from '../transform/grid.ts';
import { allocateSignal } from '../transform/overlap-add.ts';
import type { Transform } from '../transform/transform.ts';
import { isWarped, type Warp } from './kind.ts';

/** The spectra of a run of frames of one channel. */
export function analyseFrames(
  transform: Transform,
  source: SoundReader,
  channel: number,
  frames: Span,
): Float32Array[] {
  const { kernels, grid } = transform;
  const count = frames.end - frames.start;
  const spectra = allocatePlane(kernels, count, 2 * grid.stride).rows;
  const signal = allocateSignal(transform, count);
  source.read(channel, frameStart(grid, frames.start), signal);
  spectra.forEach((spectrum, row) => transform.analyse(signal, row * grid.hop, spectrum));
  return spectra;
}

/** The source is read for this many frames at a time, since a squeeze takes many times as much. */
const BATCH = 128;

/**
 * The same, for the frames of a result that is stretched or shifted by `warp`. The source is
 * resampled to the new pitch, and frame `n` is taken where the source's time is `n·hop/time`.
 * Steady tones then have exactly the magnitudes that they should; the phases no longer fit together.
 */
export function analyseWarped(
  transform: Transform,
  source: SoundReader,
  channel: number,
  frames: Span,
  warp: Warp,
): Float32Array[] {
  if (!isWarped(warp)) return analyseFrames(transform, source, channel, frames);
  const { kernels, grid } = transform;
  const shifted = resampled(source, warp.frequency);
  const step = grid.hop / (warp.time * warp.frequency);
  // Frames far apart would miss an attack between them, so each averages the power of its stretch.
  const looks = 2 * Math.round((step / grid.hop - 1) / 2) + 1;
  const startOf = (frame: number, look: number): number =>
    Math.round((frame + (look - (looks - 1) / 2) / looks) * step) - grid.windowLength / 2;

  function analyseBatch(first: number, spectra: Float32Array[]): void {
    const origin = startOf(first, 0);
    const end = startOf(first + spectra.length - 1, looks - 1) + grid.windowLength;
    const signal = kernels.allocate(end - origin);
    const [power, magnitude] = [kernels.allocate(grid.stride), kernels.allocate(grid.stride)];
    shifted.read(channel, origin, signal);
    spectra.forEach((spectrum, row) => {
      const analyse = (look: number): void =>
        transform.analyse(signal, startOf(first + row, look) - origin, spectrum);
      if (looks === 1) return analyse(0);
      power.fill(0);
      for (let look = 0; look < looks; look++) {
        analyse(look);
        kernels.magnitude(spectrum, magnitude);
        kernels.multiply(magnitude, magnitude);
        kernels.mix(power, 1, magnitude, 1 / looks, power);
      }
      for (let bin = 0; bin < grid.bins; bin++) magnitude[bin] = Math.sqrt(power[bin]);
      analyse((looks - 1) / 2);
      kernels.impose(spectrum, magnitude, null);
    });
  }

  const spectra = allocatePlane(kernels, frames.end - frames.start, 2 * grid.stride).rows;
  for (let row = 0; row < spectra.length; row += BATCH) {
    kernels.scoped(() => analyseBatch(frames.start + row, spectra.slice(row, row + BATCH)));
  }
  return spectra;
}
