import { wrap } from '../../phase.ts';
import type { Grid } from '../../transform/grid.ts';
import type { PhaseFrame } from '../kernels.ts';
import { peak } from './rows.ts';

const FROM_PREVIOUS_FRAME = 0;
const FROM_BELOW = 1;
const FROM_ABOVE = 2;

let direct = new Float32Array(0);
let below = new Float32Array(0);
let parents = new Uint8Array(0);

/**
 * One frame of RTPGHI (Průša and Søndergaard 2016, algorithm 1), without its heap.
 *
 * The heap reaches a bin by the path whose quietest point is loudest. Within one frame a path can
 * only come straight from the previous frame, or run up or down the bins, so a sweep each way finds
 * the same tree, and another sweep each way integrates along it. Bins under `tolerance` times the
 * two frames' peak stay NaN.
 */
export function integrateFrame(
  previous: PhaseFrame,
  current: PhaseFrame,
  { bins }: Grid,
  tolerance: number,
): void {
  if (direct.length < bins) {
    direct = new Float32Array(bins);
    below = new Float32Array(bins);
    parents = new Uint8Array(bins);
  }
  const { magnitude, phase, frequencyGradient } = current;
  const floor = tolerance * Math.max(peak(previous.magnitude), peak(magnitude));

  let strength = 0;
  for (let bin = 0; bin < bins; bin++) {
    if (!Number.isNaN(phase[bin])) direct[bin] = Infinity;
    else if (previous.magnitude[bin] > floor) direct[bin] = previous.magnitude[bin];
    // Weaker than any real path, and ordered so that a sound after silence starts at its peak.
    else direct[bin] = tolerance * magnitude[bin];
    below[bin] = strength;
    strength =
      magnitude[bin] > floor ? Math.min(Math.max(strength, direct[bin]), magnitude[bin]) : 0;
  }

  strength = 0;
  for (let bin = bins - 1; bin >= 0; bin--) {
    const audible = magnitude[bin] > floor;
    if (!audible || direct[bin] >= Math.max(below[bin], strength)) {
      parents[bin] = FROM_PREVIOUS_FRAME;
      if (audible && direct[bin] !== Infinity) {
        const advance = (previous.timeGradient[bin] + current.timeGradient[bin]) / 2;
        phase[bin] = wrap(previous.phase[bin] + advance);
      }
    } else {
      parents[bin] = below[bin] >= strength ? FROM_BELOW : FROM_ABOVE;
    }
    strength = audible ? Math.min(Math.max(strength, direct[bin]), magnitude[bin]) : 0;
  }

  for (let bin = 1; bin < bins; bin++) {
    if (parents[bin] !== FROM_BELOW) continue;
    phase[bin] = wrap(phase[bin - 1] + (frequencyGradient[bin - 1] + frequencyGradient[bin]) / 2);
  }
  for (let bin = bins - 2; bin >= 0; bin--) {
    if (parents[bin] !== FROM_ABOVE) continue;
    phase[bin] = wrap(phase[bin + 1] - (frequencyGradient[bin + 1] + frequencyGradient[bin]) / 2);
  }
}
