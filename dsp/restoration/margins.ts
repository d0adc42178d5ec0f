import { sizeFor } from './short-time.ts';

/** For declipping, clipped samples must lie this far inside the samples that are given. */
export function declipMargin(sampleRate: number): number {
  return Math.round(1.5 * sizeFor(0.372, sampleRate));
}

/** Samples this far from the ends of what is given are right. It is a multiple of every hop. */
export function hissMargin(sampleRate: number): number {
  return 4 * sizeFor(0.064, sampleRate);
}
