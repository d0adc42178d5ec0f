import type { Plane } from '../kernels/kernels.ts';
import type { Span } from '../sound.ts';
import type { Transform } from '../transform/transform.ts';

/** Where the Griffin-Lim family takes its first phase from. */
export const START_PHASES = ['zero', 'random', 'pghi'] as const;
export type StartPhase = (typeof START_PHASES)[number];

/** A run of frames of one channel, whose phase is to be found. */
export interface Problem {
  transform: Transform;
  frames: Span;
  /** The sound is zero outside this many samples. */
  length: number;
  magnitudes: Plane;
  /** For each frame, phases to keep and to spread from: NaN where unknown, null if all are. */
  knownPhases: (Float32Array | null)[];
  /** Spectra with the source's own phase. Only the "original phase" baseline may look at them. */
  originals: Float32Array[];
  /** The rows whose phases the next block will take as known, if one follows. */
  handover?: Span;
  /** Long solvers call this as they go. `snapshot` gives their best solution so far. */
  watch?(progress: number, snapshot: () => Solution): void;
}

export interface Solution {
  /** One for each frame, with the problem's magnitudes. */
  spectra: Float32Array[];
  /** `Σ (s − |c|)²` after each iteration over the whole problem, where there are such. */
  squaredErrors?: number[];
}

/** Retrieval settings, with the algorithm's defaults filled in. */
export interface Parameters {
  lookahead: number;
  iterations: number;
  startPhase: StartPhase;
  seed: number;
}

export type Solver = (problem: Problem, parameters: Parameters) => Solution;
