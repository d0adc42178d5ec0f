import { fromDb } from '../decibels.ts';
import { shapeOf, type Sound, type SoundReader, type SoundShape, type Span } from '../sound.ts';
import { channelWeights } from './loudness-channels.ts';
import { commonKWeighting, kWeighting, type Biquad } from './loudness-filter.ts';

/** Gating blocks last four steps and start at every step: 400 ms, overlapping by 75%. */
const STEPS_PER_SECOND = 10;
const STEPS_PER_BLOCK = 4;
const ABSOLUTE_GATE_LUFS = -70;
const RELATIVE_GATE_LU = -10;
/** Takes out the gain of the K-weighting at 997 Hz. */
const OFFSET_DB = -0.691;

/** The K-weighting forgets what came this long ago, to better than −150 dB. */
export const SETTLING_SECONDS = 0.1;

/**
 * Integrated loudness in LUFS (ITU-R BS.1770-4); null if nothing passes the gate at −70 LUFS.
 * A sound under 400 ms, which the standard leaves undefined, counts as one block.
 */
export function loudnessLufs(sound: Sound): number | null {
  const { sampleRate, channels } = sound;
  const weights = channelWeights(channels.length);
  const { length } = channels[0];
  const stepLength = stepLengthAt(sampleRate);
  const energies = new Float64Array(Math.ceil(length / stepLength));
  for (const [channel, samples] of channels.entries()) {
    const filters = kWeighting(sampleRate);
    for (let step = 0; step < energies.length; step++) {
      const part = samples.subarray(step * stepLength, (step + 1) * stepLength);
      energies[step] += weights[channel] * filteredEnergy(part, filters);
    }
  }
  return gatedLoudness(blockPowers(energies, shapeOf(sound)));
}

export function stepLengthAt(sampleRate: number): number {
  return Math.max(Math.floor(sampleRate / STEPS_PER_SECOND), 1);
}

export function isShorterThanBlock({ sampleRate, length }: SoundShape): boolean {
  return length < STEPS_PER_BLOCK * stepLengthAt(sampleRate);
}

/**
 * The K-weighted energy that a span of one channel adds to each step that it touches. Spans can be
 * measured apart, as the filters first settle on the sound before each.
 */
export function stepEnergies(sound: SoundReader, channel: number, { start, end }: Span): number[] {
  const stepLength = stepLengthAt(sound.sampleRate);
  const origin = start - Math.ceil(SETTLING_SECONDS * sound.sampleRate);
  const samples = new Float32Array(end - origin);
  sound.read(channel, origin, samples);
  const filters = commonKWeighting(sound.sampleRate);
  filteredEnergy(samples.subarray(0, start - origin), filters);
  const energies = [];
  for (let from = start; from < end;) {
    const to = (Math.floor(from / stepLength) + 1) * stepLength;
    energies.push(filteredEnergy(samples.subarray(from - origin, to - origin), filters));
    from = to;
  }
  return energies;
}

/** The mean power of each gating block, from the weighted energy of each step. */
export function blockPowers(energies: Float64Array, { sampleRate, length }: SoundShape): number[] {
  const stepLength = stepLengthAt(sampleRate);
  const blockLength = Math.min(STEPS_PER_BLOCK * stepLength, length);
  return Array.from(
    { length: Math.floor((length - blockLength) / stepLength) + 1 },
    (_, first) => sumOf(energies.subarray(first, first + STEPS_PER_BLOCK)) / blockLength,
  );
}

/** The loudness in LUFS that the blocks have after a gain; null if none passes the gates. */
export function gatedLoudness(powers: number[], gainDb = 0): number | null {
  const floorLufs = ABSOLUTE_GATE_LUFS - gainDb;
  const audible = meanAbove(powers, floorLufs);
  if (audible === null) return null;
  const gated = meanAbove(powers, Math.max(audible + RELATIVE_GATE_LU, floorLufs));
  return gated === null ? null : gated + gainDb;
}

/**
 * The gain that gives the blocks a loudness; null if they have none. A gain moves blocks across
 * the absolute gate, so the loudness is measured again after it until it holds.
 */
export function gainToLoudnessDb(powers: number[], targetLufs: number): number | null {
  if (gatedLoudness(powers) === null) return null;
  let gainDb = 0;
  for (let round = 0; round < 20; round++) {
    const missingDb = targetLufs - (gatedLoudness(powers, gainDb) ?? targetLufs);
    if (Math.abs(missingDb) < 1e-6) break;
    gainDb += missingDb;
  }
  return gainDb;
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
