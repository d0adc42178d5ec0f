/*
 * Objective scores of a sound y against a reference x, with X and Y their magnitudes:
 *
 *     spectral convergence     20·log10(‖X − Y‖ / ‖X‖)
 *     log-spectral distance    the mean over the frames of the RMS over the bins of 20·log10(X/Y)
 *     SNR                      20·log10(‖x‖ / ‖x − y‖)
 *     SI-SDR                   the SNR against α·x, with α = ⟨x, y⟩/‖x‖²   (Le Roux et al. 2019)
 *
 * and ESTOI (estoi.ts). The sums run over all channels.
 */

import { withChannels } from '../channels.ts';
import { fromDb } from '../decibels.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { MAGNITUDE_FLOOR } from '../kernels/plain/rows.ts';
import { resampled } from '../resample.ts';
import { readerOf, type Sound, type SoundReader } from '../sound.ts';
import { createTransform } from '../transform/create-transform.ts';
import { framesTouching } from '../transform/grid.ts';
import { DEFAULT_STFT, type TransformSettings } from '../transform/settings.ts';
import type { Transform } from '../transform/transform.ts';
import { findDelay } from './delay.ts';
import { errorDb, LEAST_ERROR_DB } from './error.ts';
import { estoi } from './estoi.ts';
import { frameMagnitudes, frameNumbers } from './frame-magnitudes.ts';

/** A figure is null where it has no meaning, as against a silent reference. */
export interface Scores {
  /** Lower is better. It is the error E, with the reference's magnitudes as the target. */
  spectralConvergenceDb: number | null;
  /** Lower is better. */
  logSpectralDistanceDb: number | null;
  /** Higher is better, up to 200 for equal samples. */
  snrDb: number | null;
  /** The same, whatever the gain and the polarity. */
  siSdrDb: number | null;
  /** The predicted intelligibility of speech, up to 1. It needs 0.4 s of sound. */
  estoi: number | null;
  /** By how much the sound is later than the reference, in the reference's samples. */
  delaySamples: number;
  /** How many samples the two have in common once aligned. Only those are scored. */
  samples: number;
}

export interface ScoreOptions {
  /** False takes the sounds to be in time already. */
  align?: boolean;
  /** The transform of the two spectral figures. */
  transform?: TransformSettings;
}

/** The log-spectral distance raises magnitudes to this far under the reference's largest. */
const FLOOR_DB = -80;
const SAMPLES_PER_READ = 2 ** 16;

type Pair = [reference: Float32Array, other: Float32Array];

function channelsOf(reader: SoundReader): Float32Array[] {
  return Array.from({ length: reader.channelCount }, (_, channel) => {
    const samples = new Float32Array(reader.length);
    for (let start = 0; start < samples.length; start += SAMPLES_PER_READ) {
      reader.read(channel, start, samples.subarray(start, start + SAMPLES_PER_READ));
    }
    return samples;
  });
}

/** Channel by channel at the reference's rate, or as their means if their counts differ. */
function pairChannels(reference: Sound, other: Sound): Pair[] {
  const isMixed = reference.channels.length !== other.channels.length;
  const [x, y] = [reference, other].map((sound) => {
    const speed = sound.sampleRate / reference.sampleRate;
    if (!isMixed && speed === 1) return sound.channels;
    return channelsOf(
      resampled(isMixed ? withChannels(readerOf(sound), 1) : readerOf(sound), speed),
    );
  });
  return x.map((samples, channel) => [samples, y[channel]]);
}

function sumOver(pairs: Pair[], term: (x: number, y: number) => number): number {
  let sum = 0;
  for (const [x, y] of pairs) for (let n = 0; n < x.length; n++) sum += term(x[n], y[n]);
  return sum;
}

/** The ratio of `gain·x` to what else there is in `y`. */
function ratioDb(pairs: Pair[], energy: number, gain: number): number {
  const squaredError = sumOver(pairs, (x, y) => (gain * x - y) ** 2);
  const error = errorDb({ squaredError, energy: gain * gain * energy });
  return error === null ? LEAST_ERROR_DB : Math.max(0 - error, LEAST_ERROR_DB);
}

function spectralScores(transform: Transform, pairs: Pair[]): [number | null, number] {
  const { kernels, grid } = transform;
  const frames = frameNumbers(framesTouching(grid, { start: 0, end: pairs[0][0].length }));
  const readers = pairs.map((pair) => pair.map((samples) => frameMagnitudes(transform, samples)));
  let peak = MAGNITUDE_FLOOR;
  for (const [wantedAt] of readers) {
    for (const frame of frames) peak = Math.max(peak, kernels.peak(wantedAt(frame)));
  }
  const floor = Math.log(peak * fromDb(FLOOR_DB));
  const silence = kernels.allocate(grid.stride);
  const sums = { squaredError: 0, energy: 0 };
  let nepers = 0;
  for (const [wantedAt, foundAt] of readers) {
    for (const frame of frames) {
      const [x, y] = [wantedAt(frame), foundAt(frame)];
      sums.squaredError += kernels.squaredDistance(x, y);
      sums.energy += kernels.squaredDistance(x, silence);
      kernels.logarithm(x, x);
      kernels.logarithm(y, y);
      let squares = 0;
      for (let bin = 0; bin < grid.bins; bin++) {
        squares += (Math.max(x[bin], floor) - Math.max(y[bin], floor)) ** 2;
      }
      nepers += Math.sqrt(squares / grid.bins);
    }
  }
  return [errorDb(sums), (20 * Math.LOG10E * nepers) / (frames.length * pairs.length)];
}

/** Scores `other` against `reference`, after bringing it to the same sample rate and time. */
export function scoreSounds(
  kernels: Kernels,
  reference: Sound,
  other: Sound,
  { align = true, transform = { ...DEFAULT_STFT, gabor: null } }: ScoreOptions = {},
): Scores {
  const { sampleRate } = reference;
  const whole = pairChannels(reference, other);
  const energies = whole.map(([x]) => sumOver([[x, x]], (sample) => sample * sample));
  const loudest = whole[energies.indexOf(Math.max(...energies))];
  const delaySamples = align ? findDelay(kernels, ...loudest, sampleRate) : 0;
  const start = Math.max(-delaySamples, 0);
  const end = Math.max(Math.min(loudest[0].length, loudest[1].length - delaySamples), start);
  const pairs = whole.map(([x, y]): Pair => [
    x.subarray(start, end),
    y.subarray(start + delaySamples, end + delaySamples),
  ]);
  const timing = { delaySamples, samples: end - start };

  const energy = sumOver(pairs, (x) => x * x);
  if (energy === 0) {
    const spectral = { spectralConvergenceDb: null, logSpectralDistanceDb: null };
    return { ...spectral, snrDb: null, siSdrDb: null, estoi: null, ...timing };
  }
  const [spectralConvergenceDb, logSpectralDistanceDb] = kernels.scoped(() =>
    spectralScores(createTransform(kernels, transform), pairs),
  );
  const estois = pairs.flatMap((pair) => estoi(kernels, ...pair, sampleRate) ?? []);
  return {
    spectralConvergenceDb,
    logSpectralDistanceDb,
    snrDb: ratioDb(pairs, energy, 1),
    siSdrDb: ratioDb(pairs, energy, sumOver(pairs, (x, y) => x * y) / energy),
    estoi: estois.length > 0 ? estois.reduce((sum, own) => sum + own) / estois.length : null,
    ...timing,
  };
}
