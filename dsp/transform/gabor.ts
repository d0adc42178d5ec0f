import type { ChirpTables, Fft, Kernels } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import type { GaborSettings } from './settings.ts';
import { chirpTables } from './chirp-z.ts';
import { designGabor } from './gabor-design.ts';
import { binShift, gaborGrid, type Grid } from './grid.ts';
import type { Transform } from './transform.ts';
import { canonicalDual, toUnitSine } from './windows.ts';

let recent: { key: string; byShift: Map<number, ChirpTables> } | undefined;

/** Every tile and block makes its own transform, and the tables cost as much as a hundred frames. */
function cachedTables(grid: Grid, shift: number): ChirpTables {
  const key = `${grid.windowLength} ${grid.cyclesPerBin}`;
  if (recent?.key !== key) recent = { key, byShift: new Map() };
  const tables = recent.byShift.get(shift) ?? chirpTables(grid, shift);
  recent.byShift.set(shift, tables);
  return tables;
}

/** The window as its own dual (eq. 12): `Σ g(l + k·hop)²` is taken to be constant, and nearly is. */
function selfDual(window: Float64Array, hop: number): Float64Array {
  const energy = window.reduce((sum, height) => sum + height * height, 0);
  return window.map((height) => (height * hop) / energy);
}

/** The Gabor transform with a Gaussian window, at any resolution (van den Boogaart and Lienhart 2005). */
export function createGabor(kernels: Kernels, settings: GaborSettings): Transform {
  const { sigma, halfLength, period } = designGabor(settings);
  const grid = gaborGrid(settings);
  const shape = toUnitSine(
    Float64Array.from({ length: grid.windowLength }, (_, index) => {
      const l = index - grid.windowLength / 2;
      return Math.abs(l) <= halfLength ? Math.exp(-0.5 * (l / sigma) ** 2) : 0;
    }),
  );
  const window = copyInto(kernels, shape);
  const dual = copyInto(
    kernels,
    (settings.dual === 'self' ? selfDual : canonicalDual)(shape, grid.hop),
  );

  const isPlainFft = grid.windowLength === period && Number.isInteger(Math.log2(period));
  const even = isPlainFft
    ? kernels.createFft(period)
    : kernels.createChirpFft(cachedTables(grid, 0));
  const odd = grid.isHexagonal ? kernels.createChirpFft(cachedTables(grid, 0.5)) : even;
  const fftOf = (frame: number): Fft => (binShift(grid, frame) === 0 ? even : odd);
  return {
    kernels,
    grid,
    window,
    dual,
    analyse: (frame, signal, at, spectrum, through = window) =>
      fftOf(frame).forward(signal, at, through, spectrum),
    synthesiseAdd: (frame, spectrum, signal, at) =>
      fftOf(frame).inverseAdd(spectrum, dual, signal, at),
  };
}
