import { allocatePlane, copyInto } from '../../dsp/kernels/plane.ts';
import { resampled } from '../../dsp/resample.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { isWarped, type Warp } from './kind.ts';
import { sharpenAttacks, sharpeningReach } from './sharpen-attacks.ts';

/** A squeeze reads many times as much of the source, so it goes this many frames at a time. */
const BATCH = 128;

/**
 * The spectra of the frames of a result that is stretched or shifted by `warp`. The source is
 * resampled to the new pitch, and frame `n` is taken where the source's time is `n·hop/time`.
 * Steady tones then have exactly the magnitudes that they should; the phases no longer fit together.
 */
export function analyseWarped(
  transform: Transform,
  source: SoundReader,
  channel: number,
  frames: Span,
  warp: Warp,
): Float32Array[] {
  if (!isWarped(warp)) return analyseFrames(transform, source, channel, frames);
  const { kernels, grid } = transform;
  const shifted = resampled(source, warp.frequency);
  const spread = warp.time * warp.frequency;
  const spectra = allocatePlane(kernels, frames.end - frames.start, 2 * grid.stride).rows;

  const readAround = ({ start, end }: Span): Analyser => {
    const startOf = (frame: number): number =>
      Math.round((frame * grid.hop) / spread) - grid.windowLength / 2;
    const origin = startOf(start - 1);
    const signal = kernels.allocate(startOf(end) + grid.windowLength - origin);
    shifted.read(channel, origin, signal);
    return (frame, spectrum, window) =>
      transform.analyse(Math.round(frame), signal, startOf(frame) - origin, spectrum, window);
  };

  if (spread > 1 + 1e-9) {
    kernels.scoped(() => spreadOut(transform, readAround, spread, frames.start, spectra));
    return spectra;
  }
  for (let row = 0; row < spectra.length; row += BATCH) {
    const batch = spectra.slice(row, row + BATCH);
    kernels.scoped(() => squeeze(transform, readAround, spread, frames.start + row, batch));
  }
  return spectra;
}

/** Analyses the source where a frame of the result, or a point between two, comes from. */
type Analyser = (frame: number, spectrum: Float32Array, window?: Float32Array) => void;

function spreadOut(
  transform: Transform,
  readAround: (frames: Span) => Analyser,
  spread: number,
  first: number,
  spectra: Float32Array[],
): void {
  const { kernels, grid, window } = transform;
  const reach = sharpeningReach(grid, spread);
  const margin = (): Float32Array[] => allocatePlane(kernels, reach, 2 * grid.stride).rows;
  const all = [...margin(), ...spectra, ...margin()];
  const timed = allocatePlane(kernels, all.length, 2 * grid.stride).rows;
  const ramp = window.map((height, index) => height * (index - grid.windowLength / 2));
  const timedWindow = copyInto(kernels, ramp);
  const analyse = readAround({ start: first - reach, end: first - reach + all.length });
  all.forEach((spectrum, row) => {
    analyse(first - reach + row, spectrum);
    analyse(first - reach + row, timed[row], timedWindow);
  });
  sharpenAttacks(transform, all, timed, spread);
}

/** Frames far apart would miss an attack between them, so each averages the power around it. */
function squeeze(
  { kernels, grid }: Transform,
  readAround: (frames: Span) => Analyser,
  spread: number,
  first: number,
  spectra: Float32Array[],
): void {
  const analyse = readAround({ start: first, end: first + spectra.length });
  const sides = Math.round((1 / spread - 1) / 2);
  const looks = 2 * sides + 1;
  const [power, magnitude] = [kernels.allocate(grid.stride), kernels.allocate(grid.stride)];
  spectra.forEach((spectrum, row) => {
    if (looks === 1) return analyse(first + row, spectrum);
    power.fill(0);
    for (let look = -sides; look <= sides; look++) {
      analyse(first + row + look / looks, spectrum);
      kernels.magnitude(spectrum, magnitude);
      kernels.multiply(magnitude, magnitude);
      kernels.mix(power, 1, magnitude, 1 / looks, power);
    }
    for (let bin = 0; bin < grid.bins; bin++) magnitude[bin] = Math.sqrt(power[bin]);
    analyse(first + row, spectrum);
    kernels.projectOntoMagnitudes(spectrum, magnitude, null);
  });
}
