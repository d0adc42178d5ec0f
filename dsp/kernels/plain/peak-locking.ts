import { TWO_PI, wrap } from '../../phase.ts';
import type { Grid } from '../../transform/grid.ts';

/**
 * Advances `phase` by one frame of SPSI (Beauregard, Harish and Wyse 2015). Each peak is taken for
 * a steady sine, whose frequency a parabola through three log-magnitudes gives. The bins down both
 * its slopes share its phase; a trough goes with the peak above it.
 */
export function lockToPeaks(logMagnitude: Float32Array, grid: Grid, phase: Float32Array): void {
  const radiansPerBin = TWO_PI * grid.hop * grid.cyclesPerBin;
  const lastBin = grid.bins - 1;
  for (let bin = 1; bin < lastBin; bin++) {
    const toLeft = logMagnitude[bin - 1] - logMagnitude[bin];
    const toRight = logMagnitude[bin + 1] - logMagnitude[bin];
    if (toLeft < 0 && toRight < 0) {
      const offset = (0.5 * (toLeft - toRight)) / (toLeft + toRight);
      phase[bin] = wrap(phase[bin] + radiansPerBin * (bin + offset));
    } else if (toLeft > 0 && toRight <= 0) {
      phase[bin] = phase[bin - 1];
    }
  }
  for (let bin = lastBin - 1; bin > 0; bin--) {
    if (logMagnitude[bin + 1] > logMagnitude[bin]) phase[bin] = phase[bin + 1];
  }
}
