import type { Kernels } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import type { TransformSettings } from '../settings.ts';
import { gridOf } from './grid.ts';
import type { Transform } from './transform.ts';
import { canonicalDual, sampleWindow } from './windows.ts';

/** The short-time Fourier transform, `c(m,n) = Σ f(l + n·a)·g(l)·e^(−2πi·m·l/M)`, and its inverse. */
export function createStft(kernels: Kernels, settings: TransformSettings): Transform {
  const shape = sampleWindow(settings.window, settings.fftSize);
  const area = shape.reduce((sum, height) => sum + height);
  const scaled = shape.map((height) => (2 * height) / area);
  const window = copyInto(kernels, scaled);
  const dual = copyInto(kernels, canonicalDual(scaled, settings.hop));
  const fft = kernels.createFft(settings.fftSize);
  return {
    kernels,
    grid: gridOf(settings),
    window,
    dual,
    analyse: (signal, at, spectrum, through = window) => fft.forward(signal, at, through, spectrum),
    synthesiseAdd: (spectrum, signal, at) => fft.inverseAdd(spectrum, dual, signal, at),
  };
}
