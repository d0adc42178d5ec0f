import type { Plane } from '../../dsp/kernels/kernels.ts';
import { allocatePlane } from '../../dsp/kernels/plane.ts';
import { errorDb } from '../../dsp/metrics/error.ts';
import type { Problem } from '../../dsp/retrieval/problem.ts';
import { readPadded } from '../../dsp/sound.ts';
import { framesTouching, samplesUnder } from '../../dsp/transform/grid.ts';
import { allocateSignal, edgeGain, synthesise } from '../../dsp/transform/overlap-add.ts';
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
  const { transform, frames, length, magnitudes } = problem;
  const { kernels, grid } = transform;
  const signal = allocateSignal(transform, spectra.length);
  synthesise(transform, frames.start, spectra, edgeGain(transform, frames, length), signal);

  const spectrum = kernels.allocate(2 * grid.stride);
  const [magnitude, silence] = [0, 1].map(() => kernels.allocate(grid.stride));
  const sums = { squaredError: 0, energy: 0 };
  magnitudes.rows.forEach((target, frame) => {
    transform.analyse(frames.start + frame, signal, frame * grid.hop, spectrum);
    kernels.magnitude(spectrum, magnitude);
    sums.squaredError += kernels.squaredDistance(target, magnitude);
    sums.energy += kernels.squaredDistance(target, silence);
  });
  const start = -samplesUnder(grid, frames).start;
  return { samples: signal.slice(start, start + length), errorDb: errorDb(sums) };
}
