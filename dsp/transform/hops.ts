import { binCount, winLengthOf, type StftSettings } from './settings.ts';
import { sampleWindow } from './windows.ts';

type Windowing = Pick<StftSettings, 'window' | 'fftSize' | 'winLength'>;

export const SHORTEST_WINDOW = 8;

/**
 * Synthesis divides by `Σ g(l + k·hop)²`. Where that falls below this, for a window with a peak of
 * 1, the rounding of 32-bit floats rises above −100 dB.
 */
const LEAST_OVERLAPPED_ENERGY = 1.5e-4;

/** The frames that cover one sample are in memory together, several times over. */
const MOST_OVERLAPPING_COEFFICIENTS = 2 ** 19 + 2 ** 10;

function isInvertible(window: Float64Array, hop: number): boolean {
  const overlapped = new Float64Array(hop);
  window.forEach((height, index) => (overlapped[index % hop] += height * height));
  return overlapped.every((energy) => energy >= LEAST_OVERLAPPED_ENERGY);
}

const longestHops = new Map<string, number>();

/** Past half a window, the longer the hop the deeper the dips, so a bisection finds the last. */
function longestHop(settings: Windowing): number {
  const length = winLengthOf(settings);
  const key = `${settings.window} ${length}`;
  const known = longestHops.get(key);
  if (known) return known;
  const window = sampleWindow(settings.window, length);
  let [good, bad] = [Math.floor(length / 2), length + 1];
  while (bad - good > 1) {
    const hop = Math.floor((good + bad) / 2);
    if (isInvertible(window, hop)) good = hop;
    else bad = hop;
  }
  longestHops.set(key, good);
  return good;
}

/** From the shortest hop that memory allows to the longest at which the window can be inverted. */
export function hopRange(settings: Windowing): { min: number; max: number } {
  const coefficients = winLengthOf(settings) * binCount(settings.fftSize);
  return {
    min: Math.ceil(coefficients / MOST_OVERLAPPING_COEFFICIENTS),
    max: longestHop(settings),
  };
}

/** A warning if the windows overlap by less than half, or else null. */
export function poorOverlapWarning(settings: StftSettings): string | null {
  const length = winLengthOf(settings);
  if (settings.hop <= Math.ceil(length / 2)) return null;
  const percent = Math.round(100 * (1 - settings.hop / length));
  return (
    `Windows of ${length} samples at a hop of ${settings.hop} overlap by only ${percent}%, so the ` +
    'magnitudes say little of the phase, and the sound may be rough. An overlap of 75% works well.'
  );
}

/**
 * The STFT after a change to some of it. A window that filled the FFT goes on filling it, and the
 * overlap stays as it was, as far as the new window allows.
 */
export function changedStft(settings: StftSettings, change: Partial<StftSettings>): StftSettings {
  const { window, fftSize, winLength: wanted } = { ...settings, ...change };
  const length = Math.min(wanted ?? fftSize, fftSize);
  const windowing = { window, fftSize, winLength: length === fftSize ? undefined : length };
  const { min, max } = hopRange(windowing);
  const hop = change.hop ?? Math.round((settings.hop * length) / winLengthOf(settings));
  return {
    ...windowing,
    hop: Math.min(Math.max(hop, min), max),
    frameOffset: undefined,
    ends: undefined,
  };
}
