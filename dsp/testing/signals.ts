import { uniform } from '../random.ts';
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
