import type { Segment } from '../edits/segment.ts';
import { sum } from '../../dsp/metrics/error.ts';
import type { Transform } from '../../dsp/transform/transform.ts';

/** Past this, what is missing cannot be had by turning up what is there. */
const MOST_GAIN = 4;

/**
 * No signal has exactly the magnitudes of a stretched attack or noise, so their frames partly
 * cancel. This gives the segment's audio, in place, the energy that its frames ask for.
 * A gain depends only on the frames within half a window, on which neighbouring blocks agree.
 */
export function restoreLevel(transform: Transform, segment: Segment, signal: Float32Array): void {
  restoreEnergies(transform, segment, frameEnergies(transform, segment), signal);
}

/**
 * The same for a linked pair, as mid and side. Both follow the phase found for `mid`, so the side's
 * frames cancel more, and a gain for each channel would leave the image narrower.
 */
export function restoreMidAndSide(
  transform: Transform,
  mid: Segment,
  sideEnergies: Float32Array,
  [first, second]: Float32Array[],
): void {
  const { kernels } = transform;
  const toSumAndDifference = (scale: number): void =>
    first.forEach((sample, index) => {
      first[index] = scale * (sample + second[index]);
      second[index] = scale * (sample - second[index]);
    });
  toSumAndDifference(1);
  kernels.scoped(() => {
    restoreLevel(transform, mid, first);
    restoreEnergies(transform, mid, sideEnergies, second);
  });
  toSumAndDifference(0.5);
}

function frameEnergies({ kernels, grid }: Transform, segment: Segment): Float32Array {
  const silence = kernels.allocate(grid.stride);
  return Float32Array.from(segment.magnitudes.rows, (row) => kernels.squaredDistance(row, silence));
}

function restoreEnergies(
  transform: Transform,
  segment: Segment,
  wanted: Float32Array,
  signal: Float32Array,
): void {
  const { kernels, grid } = transform;
  const spectrum = kernels.allocate(2 * grid.stride);
  const [magnitude, silence] = [kernels.allocate(grid.stride), kernels.allocate(grid.stride)];
  const reached = wanted.map((_, row) => {
    transform.analyse(segment.frames.start + row, signal, row * grid.hop, spectrum);
    kernels.magnitude(spectrum, magnitude);
    return kernels.squaredDistance(magnitude, silence);
  });

  const reach = grid.overlap >> 1;
  const gains = wanted.map((_, row) => {
    const around = (energies: Float32Array): number =>
      sum(energies.subarray(Math.max(row - reach, 0), row + reach + 1));
    const energy = around(reached);
    return energy > 0 ? Math.min(Math.sqrt(around(wanted) / energy), MOST_GAIN) : 1;
  });

  const last = wanted.length - 1;
  for (let index = 0; index < signal.length; index++) {
    const position = Math.min(Math.max((index - grid.windowLength / 2) / grid.hop, 0), last);
    const row = Math.floor(position);
    signal[index] *= gains[row] + (position - row) * (gains[Math.min(row + 1, last)] - gains[row]);
  }
}
