import { allocatePlane } from '../kernels/plane.ts';
import type { SoundReader, Span } from '../sound.ts';
import { frameStart } from './grid.ts';
import { allocateSignal } from './overlap-add.ts';
import type { Transform } from './transform.ts';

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
  spectra.forEach((spectrum, row) =>
    transform.analyse(frames.start + row, signal, row * grid.hop, spectrum),
  );
  return spectra;
}
