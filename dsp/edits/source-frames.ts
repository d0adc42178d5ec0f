import { allocatePlane } from '../kernels/plane.ts';
import type { SoundReader, Span } from '../sound.ts';
import { frameStart } from '../transform/grid.ts';
import { allocateSignal } from '../transform/overlap-add.ts';
import type { Transform } from '../transform/transform.ts';
import type { Warp } from './kind.ts';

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

/** The same, for the frames of a result that is stretched or shifted by `warp`. */
export function analyseWarped(
  transform: Transform,
  source: SoundReader,
  channel: number,
  frames: Span,
  warp: Warp,
): Float32Array[] {
  if (warp.time !== 1 || warp.frequency !== 1) throw new Error('Warping is not available yet.');
  return analyseFrames(transform, source, channel, frames);
}
