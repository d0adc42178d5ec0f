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
  for (let top = 1; top < lastBin; top++) {
    const left = logMagnitude[top - 1];
    const centre = logMagnitude[top];
    const right = logMagnitude[top + 1];
    if (centre <= left || centre <= right) continue;

    const offset = (0.5 * (left - right)) / (left - 2 * centre + right);
    const advanced = wrap(phase[top] + radiansPerBin * (top + offset));
    phase[top] = advanced;
    for (let bin = top - 1; bin >= 0 && logMagnitude[bin] < logMagnitude[bin + 1]; bin--) {
      phase[bin] = advanced;
    }
    for (let bin = top + 1; bin <= lastBin && logMagnitude[bin] < logMagnitude[bin - 1]; bin++) {
      phase[bin] = advanced;
    }
  }
}
