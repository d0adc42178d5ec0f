import { defaultKernels } from '../dsp/kernels/default.ts';
import { copyInto } from '../dsp/kernels/plane.ts';
import { createStft } from '../dsp/transform/stft.ts';
import { printRow } from './table.ts';
import { leastMicroseconds } from './timings.ts';

/** Each size, and the most that a sample may cost against one of the next power of two. */
const SIZES: [number, number?][] = [
  [400, 2],
  [800, 2],
  [1200, 2],
  [1103, 6],
  [441],
  [1000],
  [1764],
  [65535],
];

const ROUNDS = 200;
const SAMPLES_PER_ROUND = 2 ** 17;

/** Makes a function that times a frame there and back, in nanoseconds a sample. */
function timerFor(fftSize: number): () => number {
  const kernels = defaultKernels();
  const settings = { window: 'hann', fftSize, hop: fftSize >> 2 } as const;
  const { grid, analyse, synthesiseAdd } = createStft(kernels, settings);
  const samples = new Float32Array(grid.windowLength).map((_, n) => Math.sin(n * n));
  const signal = copyInto(kernels, samples);
  const [spectrum, output] = [kernels.allocate(2 * grid.stride), kernels.allocate(signal.length)];
  const frames = Math.ceil(SAMPLES_PER_ROUND / fftSize);
  const run = (): void => {
    for (let frame = 0; frame < frames; frame++) {
      analyse(frame, signal, 0, spectrum);
      synthesiseAdd(frame, spectrum, output, 0);
    }
  };
  return () => (1000 * leastMicroseconds(1, run)) / (frames * fftSize);
}

export function benchFft(): void {
  console.log('\nA frame there and back, in ns a sample, against the next power of two');
  printRow('FFT size', 'ns', 'of 2ⁿ', 'ratio', 'target');
  for (const [size, target] of SIZES) {
    defaultKernels().scoped(() => {
      const timers = [size, 2 ** Math.ceil(Math.log2(size))].map(timerFor);
      // Taking turns gives both the same share of the machine's quiet moments.
      let best = [Infinity, Infinity];
      for (let round = 0; round < ROUNDS; round++) {
        best = timers.map((time, index) => Math.min(time(), best[index]));
      }
      printRow(String(size), ...best, best[0] / best[1], target ? `≤ ${target}` : '');
    });
  }
}
