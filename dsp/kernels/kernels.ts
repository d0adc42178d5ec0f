import type { Grid } from '../transform/grid.ts';

/**
 * The inner loops. None allocates, and every array handed to one comes from `allocate`.
 * A *row* has `grid.stride` values. A *spectrum* is a row of real parts, then one of imaginary
 * parts. Phases are radians from −π to π, and NaN where unknown.
 * plain/index.ts gathers the readable form of each loop.
 */
export interface Kernels {
  readonly name: string;
  /** Zeroed memory that lasts until the enclosing `scoped` call returns. */
  allocate(length: number): Float32Array;
  /** The same with whatever it held before, for an array that is written whole before it is read. */
  allocateUnset(length: number): Float32Array;
  scoped<T>(work: () => T): T;
  /** The smallest size from `least` up that `createFft` takes. `least` is 32 or more. */
  fastFftSize(least: number): number;
  createFft(size: number): Fft;
  createBandProduct(matrix: BandMatrix): BandProduct;
  createChirpFft(tables: ChirpTables): Fft;

  magnitude(spectrum: Float32Array, out: Float32Array): void;
  phase(spectrum: Float32Array, out: Float32Array): void;
  fromPolar(magnitude: Float32Array, phase: Float32Array, spectrum: Float32Array): void;
  logarithm(magnitude: Float32Array, out: Float32Array): void;
  peak(values: Float32Array): number;
  /** Whether all are finite and none is negative. */
  areMagnitudes(values: Float32Array): boolean;
  /** `out = weightA·a + weightB·b`; `out` may be either input. */
  mix(a: Float32Array, weightA: number, b: Float32Array, weightB: number, out: Float32Array): void;
  multiply(values: Float32Array, gains: Float32Array): void;
  /** Adds `values·gains` to `out`, from `at` and `outAt` on. `gains` is whole SIMD vectors long. */
  addProduct(
    values: Float32Array,
    at: number,
    gains: Float32Array,
    out: Float32Array,
    outAt: number,
  ): void;
  /** Replaces each NaN in `values` by the entry of `fallback` that lies `offset` further on. */
  fillUnknown(values: Float32Array, fallback: Float32Array, offset: number): void;
  squaredDistance(a: Float32Array, b: Float32Array): number;

  projectOntoMagnitudes(
    spectrum: Float32Array,
    magnitude: Float32Array,
    pinned: Float32Array | null,
  ): number;
  refine(analysed: Float32Array, frame: OpenFrame, weights: RefinementWeights): void;

  timeGradient(logMagnitude: Float32Array, grid: Grid, out: Float32Array): void;
  integrateFrame(previous: PhaseFrame, current: PhaseFrame, grid: Grid, tolerance: number): void;
  integratePlane(field: PhaseField, grid: Grid, tolerances: readonly number[]): void;
  lockToPeaks(logMagnitude: Float32Array, grid: Grid, phase: Float32Array): void;
}

/** Rows of equal length that lie one after another in `data`. */
export interface Plane {
  data: Float32Array;
  rows: Float32Array[];
}

/** A real FFT whose phase is measured from the middle of the frame. */
export interface Fft {
  forward(signal: Float32Array, at: number, window: Float32Array, spectrum: Float32Array): void;
  inverseAdd(spectrum: Float32Array, window: Float32Array, signal: Float32Array, at: number): void;
}

export const BAND_WIDTH = 8;

/** A matrix whose row `r` has `BAND_WIDTH` weights from column `starts[r]` on, and else zeros. */
export interface BandMatrix {
  /** As many as whole SIMD vectors hold. */
  starts: Uint32Array;
  weights: Float32Array;
}

export type BandProduct = (values: Float32Array, out: Float32Array) => void;

/**
 * A transform to bins at any spacing: multiply by a chirp, convolve with one in a circle of `size`
 * points, and multiply again. Each table holds real parts, then imaginary parts.
 */
export interface ChirpTables {
  size: number;
  samples: Float64Array;
  analysisFilter: Float64Array;
  analysisBins: Float64Array;
  synthesisBins: Float64Array;
  synthesisFilter: Float64Array;
}

/** What phase integration knows of each coefficient. It fills in the phases that are NaN. */
interface Gradients<Values> {
  magnitude: Values;
  /** Radians per hop. */
  timeGradient: Values;
  /** Radians per bin. */
  frequencyGradient: Values;
  phase: Values;
}

export type PhaseFrame = Gradients<Float32Array>;
export type PhaseField = Gradients<Plane>;

/** A frame that is part of a running overlap-add, and may still change. */
export interface OpenFrame {
  magnitude: Float32Array;
  /** The spectrum that it now contributes. */
  spectrum: Float32Array;
  /** Its analysis in the iteration before, for momentum. */
  lastAnalysed: Float32Array;
  /** A spectrum that overrides the result wherever it is not NaN. */
  pinned: Float32Array | null;
}

/** Two ways to make an iteration go further than plain projection, which has both at 0. */
export interface RefinementWeights {
  /** μ: how much of the last change of the analysis is expected again. */
  momentum: number;
  /** ρ: how much of the frame's inconsistency is fed back. At 1 the iteration is ADMM. */
  feedback: number;
}
