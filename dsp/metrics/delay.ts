/*
 * The delay of one recording against another.
 *
 * A copy that went through a codec, a filter or noise still has the reference's waveform, and the
 * peak of the cross-correlation gives its delay to the sample. A sound whose phase was rebuilt has
 * not: its cross-correlation peaks by chance, at any number of periods. So the delay is also sought
 * between the spectrograms, and the waveform's is taken only if the spectrograms agree with it.
 */

import FFT from 'fft.js';
import { dot } from '../dot.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { applyBank, createMelBank } from '../mel/bank.ts';
import { readPadded } from '../sound.ts';
import { framesTouching } from '../transform/grid.ts';
import { createStft } from '../transform/stft.ts';
import type { Transform } from '../transform/transform.ts';
import { frameMagnitudes, frameNumbers } from './frame-magnitudes.ts';

export const MOST_DELAY_SECONDS = 5;
/** Of a longer reference, the loudest stretch of this length is matched. */
const MATCHED_SECONDS = 10;
const FRAME_SECONDS = 0.03;
const ENVELOPE_BANDS = 24;
/** Two delays fit alike if their spectral misfits are within this factor. */
const ALIKE = 1.1;
/** A rebuilt phase can share a part of the waveform by chance, so such a match must fit better. */
const ALIKE_FOR_PART = 1.02;
/** A waveform is shared if it correlates this well, or its whitened peak is this many deviations. */
const SHARED = { correlation: 0.98, partly: 0.6, deviations: 12 };

function part(samples: Float32Array, start: number, length: number): Float32Array {
  const out = new Float32Array(length);
  readPadded(samples, start, out);
  return out;
}

/** The position of the largest of `count` values. */
function argMax(count: number, valueAt: (index: number) => number): number {
  let [best, most] = [0, -Infinity];
  for (let index = 0; index < count; index++) {
    const value = valueAt(index);
    if (value > most) [best, most] = [index, value];
  }
  return best;
}

function loudestStart(samples: Float32Array, length: number): number {
  const step = Math.ceil(length / 2);
  const count = Math.floor((samples.length - length) / step) + 1;
  const stretch = (index: number): Float32Array =>
    samples.subarray(index * step, index * step + length);
  return step * argMax(count, (index) => dot(stretch(index), stretch(index)));
}

interface Candidate {
  offset: number;
  /** By what factor its spectral misfit may exceed the least. */
  tolerance: number;
}

/** The offsets into `searched` at which it shares the waveform of `wanted`, with either polarity. */
function waveformOffsets(wanted: Float32Array, searched: Float32Array): Candidate[] {
  const size = 2 ** Math.max(Math.ceil(Math.log2(searched.length)), 2);
  const fft = new FFT(size);
  const [x, cross] = [wanted, searched].map((samples) => {
    const spectrum = new Float64Array(2 * size);
    fft.realTransform(spectrum, part(samples, 0, size));
    return spectrum;
  });
  // One inverse transform gives both correlations: the plain one as its real part, and as its
  // imaginary part the whitened one (Knapp and Carter 1976), whose peak a strong tone cannot blur.
  for (let bin = 0; bin <= size / 2; bin++) {
    const [at, mirror] = [2 * bin, 2 * ((size - bin) % size)];
    const real = cross[at] * x[at] + cross[at + 1] * x[at + 1];
    const imaginary = cross[at + 1] * x[at] - cross[at] * x[at + 1];
    const whitening = 1 / (Math.sqrt(real * real + imaginary * imaginary) || 1);
    x[at] = real - imaginary * whitening;
    x[at + 1] = imaginary + real * whitening;
    x[mirror] = real + imaginary * whitening;
    x[mirror + 1] = real * whitening - imaginary;
  }
  fft.inverseTransform(cross, x);

  const count = searched.length - wanted.length + 1;
  const [plain, white] = [0, 1].map((side) =>
    argMax(count, (at) => Math.abs(cross[2 * at + side])),
  );
  const under = searched.subarray(plain, plain + wanted.length);
  const correlation =
    Math.abs(cross[2 * plain]) / Math.sqrt(dot(wanted, wanted) * dot(under, under));
  const standsOut = (at: number): boolean =>
    Math.abs(cross[2 * at + 1]) * Math.sqrt(size) > SHARED.deviations;
  if (correlation > SHARED.correlation) return [{ offset: plain, tolerance: ALIKE }];
  const tolerance = plain === white || correlation > SHARED.partly ? ALIKE_FOR_PART : 1;
  return [plain, white].filter(standsOut).map((offset) => ({ offset, tolerance }));
}

