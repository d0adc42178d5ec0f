import type { SoundReader, Span } from '../../dsp/sound.ts';
import { binShift } from '../../dsp/transform/grid.ts';
import { createGradients, sinePower, type Gradients } from '../../dsp/transform/reassignment.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { DELAY_RANGE, FREQUENCY_RANGE_BINS, rowsPerBin, toValue } from './tile.ts';
import type { GradientLayer } from './tile.ts';

/** Takes one frame of a picture: its magnitudes, and any value that they make visible. */
export type FrameSink = (
  frame: number,
  magnitude: Float32Array,
  valueAt?: (row: number) => number,
) => void;

/** A run of frames of one channel, in its lowest `bins` bins. */
interface GradientRun {
  transform: Transform;
  sound: SoundReader;
  channel: number;
  frames: Span;
  bins: number;
}

/** A click's rows start exactly between two, where rounding noise must not choose. */
const TIE_BREAK = 0.1;

/** How many frames away a coefficient's energy can lie. */
export function reassignmentReach({ windowLength, hop }: Transform['grid']): number {
  return Math.ceil(windowLength / 2 / hop);
}

function eachFrame(
  run: GradientRun,
  put: FrameSink,
  value: (gradients: Gradients, bin: number, frame: number) => number,
): void {
  const gradientsAt = createGradients(run.transform, run.sound, run.channel, run.bins);
  for (let frame = run.frames.start; frame < run.frames.end; frame++) {
    const gradients = gradientsAt(frame);
    put(frame, gradients.magnitude, (bin) => value(gradients, bin, frame));
  }
}

function instantaneousFrequency(run: GradientRun, put: FrameSink): void {
  // A shifted bin is shown in the row under it, so its offset counts from there.
  eachFrame(run, put, ({ offsetBins }, bin, frame) =>
    toValue(offsetBins[bin] + binShift(run.transform.grid, frame), FREQUENCY_RANGE_BINS),
  );
}

function groupDelay(run: GradientRun, put: FrameSink): void {
  const { windowLength } = run.transform.grid;
  eachFrame(run, put, ({ delaySamples }, bin) =>
    toValue(delaySamples[bin] / windowLength, DELAY_RANGE),
  );
}

/** Moves each coefficient's power to its own time and frequency. A sine keeps its level. */
function reassigned(
  { transform, sound, channel, frames, bins }: GradientRun,
  put: FrameSink,
): void {
  const { grid } = transform;
  const gradientsAt = createGradients(transform, sound, channel, bins);
  const perBin = rowsPerBin('reassigned', bins);
  const rows = (bins - 1) * perBin + 1;
  const reach = reassignmentReach(grid);
  const scale = 1 / sinePower(transform);
  // The frames that can still receive power, in a ring.
  const ring = Array.from({ length: 2 * reach + 1 }, () => new Float32Array(rows));
  const powersOf = (frame: number): Float32Array => ring[(frame - frames.start) % ring.length];

  for (let frame = frames.start - reach; frame < frames.end + reach; frame++) {
    const { magnitude, offsetBins, delaySamples } = gradientsAt(frame);
    const shift = binShift(grid, frame);
    for (let bin = 0; bin < bins; bin++) {
      const step = Math.round(delaySamples[bin] / grid.hop);
      const to = frame + step;
      if (Math.abs(step) > reach || to < frames.start || to >= frames.end) continue;
      // A tone's bins all land on one row. A click's stay a bin apart, and fill the rows between.
      const neighbour = bin > 0 ? bin - 1 : 1;
      const apart = Math.abs(bin + offsetBins[bin] - neighbour - offsetBins[neighbour]);
      const count = Math.max(Math.round(Math.min(apart, 1) * perBin), 1);
      const first = Math.round(
        (bin + shift + offsetBins[bin]) * perBin - (count - 1) / 2 + TIE_BREAK,
      );
      const powers = powersOf(to);
      const share = (scale * magnitude[bin] * magnitude[bin]) / count;
      const end = Math.min(first + count, rows);
      for (let row = Math.max(first, 0); row < end; row++) powers[row] += share;
    }
    const finished = frame - reach;
    if (finished < frames.start) continue;
    const powers = powersOf(finished);
    for (let row = 0; row < rows; row++) powers[row] = Math.sqrt(powers[row]);
    put(finished, powers);
    powers.fill(0);
  }
}

export const GRADIENT_PICTURES: Record<GradientLayer, (run: GradientRun, put: FrameSink) => void> =
  { reassigned, instantaneousFrequency, groupDelay };
