import { synthesiseAll } from '../../document/rebuild/block-audio.ts';
import type { Plane } from '../../dsp/kernels/kernels.ts';
import { allocatePlane } from '../../dsp/kernels/plane.ts';
import { errorDb } from '../../dsp/metrics/error.ts';
import type { Problem } from '../../dsp/retrieval/problem.ts';
import { readPadded, type Sound } from '../../dsp/sound.ts';
import { framesTouching, samplesUnder } from '../../dsp/transform/grid.ts';
import { allocateSignal } from '../../dsp/transform/overlap-add.ts';
import type { Transform } from '../../dsp/transform/transform.ts';

/** A whole channel's magnitudes, with no phase known. */
export function problemOf(transform: Transform, samples: Float32Array): Problem {
  const { kernels, grid } = transform;
  const frames = framesTouching(grid, { start: 0, end: samples.length });
  const count = frames.end - frames.start;
  const signal = allocateSignal(transform, count);
  readPadded(samples, samplesUnder(grid, frames).start, signal);
  const originals = allocatePlane(kernels, count, 2 * grid.stride).rows;
  const magnitudes = allocatePlane(kernels, count, grid.stride);
  originals.forEach((spectrum, frame) => {
    transform.analyse(frames.start + frame, signal, frame * grid.hop, spectrum);
    kernels.magnitude(spectrum, magnitudes.rows[frame]);
  });
  const knownPhases = originals.map(() => null);
  return { transform, frames, length: samples.length, magnitudes, knownPhases, originals };
}

interface Resynthesis {
  samples: Float32Array;
  errorDb: number | null;
}

export function spectraWith({ transform, magnitudes }: Problem, phase: Plane): Float32Array[] {
  const { kernels, grid } = transform;
  const spectra = allocatePlane(kernels, phase.rows.length, 2 * grid.stride).rows;
  spectra.forEach((out, n) => kernels.fromPolar(magnitudes.rows[n], phase.rows[n], out));
  return spectra;
}

/** The sound that a solution makes, and its E from analysing that again. */
export function resynthesise(problem: Problem, spectra: Float32Array[]): Resynthesis {
  const { transform, frames, length } = problem;
  const samples = transform.kernels.scoped(() => {
    const signal = synthesiseAll(transform, problem, spectra, length);
    const start = -samplesUnder(transform.grid, frames).start;
    return signal.slice(start, start + length);
  });
  return { samples, errorDb: spectralConvergence(problem, samples) };
}

/** E of any samples against a problem's magnitudes. */
export function spectralConvergence(problem: Problem, samples: Float32Array): number | null {
  const { transform, magnitudes } = problem;
  return transform.kernels.scoped(() =>
    distanceDb(problemOf(transform, samples).magnitudes.data, magnitudes.data),
  );
}

/** `20·log10(‖actual − wanted‖ / ‖wanted‖)`, or null where nothing is wanted. */
export function distanceDb(actual: Float32Array, wanted: Float32Array): number | null {
  let [squaredError, energy] = [0, 0];
  for (let index = 0; index < wanted.length; index++) {
    squaredError += (actual[index] - wanted[index]) ** 2;
    energy += wanted[index] ** 2;
  }
  return errorDb({ squaredError, energy });
}

export function difference(a: Sound, b: Sound): Sound {
  return { ...a, channels: [a.channels[0].map((sample, n) => sample - b.channels[0][n])] };
}
