/**
 * Restores the magnitudes that were clipped at a ceiling, as rescaled decibels and saturated
 * pictures have them. A clipped coefficient is only known to be at least that high, and its
 * neighbours tell how high. Each gets a first guess from the slopes around it. Then fast
 * Griffin-Lim, started from PGHI, runs with an inequality for it in place of its magnitude.
 */
import type { Kernels } from '../kernels/kernels.ts';
import { allocatePlane } from '../kernels/plane.ts';
import { ALGORITHMS, DEFAULT_RETRIEVAL, parametersOf } from '../retrieval/algorithms.ts';
import type { Span } from '../sound.ts';
import { intersect, widen } from '../spans.ts';
import { allocateSignal, edgeGain, synthesise } from './overlap-add.ts';
import type { StftSettings } from './settings.ts';
import { createStft } from './stft.ts';
import type { Transform } from './transform.ts';

/** Each round starts from PGHI again, which the better magnitudes lead to a better phase. */
const [ROUNDS, ITERATIONS, MOMENTUM] = [4, 25, 0.99];
/** The first guess is a little flatter than the slopes beside it suggest. */
const BULGE = 0.9;
/** In nepers: about 16 dB. */
const HIGHEST_GUESS = 1.8;
/** Inside a wide clipped area nothing else holds a coefficient, and momentum would carry it off. */
const PULL_TO_GUESS = 0.02;
/** In multiples of the ceiling: about 30 dB. */
const MOST_RISE = 30;
const COEFFICIENTS_PER_BLOCK = 2 ** 18;

/** Lays a parabola in dB over each run of clipped bins, from how steeply the bins beside it fall. */
function guessPeaks(row: Float32Array, bins: number[], ceiling: number): void {
  const dropAt = (bin: number): number =>
    bin >= 0 && bin < row.length ? Math.log(ceiling / Math.max(row[bin], 1e-3 * ceiling)) : 0;
  for (let index = 0, end = 1; index < bins.length; index = end++) {
    while (bins[end] === bins[end - 1] + 1) end++;
    const [first, count] = [bins[index], end - index];
    const slope = Math.min(dropAt(first - 1) + dropAt(first + count), 2);
    const height = Math.min((BULGE * slope * count) / 4, HIGHEST_GUESS);
    for (let at = 0; at < count; at++) {
      const place = (at + 0.5) / count;
      row[first + at] = ceiling * Math.exp(4 * height * place * (1 - place));
    }
  }
}

function restoreBlock(
  transform: Transform,
  rows: Float32Array[],
  clipped: number[][],
  ceiling: number,
): Float32Array[] {
  const { kernels, grid } = transform;
  const magnitudes = allocatePlane(kernels, rows.length, grid.stride);
  magnitudes.rows.forEach((row, frame) => {
    row.set(rows[frame]);
    guessPeaks(row, clipped[frame], ceiling);
  });
  const guesses = clipped.map((bins, frame) => bins.map((bin) => magnitudes.rows[frame][bin]));
  // The frames are numbered so that none of them meets an end of the sound.
  const frames = { start: grid.overlap, end: grid.overlap + rows.length };
  const length = (frames.end + grid.overlap) * grid.hop;
  const gain = edgeGain(transform, frames, length);
  const [signal, last, moved] = [0, 1, 2].map(() => allocateSignal(transform, rows.length));
  const originals = allocatePlane(kernels, rows.length, 2 * grid.stride).rows;
  const problem = {
    transform,
    frames,
    length,
    magnitudes,
    originals,
    knownPhases: rows.map(() => null),
  };

  function round(): void {
    const { spectra } = ALGORITHMS.pghi.solve(problem, parametersOf(DEFAULT_RETRIEVAL));
    for (let iteration = 0; iteration < ITERATIONS; iteration++) {
      synthesise(transform, frames.start, spectra, gain, signal);
      const momentum = iteration > 0 ? MOMENTUM : 0;
      kernels.mix(signal, 1 + momentum, last, -momentum, moved);
      last.set(signal);
      spectra.forEach((spectrum, frame) => {
        const row = magnitudes.rows[frame];
        transform.analyse(0, moved, frame * grid.hop, spectrum);
        clipped[frame].forEach((bin, index) => {
          const size = Math.sqrt(spectrum[bin] ** 2 + spectrum[grid.stride + bin] ** 2);
          const pulled = size + PULL_TO_GUESS * (guesses[frame][index] - size);
          row[bin] = Math.min(Math.max(pulled, ceiling), MOST_RISE * ceiling);
        });
        kernels.projectOntoMagnitudes(spectrum, row, null);
      });
    }
  }
  for (let count = 0; count < ROUNDS; count++) kernels.scoped(round);
  return magnitudes.rows;
}

/** Raises, in place, the values at `ceiling` among frame after frame of magnitudes. */
export function restoreClippedPeaks(
  kernels: Kernels,
  settings: StftSettings,
  values: Float32Array,
  ceiling: number,
): void {
  kernels.scoped(() => {
    const transform = createStft(kernels, { ...settings, ends: undefined });
    const { bins, overlap } = transform.grid;
    const all = { start: 0, end: values.length / bins };
    const rowAt = (frame: number): Float32Array =>
      values.subarray(frame * bins, (frame + 1) * bins);
    const size = Math.max(Math.floor(COEFFICIENTS_PER_BLOCK / bins), 2 * overlap);
    for (let start = 0; start < all.end; start += size) {
      const own: Span = intersect({ start, end: start + size }, all);
      const solved = intersect(widen(own, 2 * overlap), all);
      const rows = Array.from({ length: solved.end - solved.start }, (_, row) =>
        rowAt(solved.start + row),
      );
      const clipped = rows.map((row) => {
        const found: number[] = [];
        for (let bin = 0; bin < bins; bin++) if (row[bin] >= ceiling) found.push(bin);
        return found;
      });
      if (clipped.every((found) => found.length === 0)) continue;
      kernels.scoped(() => {
        const restored = restoreBlock(transform, rows, clipped, ceiling);
        for (let frame = own.start; frame < own.end; frame++) {
          rowAt(frame).set(restored[frame - solved.start].subarray(0, bins));
        }
      });
    }
  });
}
