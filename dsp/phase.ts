export const TWO_PI = 2 * Math.PI;

/** The same angle, from −π to π. Single precision would decay on an unwrapped phase. */
export function wrap(radians: number): number {
  return radians - TWO_PI * Math.floor(radians / TWO_PI + 0.5);
}
