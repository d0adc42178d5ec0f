import type { Kernels } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import { createAnySizeFft } from './any-size-fft.ts';
import { winLengthOf, type StftSettings } from './settings.ts';
import { stftGrid, windowStart } from './grid.ts';
import type { Transform } from './transform.ts';
import { canonicalDual, sampleWindow, toUnitSine } from './windows.ts';

/** The short-time Fourier transform, `c(m,n) = Σ f(l + n·a)·g(l)·e^(−2πi·m·l/M)`, and its inverse. */
export function createStft(kernels: Kernels, settings: StftSettings): Transform {
  const grid = stftGrid(settings);
  const scaled = new Float64Array(grid.windowLength);
  scaled.set(
    toUnitSine(sampleWindow(settings.window, winLengthOf(settings))),
    grid.windowLength / 2 + windowStart(settings),
  );
  const window = copyInto(kernels, scaled);
  const dual = copyInto(kernels, canonicalDual(scaled, settings.hop));
  const fft = createAnySizeFft(kernels, settings.fftSize, grid.windowLength);
  return {
    kernels,
    grid,
    ends: settings.ends,
    window,
    dual,
    analyse: (_frame, signal, at, spectrum, through = window) =>
      fft.forward(signal, at, through, spectrum),
    synthesiseAdd: (_frame, spectrum, signal, at) => fft.inverseAdd(spectrum, dual, signal, at),
  };
}
