import type { LiveControls } from '../live/controls.ts';
import { LivePath, type LiveOptions } from '../live/live-path.ts';
import type { LiveReport } from '../live/report.ts';
import { RATE } from './signals.ts';

interface Rig {
  path: LivePath;
  reports: LiveReport[];
  play: (input: Float32Array, blockLength?: number) => Float32Array;
}

/** A live path on a clock that stands still, unless another is given. */
export function liveRig(controls: Partial<LiveControls>, now: LiveOptions['now'] = () => 0): Rig {
  const reports: LiveReport[] = [];
  const path = new LivePath(RATE, { controls, now, onReport: (report) => reports.push(report) });
  const play = (input: Float32Array, blockLength = 128): Float32Array => {
    const output = new Float32Array(input.length);
    for (let at = 0; at < input.length; at += blockLength) {
      path.process(input.subarray(at, at + blockLength), output.subarray(at, at + blockLength));
    }
    return output;
  };
  return { path, reports, play };
}

const PROBE_LENGTH = 512;
/** Windowed cosines and sines, scaled so that a full-scale sine reads 1. */
const PROBES = [4000, 6000, 9000].map((hertz) =>
  [Math.cos, Math.sin].map((wave) =>
    Float64Array.from({ length: PROBE_LENGTH }, (_, n) => {
      const height = (Math.sin((Math.PI * n) / PROBE_LENGTH) ** 4 * 16) / (3 * PROBE_LENGTH);
      return height * wave((2 * Math.PI * hertz * n) / RATE);
    }),
  ),
);

/** The highest brief level in the treble, in dB. A step in a low tone shows here. */
export function clickDb(samples: Float32Array): number {
  let worst = 0;
  for (let start = 0; start + PROBE_LENGTH <= samples.length; start += PROBE_LENGTH / 4) {
    for (const [cosine, sine] of PROBES) {
      let [real, imaginary] = [0, 0];
      for (let n = 0; n < PROBE_LENGTH; n++) {
        real += samples[start + n] * cosine[n];
        imaginary += samples[start + n] * sine[n];
      }
      worst = Math.max(worst, Math.hypot(real, imaginary));
    }
  }
  return 20 * Math.log10(worst);
}

/** The output around a change of the controls, from a quarter of a second before it. */
export function aroundChange(
  input: Float32Array,
  before: Partial<LiveControls>,
  change: Partial<LiveControls>,
): Float32Array {
  const { path, play } = liveRig(before);
  const output = new Float32Array(input.length);
  output.set(play(input.subarray(0, RATE / 2)));
  path.update(change);
  output.set(play(input.subarray(RATE / 2)), RATE / 2);
  return output.subarray(RATE / 4);
}
