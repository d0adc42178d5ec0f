/*
 * Extended short-time objective intelligibility (Jensen and Taal 2016).
 *
 * Both sounds are brought to 10 kHz, and the pauses of the reference are cut out of both. Each is
 * then described by its envelopes in 15 third-octave bands. In every run of 30 frames (384 ms), the
 * envelopes are normalised first along time and then along frequency. ESTOI is the mean correlation
 * of the spectra that are left: 1 for the reference itself, and near 0 for an unrelated sound.
 */

import type { Kernels } from '../kernels/kernels.ts';
import { resampled } from '../resample.ts';
import { readerOf } from '../sound.ts';
import { strideFor } from '../transform/grid.ts';

const RATE = 10000;
const FRAME = 256;
const HOP = FRAME / 2;
const FFT_SIZE = 512;
const BANDS = 15;
const LOWEST_CENTRE_HZ = 150;
const RUN = 30;
/** A frame with less than this share of the loudest frame's energy, 40 dB down, is a pause. */
const PAUSE = 1e-4;

/** Hann's window without its two zeros. */
const WINDOW = Float32Array.from(
  { length: FRAME },
  (_, index) => Math.sin((Math.PI * (index + 1)) / (FRAME + 1)) ** 2,
);

const BAND_EDGES = Array.from({ length: BANDS + 1 }, (_, edge) =>
  Math.round((LOWEST_CENTRE_HZ * 2 ** ((edge - 0.5) / 3) * FFT_SIZE) / RATE),
);

function atTenKilohertz(samples: Float32Array, sampleRate: number): Float32Array {
  const reader = resampled(readerOf({ sampleRate, channels: [samples] }), sampleRate / RATE);
  const out = new Float32Array(reader.length);
  for (let start = 0; start < out.length; start += RATE) {
    reader.read(0, start, out.subarray(start, start + RATE));
  }
  return out;
}

function frameStarts({ length }: Float32Array): number[] {
  return Array.from({ length: Math.ceil((length - FRAME) / HOP) }, (_, frame) => frame * HOP);
}

function activeStarts(reference: Float32Array): number[] {
  const starts = frameStarts(reference);
  const energies = starts.map((start) =>
    WINDOW.reduce((sum, height, l) => sum + (height * reference[start + l]) ** 2, 0),
  );
  const loudest = energies.reduce((most, energy) => Math.max(most, energy), 0);
  return starts.filter((_, frame) => energies[frame] > PAUSE * loudest);
}

/** The frames that begin at `starts`, overlap-added with nothing between them. */
function joinFrames(samples: Float32Array, starts: number[]): Float32Array {
  const joined = new Float32Array((starts.length + 1) * HOP);
  starts.forEach((start, frame) => {
    for (let l = 0; l < FRAME; l++) joined[frame * HOP + l] += WINDOW[l] * samples[start + l];
  });
  return joined;
}

/** The amplitude in each band, frame after frame. */
function envelopes(kernels: Kernels, samples: Float32Array): Float64Array {
  return kernels.scoped(() => {
    const stride = strideFor(FFT_SIZE / 2 + 1);
    const fft = kernels.createFft(FFT_SIZE);
    const [window, frame] = [kernels.allocate(FFT_SIZE), kernels.allocate(FFT_SIZE)];
    const spectrum = kernels.allocate(2 * stride);
    window.set(WINDOW);
    const starts = frameStarts(samples);
    const out = new Float64Array(starts.length * BANDS);
    starts.forEach((start, index) => {
      frame.set(samples.subarray(start, start + FRAME));
      fft.forward(frame, 0, window, spectrum);
      for (let band = 0; band < BANDS; band++) {
        let energy = 0;
        for (let bin = BAND_EDGES[band]; bin < BAND_EDGES[band + 1]; bin++) {
          energy += spectrum[bin] ** 2 + spectrum[stride + bin] ** 2;
        }
        out[index * BANDS + band] = Math.sqrt(energy);
      }
    });
    return out;
  });
}

/** Gives `count` values, `step` apart, a mean of 0 and a norm of 1. Equal values all become 0. */
function standardise(values: Float64Array, first: number, step: number, count: number): void {
  const end = first + step * count;
  let mean = 0;
  let energy = 0;
  for (let at = first; at < end; at += step) mean += values[at] / count;
  for (let at = first; at < end; at += step) energy += (values[at] -= mean) ** 2;
  const scale = energy > 1e-24 * mean * mean ? 1 / Math.sqrt(energy) : 0;
  for (let at = first; at < end; at += step) values[at] *= scale;
}

function normalisedRun(all: Float64Array, firstFrame: number): Float64Array {
  const run = all.slice(firstFrame * BANDS, (firstFrame + RUN) * BANDS);
  for (let band = 0; band < BANDS; band++) standardise(run, band, BANDS, RUN);
  for (let frame = 0; frame < RUN; frame++) standardise(run, frame * BANDS, 1, BANDS);
  return run;
}

/** ESTOI of two aligned signals of one length, or null with under 0.4 s of sound in the reference. */
export function estoi(
  kernels: Kernels,
  reference: Float32Array,
  degraded: Float32Array,
  sampleRate: number,
): number | null {
  const signals = [reference, degraded].map((samples) => atTenKilohertz(samples, sampleRate));
  const starts = activeStarts(signals[0]);
  const [clean, heard] = signals.map((samples) => envelopes(kernels, joinFrames(samples, starts)));
  const runs = clean.length / BANDS - RUN + 1;
  if (runs < 1) return null;
  let correlation = 0;
  for (let first = 0; first < runs; first++) {
    const [x, y] = [normalisedRun(clean, first), normalisedRun(heard, first)];
    for (let index = 0; index < x.length; index++) correlation += x[index] * y[index];
  }
  return correlation / (RUN * runs);
}
