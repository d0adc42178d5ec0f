import { TWO_PI, wrap } from '../../phase.ts';
import type { Grid } from '../../transform/grid.ts';

/**
 * Phase advance per hop for each bin, in radians (Průša and Søndergaard 2016, eq. 14).
 * Exact for a Gaussian window, approximate for others.
 */
export function timeGradient(logMagnitude: Float32Array, grid: Grid, out: Float32Array): void {
  const slopeScale = grid.hop / (2 * grid.gamma * grid.cyclesPerBin);
  const radiansPerBin = TWO_PI * grid.hop * grid.cyclesPerBin;
  const lastBin = grid.bins - 1;
  for (let bin = 0; bin <= lastBin; bin++) {
    // A real signal's spectrum is symmetric about both ends.
    const slope = bin === 0 || bin === lastBin ? 0 : logMagnitude[bin + 1] - logMagnitude[bin - 1];
    out[bin] = slopeScale * slope + wrap(radiansPerBin * bin);
  }
}
