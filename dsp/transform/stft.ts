import type { Kernels } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import { createAnySizeFft } from './any-size-fft.ts';
import { winLengthOf, type StftSettings } from './settings.ts';
import { stftGrid, windowStart } from './grid.ts';
import type { Transform } from './transform.ts';
import { canonicalDual, sampleWindow, toUnitSine } from './windows.ts';

let recent: { key: string; window: Float32Array; dual: Float32Array } | undefined;

/** Every tile and block makes its own transform, and the windows cost as much as a hundred frames. */
function windowsFor(settings: StftSettings, length: number): Pick<Transform, 'window' | 'dual'> {
  const key = [settings.window, settings.fftSize, winLengthOf(settings), settings.hop].join();
  if (recent?.key === key) return recent;
  const scaled = new Float64Array(length);
  scaled.set(
    toUnitSine(sampleWindow(settings.window, winLengthOf(settings))),
    length / 2 + windowStart(settings),
  );
  const dual = new Float32Array(canonicalDual(scaled, settings.hop));
  recent = { key, window: new Float32Array(scaled), dual };
  return recent;
}

/** The short-time Fourier transform, `c(m,n) = Σ f(l + n·a)·g(l)·e^(−2πi·m·l/M)`, and its inverse. */
export function createStft(kernels: Kernels, settings: StftSettings): Transform {
  const grid = stftGrid(settings);
  const windows = windowsFor(settings, grid.windowLength);
  const window = copyInto(kernels, windows.window);
  const dual = copyInto(kernels, windows.dual);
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
