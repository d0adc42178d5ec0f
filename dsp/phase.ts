export const TWO_PI = 2 * Math.PI;

/** The same angle, from −π to π. Single precision would decay on an unwrapped phase. */
export function wrap(radians: number): number {
  return radians - TWO_PI * Math.floor(radians / TWO_PI + 0.5);
}

/**
 * The nearer of 0 and π. A real signal has no other phase at 0 Hz, and with any other an offset
 * or rumble in the recording would lose part of its level.
 */
export function nearestRealPhase(radians: number): number {
  return Math.abs(radians) > Math.PI / 2 ? Math.PI : 0;
}
