import type { Kernels } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import type { StftSettings } from './settings.ts';
import { stftGrid } from './grid.ts';
import type { Transform } from './transform.ts';
import { canonicalDual, sampleWindow, toUnitSine } from './windows.ts';

/** The short-time Fourier transform, `c(m,n) = Σ f(l + n·a)·g(l)·e^(−2πi·m·l/M)`, and its inverse. */
export function createStft(kernels: Kernels, settings: StftSettings): Transform {
  const scaled = toUnitSine(sampleWindow(settings.window, settings.fftSize));
  const window = copyInto(kernels, scaled);
  const dual = copyInto(kernels, canonicalDual(scaled, settings.hop));
  const fft = kernels.createFft(settings.fftSize);
  return {
    kernels,
    grid: stftGrid(settings),
    window,
    dual,
    analyse: (_frame, signal, at, spectrum, through = window) =>
      fft.forward(signal, at, through, spectrum),
    synthesiseAdd: (_frame, spectrum, signal, at) => fft.inverseAdd(spectrum, dual, signal, at),
  };
}
