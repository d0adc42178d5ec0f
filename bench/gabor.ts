import { defaultKernels } from '../dsp/kernels/default.ts';
import type { Kernels } from '../dsp/kernels/kernels.ts';
import { plainKernels } from '../dsp/kernels/plain/index.ts';
import { copyInto } from '../dsp/kernels/plane.ts';
import { uniform } from '../dsp/random.ts';
import { render } from '../document/render.ts';
import { DEFAULT_SETTINGS } from '../document/settings.ts';
import { LATTICES } from '../dsp/transform/settings.ts';
import { directDft } from '../dsp/transform/direct-dft.ts';
import { designGabor, gaborAt, type GaborChoice } from '../dsp/transform/gabor-design.ts';
import { createGabor } from '../dsp/transform/gabor.ts';
import type { Transform } from '../dsp/transform/transform.ts';
import { mean, recording, RECORDINGS } from './corpus.ts';
import { printRow } from './table.ts';
import { leastMicroseconds } from './timings.ts';

/** Table 1 of van den Boogaart and Lienhart 2005: b_crit in hertz, and their gain over the DFT. */
const REPORTED = [
  [209.6, 35.91],
  [196.5, 1.38],
  [183.4, 4.35],
  [170.3, 2.4],
  [157.2, 17.53],
  [144.1, 3.32],
  [131.0, 11.31],
  [117.9, 4.5],
  [104.8, 64.99],
  [98.2, 2.47],
  [91.7, 7.21],
  [85.1, 4.31],
  [78.6, 30.99],
  [72.0, 5.73],
  [65.5, 18.02],
  [58.9, 8.33],
  [52.4, 116.42],
];

function roundTripMicroseconds(transform: Transform, frames: number): number {
  const { kernels, grid } = transform;
  const signal = copyInto(
    kernels,
    new Float32Array(grid.windowLength).map((_, n) => uniform(1, n)),
  );
  const [spectrum, output] = [kernels.allocate(2 * grid.stride), kernels.allocate(signal.length)];
  const run = (): void => {
    for (let frame = 0; frame < frames; frame++) {
      transform.analyse(frame, signal, 0, spectrum);
      transform.synthesiseAdd(frame, spectrum, output, 0);
    }
  };
  return leastMicroseconds(9, run) / frames;
}

function printSpeeds(): void {
  console.log(
    '\nThe Gabor transform at 48 kHz: a frame there and back, and the gain over a direct DFT',
  );
  printRow(
    'b_crit in Hz',
    'n',
    'κ',
    'length',
    'direct µs',
    'fast µs',
    'gain',
    'reported',
    'on fft.js',
  );
  for (const [criticalHz, reported] of REPORTED) {
    const settings = gaborAt({ criticalHz }, 48000);
    const { exponent, kappa, halfLength } = designGabor(settings);
    const on = (kernels: Kernels): Transform => createGabor(kernels, settings);
    const direct = roundTripMicroseconds(directDft(on(plainKernels)), 4);
    const [fast, fallback] = [defaultKernels(), plainKernels].map((kernels) =>
      kernels.scoped(() => roundTripMicroseconds(on(kernels), 200)),
    );
    const sizes = [exponent, kappa, 2 * halfLength + 1].map(String);
    printRow(
      criticalHz.toFixed(1),
      ...sizes,
      direct,
      fast,
      direct / fast,
      reported,
      direct / fallback,
    );
  }
}

/** The mean E of PGHI over the recordings. */
export function pghiErrorDb(choice: GaborChoice): number {
  const errors = RECORDINGS.map(recording).map((source) => {
    const settings = { ...DEFAULT_SETTINGS, gabor: gaborAt(choice, source.sampleRate) };
    return render({ source, settings, edits: [] }).errorDb ?? NaN;
  });
  return mean(errors);
}

export function benchGabor(): void {
  printSpeeds();
  console.log('\nMean E of PGHI in dB on each lattice');
  printRow('', ...LATTICES);
  for (const criticalHz of [25, 50, 131]) {
    for (const oversampling of [3, 5, 8]) {
      const errors = LATTICES.map((lattice) => pghiErrorDb({ criticalHz, oversampling, lattice }));
      printRow(`${criticalHz} Hz, q = ${oversampling}`, ...errors);
    }
  }
}
