import { allocatePlane } from '../../dsp/kernels/plane.ts';
import type { Grid } from '../../dsp/transform/grid.ts';
import type { Transform } from '../../dsp/transform/transform.ts';

/** Offsets are averaged over this many bins each way. An attack's agree, and those of noise cancel. */
const NEIGHBOURS = 16;

/** How many frames energy can move, when frames are laid `spread` times as far apart as they were. */
export function sharpeningReach({ hop, windowLength }: Grid, spread: number): number {
  return Math.ceil(((spread - 1) * windowLength) / 2 / hop) + 1;
}

/**
 * Laying frames further apart widens a click beyond what any signal could give, which smears it.
 * Reassignment (Auger and Flandrin 1995) tells how far from its frame's centre a coefficient's
 * energy lies. Moving the energy to the frame from which it is again that far restores the click's
 * width, and leaves steady tones alone. `timed` are the spectra under the window times its offset.
 */
export function sharpenAttacks(
  { kernels, grid }: Transform,
  spectra: Float32Array[],
  timed: Float32Array[],
  spread: number,
): void {
  const { bins, stride, hop, windowLength } = grid;
  const reach = sharpeningReach(grid, spread);
  const { data, rows } = allocatePlane(kernels, spectra.length + 2 * reach, stride);
  const [framesPerSample, half] = [(spread - 1) / hop, windowLength / 2];
  const [powersBelow, momentsBelow] = [new Float64Array(bins + 1), new Float64Array(bins + 1)];

  spectra.forEach((spectrum, row) => {
    const weighted = timed[row];
    for (let bin = 0; bin < bins; bin++) {
      const real = spectrum[bin];
      const imaginary = spectrum[stride + bin];
      powersBelow[bin + 1] = powersBelow[bin] + real * real + imaginary * imaginary;
      momentsBelow[bin + 1] =
        momentsBelow[bin] + weighted[bin] * real + weighted[stride + bin] * imaginary;
    }
    for (let bin = 0; bin < bins; bin++) {
      const power = spectrum[bin] ** 2 + spectrum[stride + bin] ** 2;
      const low = Math.max(bin - NEIGHBOURS, 0);
      const high = Math.min(bin + NEIGHBOURS + 1, bins);
      const around = powersBelow[high] - powersBelow[low];
      const offset = around > 0 ? (momentsBelow[high] - momentsBelow[low]) / around : 0;
      const to = reach + row + framesPerSample * Math.min(Math.max(offset, -half), half);
      const earlier = Math.floor(to);
      data[earlier * stride + bin] += power * (1 + earlier - to);
      data[(earlier + 1) * stride + bin] += power * (to - earlier);
    }
  });

  for (let index = 0; index < data.length; index++) data[index] = Math.sqrt(data[index]);
  spectra.forEach((spectrum, row) =>
    kernels.projectOntoMagnitudes(spectrum, rows[reach + row], null),
  );
}
