import type { Edit } from '../edits/edit.ts';
import type { BoxRegion } from '../edits/region.ts';
import { uniform } from '../random.ts';
import { render, type Rendering } from '../render.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings.ts';
import type { Sound } from '../sound.ts';

export const RATE = 44100;

export function mono(length: number, sample: (index: number) => number): Sound {
  return { sampleRate: RATE, channels: [Float32Array.from({ length }, (_, n) => sample(n))] };
}

/** Sines at −12 dB each. */
export function tones(seconds: number, ...hertz: number[]): Sound {
  const sine = (f: number, n: number): number => 0.25 * Math.sin((2 * Math.PI * f * n) / RATE);
  return mono(Math.round(seconds * RATE), (n) => hertz.reduce((sum, f) => sum + sine(f, n), 0));
}

export function noise(length: number, seed = 1): Sound {
  return mono(length, (n) => uniform(seed, n) - 0.5);
}

export function box(bounds: Partial<BoxRegion>): BoxRegion {
  const whole = { startSeconds: -1, endSeconds: 1e4, lowHz: 0, highHz: 1e5 };
  return { shape: 'box', ...whole, featherSeconds: 0, featherHz: 0, ...bounds };
}

export const EVERY_CHANNEL = { enabled: true, channel: null };

export function rendered(
  source: Sound,
  change: Partial<Settings> = {},
  edits: Edit[] = [],
): Rendering {
  return render({ source, settings: { ...DEFAULT_SETTINGS, ...change }, edits });
}
