// The measurements behind bench/speed.ts. They use nothing of Node, so they run in a page too.
import FFT from 'fft.js';
import { targetOf } from '../document/edits/target.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { ALGORITHMS, parametersOf } from '../dsp/retrieval/algorithms.ts';
import type { Problem } from '../dsp/retrieval/problem.ts';
import { DEFAULT_SETTINGS, type Settings } from '../document/settings.ts';
import { readerOf } from '../dsp/sound.ts';
import { framesTouching } from '../dsp/transform/grid.ts';
import { createStft } from '../dsp/transform/stft.ts';

export function leastMicroseconds(repeats: number, work: () => void): number {
  let least = Infinity;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const start = performance.now();
    work();
    least = Math.min(least, performance.now() - start);
  }
  return 1000 * least;
}

/** One unit: the best time of a real transform of size 2048 by fft.js. */
export function unitMicroseconds(): number {
  const fft = new FFT(2048);
  const input = Float64Array.from({ length: 2048 }, (_, n) => Math.sin(n * n));
  const output = new Float64Array(4096);
  const hundred = (): void => {
    for (let run = 0; run < 100; run++) fft.realTransform(output, input);
  };
  return leastMicroseconds(40, hundred) / 100;
}

export function withProblem<T>(samples: ArrayLike<number>, use: (problem: Problem) => T): T {
  const kernels = defaultKernels();
  return kernels.scoped(() => {
    const source = readerOf({ sampleRate: 44100, channels: [Float32Array.from(samples)] });
    const transform = createStft(kernels, DEFAULT_SETTINGS);
    const frames = framesTouching(transform.grid, { start: 0, end: source.length });
    const { magnitudes, originals } = targetOf(transform, source, [], 0, frames);
    const knownPhases = originals.map(() => null);
    return use({ transform, frames, length: source.length, magnitudes, originals, knownPhases });
  });
}

/** The best time from magnitudes to complex coefficients, for one frame. */
export function frameMicroseconds(samples: ArrayLike<number>, change: Partial<Settings>): number {
  const settings = { ...DEFAULT_SETTINGS, ...change };
  const { solve } = ALGORITHMS[settings.algorithm];
  return withProblem(samples, (problem) => {
    const run = (): void =>
      void problem.transform.kernels.scoped(() => solve(problem, parametersOf(settings)));
    return leastMicroseconds(4, run) / problem.originals.length;
  });
}

/** A function that pushes the next frame of a looped sound through a warmed-up stream. */
export function loopedStream(
  { transform, magnitudes }: Problem,
  change: Partial<Settings>,
): () => void {
  const settings = { ...DEFAULT_SETTINGS, ...change };
  const stream = ALGORITHMS[settings.algorithm].createStream?.(transform, parametersOf(settings));
  if (!stream) throw new Error(`${settings.algorithm} is not a stream.`);
  const spectrum = transform.kernels.allocate(2 * transform.grid.stride);
  let frame = 0;
  const step = (): void =>
    stream.push(magnitudes.rows[frame++ % magnitudes.rows.length], null, spectrum);
  for (let warmUp = 0; warmUp < 10_000; warmUp++) step();
  return step;
}

/** The median, the 99.9th percentile and the worst time of 100,000 frames. */
export function latencyMicroseconds(
  samples: ArrayLike<number>,
  change: Partial<Settings>,
): number[] {
  return withProblem(samples, (problem) => {
    const step = loopedStream(problem, change);
    const times = Float64Array.from({ length: 100_000 }, () => leastMicroseconds(1, step)).sort();
    return [times[50_000], times[99_900], times[99_999]];
  });
}
