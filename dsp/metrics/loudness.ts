import { fromDb } from '../decibels.ts';
import type { Sound } from '../sound.ts';
import { kWeighting, type Biquad } from './loudness-filter.ts';

/** Gating blocks last four steps and start at every step: 400 ms, overlapping by 75%. */
const STEP_SECONDS = 0.1;
const STEPS_PER_BLOCK = 4;
const ABSOLUTE_GATE_LUFS = -70;
const RELATIVE_GATE_LU = -10;
/** Takes out the gain of the K-weighting at 997 Hz. */
const OFFSET_DB = -0.691;

/** By channel count, in WAV order. Speakers at the sides count 1.5 dB more, and the LFE not at all. */
const CHANNEL_WEIGHTS: Record<number, number[] | undefined> = {
  4: [1, 1, 1.41, 1.41],
  5: [1, 1, 1, 1.41, 1.41],
  6: [1, 1, 1, 0, 1.41, 1.41],
  7: [1, 1, 1, 0, 1, 1.41, 1.41],
  8: [1, 1, 1, 0, 1, 1, 1.41, 1.41],
};

/**
 * Integrated loudness in LUFS (ITU-R BS.1770-4); null if nothing passes the gate at −70 LUFS.
 * A sound under 400 ms, which the standard leaves undefined, counts as one block.
 */
export function loudnessLufs(sound: Sound): number | null {
  const steps = loudnessInSteps(sound);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** As `loudnessLufs`, but it yields after each 100 ms of a channel, so that a page can get a turn. */
export function* loudnessInSteps({ sampleRate, channels }: Sound): Generator<void, number | null> {
  const { length } = channels[0];
  const stepLength = Math.max(Math.round(STEP_SECONDS * sampleRate), 1);
  const energies = new Float64Array(Math.ceil(length / stepLength));
  for (const [channel, samples] of channels.entries()) {
    const weight = CHANNEL_WEIGHTS[channels.length]?.[channel] ?? 1;
    const filters = kWeighting(sampleRate);
    for (let step = 0; step < energies.length; step++) {
      const part = samples.subarray(step * stepLength, (step + 1) * stepLength);
      energies[step] += weight * filteredEnergy(part, filters);
      yield;
    }
  }

  const blockLength = Math.min(STEPS_PER_BLOCK * stepLength, length);
  const powers = Array.from(
    { length: Math.floor((length - blockLength) / stepLength) + 1 },
    (_, first) => sumOf(energies.subarray(first, first + STEPS_PER_BLOCK)) / blockLength,
  );
  const audible = meanAbove(powers, ABSOLUTE_GATE_LUFS);
  if (audible === null) return null;
  return meanAbove(powers, Math.max(audible + RELATIVE_GATE_LU, ABSOLUTE_GATE_LUFS));
}

/**
 * The linear factors that bring each sound down to the quietest, so that matching never makes one
 * clip. Silence is left alone.
 */
export function matchingGains(loudnesses: readonly (number | null)[]): number[] {
  const quietest = Math.min(...loudnesses.filter((lufs) => lufs !== null));
  return loudnesses.map((lufs) => (lufs === null ? 1 : fromDb(quietest - lufs)));
}

function filteredEnergy(samples: Float32Array, [shelf, highPass]: [Biquad, Biquad]): number {
  let energy = 0;
  for (let i = 0; i < samples.length; i++) energy += highPass.next(shelf.next(samples[i])) ** 2;
  return energy;
}

function sumOf(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

function toLufs(power: number): number {
  return OFFSET_DB + 10 * Math.log10(power);
}

function meanAbove(powers: number[], gateLufs: number): number | null {
  const passed = powers.filter((power) => toLufs(power) > gateLufs);
  return passed.length > 0 ? toLufs(sumOf(passed) / passed.length) : null;
}
