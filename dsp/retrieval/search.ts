import type { Span } from '../sound.ts';
import { allocateSignal, edgeGain, synthesise } from '../transform/overlap-add.ts';
import type { Problem, Solution } from './problem.ts';

/** Moves a frame's spectrum onto what is wanted of it, and returns how far it was, squared. */
export type Projection = (
  spectrum: Float32Array,
  frame: number,
  pinned: Float32Array | null,
) => number;

/** The stretches, in whole SIMD vectors, outside which an `edgeGain` is 1. */
function edgesOf(gain: Float32Array, windowLength: number): Span[] {
  const [start, end] = [windowLength, 4 * Math.floor((gain.length - windowLength) / 4)];
  // Further in than a window, the gain is 1 within the sound and 0 outside it.
  if (start >= end || gain[start] !== 1 || gain[end - 1] !== 1) {
    return [{ start: 0, end: gain.length }];
  }
  return [
    { start: 0, end: start },
    { start: end, end: gain.length },
  ];
}

/**
 * What the methods that iterate over a whole problem share. None of them lowers the error at every
 * step, so this keeps the best signal that it is shown, and can give a solution at any time.
 */
export class Search {
  /** Turns the overlap-add of all frames into a signal. */
  readonly gain: Float32Array;
  /** For each frame, the coefficients that must stay as they are, and NaN for the others. */
  readonly pinned: (Float32Array | null)[];
  readonly best: Float32Array;
  private readonly edges: Span[];
  private readonly squaredErrors: number[] = [];
  /** The squared error of `best`. */
  leastError = Infinity;
  /** Whether `spectra` are the projection of `best` already. */
  private isSolved = false;

  /** `spectra` are the start, and every solution is written over them. */
  constructor(
    readonly problem: Problem,
    readonly spectra: Float32Array[],
    private readonly budget: number,
    private readonly projection: Projection = (spectrum, frame, pinned) =>
      problem.transform.kernels.projectOntoMagnitudes(
        spectrum,
        problem.magnitudes.rows[frame],
        pinned,
      ),
  ) {
    const { transform, frames, length, magnitudes, knownPhases } = problem;
    const { kernels, grid } = transform;
    this.gain = edgeGain(transform, frames, length);
    this.edges = edgesOf(this.gain, grid.windowLength);
    this.pinned = knownPhases.map((phase, frame) => {
      if (!phase) return null;
      const spectrum = kernels.allocate(2 * grid.stride);
      kernels.fromPolar(magnitudes.rows[frame], phase, spectrum);
      return spectrum;
    });
    this.best = this.signalOf(spectra);
  }

  /** How many iterations of the budget are left. */
  get remaining(): number {
    return this.budget - this.squaredErrors.length;
  }

  /** The signal nearest to some coefficients, written to `signal` or to a new one. */
  signalOf(
    spectra: Float32Array[],
    signal = allocateSignal(this.problem.transform, spectra.length),
  ): Float32Array {
    synthesise(this.problem.transform, this.problem.frames.start, spectra, this.gain, signal);
    return signal;
  }

  /** Multiplies an overlap-add by `gain`. */
  applyGain(signal: Float32Array): void {
    const { kernels } = this.problem.transform;
    for (const { start, end } of this.edges) {
      kernels.multiply(signal.subarray(start, end), this.gain.subarray(start, end));
    }
  }

  analyse(signal: Float32Array, frame: number, spectrum: Float32Array): void {
    const { transform, frames } = this.problem;
    transform.analyse(frames.start + frame, signal, frame * transform.grid.hop, spectrum);
  }

  synthesiseAdd(spectrum: Float32Array, frame: number, signal: Float32Array): void {
    const { transform, frames } = this.problem;
    transform.synthesiseAdd(frames.start + frame, spectrum, signal, frame * transform.grid.hop);
  }

  /** `A(c)`, in place. Returns the squared error from before. */
  project(spectrum: Float32Array, frame: number): number {
    return this.projection(spectrum, frame, this.pinned[frame]);
  }

  /**
   * Ends an iteration that found this error for `signal`. One that measured nothing passes none, and
   * one that has left the signal's projection in `spectra` says so.
   */
  record(signal?: Float32Array, squaredError = this.leastError, isInSpectra = false): void {
    this.squaredErrors.push(squaredError);
    this.isSolved = isInSpectra && squaredError < this.leastError;
    if (signal && squaredError < this.leastError) {
      this.best.set(signal);
      this.leastError = squaredError;
    }
    this.problem.watch?.(this.squaredErrors.length / this.budget, () => this.solution());
  }

  solution(): Solution {
    for (let frame = 0; frame < this.spectra.length && !this.isSolved; frame++) {
      this.analyse(this.best, frame, this.spectra[frame]);
      this.project(this.spectra[frame], frame);
    }
    return { spectra: this.spectra, squaredErrors: this.squaredErrors };
  }
}
