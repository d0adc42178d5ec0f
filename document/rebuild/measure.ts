import type { ErrorSums } from '../../dsp/metrics/error.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import type { Segment } from '../edits/segment.ts';
import type { Measurement } from '../steps/figures.ts';
import type { Block } from './plan.ts';

/** The terms of E for a frame that came out with these magnitudes. */
export type FrameError = (frame: number, reached: Float32Array) => ErrorSums;

export function magnitudeError(
  { kernels, grid }: Transform,
  { frames, magnitudes }: Pick<Segment, 'frames' | 'magnitudes'>,
): FrameError {
  const silence = kernels.allocate(grid.stride);
  return (frame, reached) => {
    const wanted = magnitudes.rows[frame - frames.start];
    return {
      squaredError: kernels.squaredDistance(wanted, reached),
      energy: kernels.squaredDistance(wanted, silence),
    };
  };
}

/** Analyses a block's audio again, and adds to the terms of E how near it came. */
export function measure(
  transform: Transform,
  { measured, solved }: Block,
  errorAt: FrameError,
  signal: Float32Array,
  { frames, squaredErrors, energies }: Measurement,
): void {
  const { kernels, grid } = transform;
  const [spectrum, row] = [kernels.allocate(2 * grid.stride), kernels.allocate(grid.stride)];
  for (let frame = measured.start; frame < measured.end; frame++) {
    transform.analyse(frame, signal, (frame - solved.start) * grid.hop, spectrum);
    kernels.magnitude(spectrum, row);
    const { squaredError, energy } = errorAt(frame, row);
    squaredErrors[frame - frames.start] += squaredError;
    energies[frame - frames.start] += energy;
  }
}