/** The changes of the compressed mel spectrum from frame to frame. */
function onsets(transform: Transform, samples: Float32Array, sampleRate: number): Float32Array {
  const { bins, cyclesPerBin, hop } = transform.grid;
  const highHz = Math.min(sampleRate / 2, 8000);
  const design = { scale: 'htk', bands: ENVELOPE_BANDS, lowHz: 0, highHz, norm: 'peak' } as const;
  const bank = createMelBank(design, bins, cyclesPerBin * sampleRate);
  const magnitudesAt = frameMagnitudes(transform, samples);
  const levels = new Float32Array((Math.floor(samples.length / hop) + 1) * ENVELOPE_BANDS);
  for (let at = 0; at < levels.length; at += ENVELOPE_BANDS) {
    applyBank(bank, magnitudesAt(at / ENVELOPE_BANDS), 1, levels.subarray(at));
  }
  return levels
    .subarray(ENVELOPE_BANDS)
    .map((level, at) => Math.sqrt(level) - Math.sqrt(levels[at]));
}

/** Makes a function that tells, from 0 to 1 and at any gain, how ill the magnitudes fit at an offset. */
function spectralMisfit(
  transform: Transform,
  wanted: Float32Array,
  searched: Float32Array,
): (offset: number) => number {
  const frames = frameNumbers(framesTouching(transform.grid, { start: 0, end: wanted.length }));
  const wantedAt = frameMagnitudes(transform, wanted);
  const rows = frames.map((frame) => wantedAt(frame).slice());
  const energy = rows.reduce((sum, row) => sum + dot(row, row), 0);
  const known = new Map<number, number>();
  function measure(offset: number): number {
    const foundAt = frameMagnitudes(transform, part(searched, offset, wanted.length));
    let [shared, own] = [0, 0];
    frames.forEach((frame, index) => {
      const row = foundAt(frame);
      shared += dot(row, rows[index]);
      own += dot(row, row);
    });
    return own > 0 ? Math.max(1 - (shared * shared) / (own * energy), 0) : 1;
  }
  return (offset) => {
    const value = known.get(offset) ?? measure(offset);
    known.set(offset, value);
    return value;
  };
}

/** Goes down from `start` to a least value, in steps that halve. */
function descend(valueAt: (at: number) => number, start: number, firstStep: number): number {
  let at = start;
  for (let step = firstStep; step >= 1; step >>= 1) {
    at = [at - step, at + step].reduce((a, b) => (valueAt(b) < valueAt(a) ? b : a), at);
  }
  return at;
}

/**
 * By how many samples `other` is later than `reference`, up to `MOST_DELAY_SECONDS` either way.
 * Both have one sample rate. It is 0 where no other delay fits clearly better, as for silence.
 */
export function findDelay(
  kernels: Kernels,
  reference: Float32Array,
  other: Float32Array,
  sampleRate: number,
): number {
  const length = Math.min(reference.length, Math.round(MATCHED_SECONDS * sampleRate));
  const start = length > 0 ? loudestStart(reference, length) : 0;
  const wanted = reference.subarray(start, start + length);
  const most = Math.round(MOST_DELAY_SECONDS * sampleRate);
  const [before, after] = [Math.min(most, start + length), Math.min(most, other.length)];
  const searched = part(other, start - before, before + length + after);
  if (dot(wanted, wanted) === 0 || dot(searched, searched) === 0) return 0;

  return kernels.scoped(() => {
    const fftSize =
      2 ** Math.min(Math.max(Math.round(Math.log2(FRAME_SECONDS * sampleRate)), 8), 14);
    const hop = fftSize / 4;
    const transform = createStft(kernels, { window: 'hann', fftSize, hop });
    const misfit = spectralMisfit(transform, wanted, searched);
    const [x, y] = [wanted, searched].map((samples) => onsets(transform, samples, sampleRate));
    const count = (y.length - x.length) / ENVELOPE_BANDS + 1;
    const rough = hop * argMax(count, (frame) => dot(x, y.subarray(frame * ENVELOPE_BANDS)));
    const spectral = descend(misfit, misfit(rough) < misfit(before) ? rough : before, hop);

    const candidates = [
      ...waveformOffsets(wanted, searched),
      ...[before, spectral].map((offset) => ({ offset, tolerance: ALIKE })),
    ];
    const least = Math.min(...candidates.map(({ offset }) => misfit(offset)));
    const chosen = candidates.find(({ offset, tolerance }) => misfit(offset) <= tolerance * least);
    return chosen ? chosen.offset - before : 0;
  });
}
