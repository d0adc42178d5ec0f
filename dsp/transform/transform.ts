import type { Kernels } from '../kernels/kernels.ts';
import type { Grid } from './grid.ts';
import type { StftSettings } from './settings.ts';

/**
 * An invertible time-frequency transform, one frame at a time. Phase is measured from the centre
 * of the window, and a full-scale sine has magnitude 1. All arrays come from `kernels`.
 * A frame's number only says where its bins lie, which on the hexagonal lattice alternates.
 */
export interface Transform {
  kernels: Kernels;
  grid: Grid;
  ends?: StftSettings['ends'];
  window: Float32Array;
  /** The synthesis window. Overlap-added, `window·dual` is 1. */
  dual: Float32Array;
  /** The spectrum of the frame that starts at `signal[at]`, under `window` unless told otherwise. */
  analyse(
    frame: number,
    signal: Float32Array,
    at: number,
    spectrum: Float32Array,
    window?: Float32Array,
  ): void;
  /** Adds the frame with this spectrum to `signal`, from `at` on. */
  synthesiseAdd(frame: number, spectrum: Float32Array, signal: Float32Array, at: number): void;
}
