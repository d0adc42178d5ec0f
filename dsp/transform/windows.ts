import type { WindowName } from './settings.ts';

interface WindowShape {
  label: string;
  /** The height at `x` window lengths from the centre, for `x` from −½ to ½. */
  at(x: number): number;
  /** γ/length² of the Gaussian `exp(−π·l²/γ)` nearest to it (Průša and Søndergaard 2016). */
  spread: number;
}

/** The Gaussian is cut where it has fallen to this height. */
const GAUSSIAN_EDGE = 0.01;

function cosineSum(...weights: number[]): WindowShape['at'] {
  return (x) => weights.reduce((sum, weight, k) => sum + weight * Math.cos(2 * Math.PI * k * x), 0);
}

export const WINDOWS: Record<WindowName, WindowShape> = {
  gauss: {
    label: 'Gaussian',
    at: (x) => GAUSSIAN_EDGE ** (4 * x * x),
    spread: -Math.PI / 4 / Math.log(GAUSSIAN_EDGE),
  },
  hann: { label: 'Hann', at: cosineSum(0.5, 0.5), spread: 0.25645 },
  hamming: { label: 'Hamming', at: cosineSum(0.54, 0.46), spread: 0.29794 },
  blackman: { label: 'Blackman', at: cosineSum(0.42, 0.5, 0.08), spread: 0.17954 },
};

/** The periodic window, with its peak of 1 at `length / 2`: between two samples if that is odd. */
export function sampleWindow(name: WindowName, length: number): Float64Array {
  return Float64Array.from({ length }, (_, index) => WINDOWS[name].at(index / length - 0.5));
}

/** The canonical dual, `g(l) / Σ g(l + k·hop)²`, which makes synthesis the exact inverse. */
export function canonicalDual(window: Float64Array, hop: number): Float64Array {
  const overlapped = new Float64Array(hop);
  window.forEach((height, index) => (overlapped[index % hop] += height * height));
  return window.map((height, index) => height / overlapped[index % hop]);
}

/** Scales a window so that a full-scale sine has magnitude 1. */
export function toUnitSine(window: Float64Array): Float64Array {
  const area = window.reduce((sum, height) => sum + height);
  return window.map((height) => (2 * height) / area);
}
