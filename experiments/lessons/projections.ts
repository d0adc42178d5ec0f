/*
 * Three ways to look for a point in two sets, given only the projection onto each. The same code
 * moves the point of the toy, which has two coordinates, and the coefficients of a sound.
 *
 *     Griffin-Lim     c ← C(A(c))
 *     momentum        t = C(A(c));   c ← t + α·(t − t_last)
 *     RAAR            a = A(c);      c ← β·(c + C(2a − c) − a) + (1 − β)·a
 */

export const METHODS = ['gla', 'fgla', 'raar'] as const;
export type Method = (typeof METHODS)[number];

export interface Sets {
  /** A */
  ontoMagnitudes(c: Float32Array): Float32Array;
  /** C */
  ontoConsistent(c: Float32Array): Float32Array;
}

export interface Iterate {
  c: Float32Array;
  /** A(c) */
  a: Float32Array;
  /** C(A(c)), which is the answer if the search stops here. */
  t: Float32Array;
}

function mix(a: Float32Array, weightA: number, b: Float32Array, weightB: number): Float32Array {
  const sum = new Float32Array(a.length);
  for (let i = 0; i < sum.length; i++) sum[i] = weightA * a[i] + weightB * b[i];
  return sum;
}

/** The start, and then the state after each iteration, without end. */
export function* iterates(
  { ontoMagnitudes, ontoConsistent }: Sets,
  start: Float32Array,
  { method, alpha, beta }: { method: Method; alpha: number; beta: number },
): Generator<Iterate, never> {
  let c = start;
  let last: Float32Array | undefined;
  for (;;) {
    const a = ontoMagnitudes(c);
    const t = ontoConsistent(a);
    yield { c, a, t };
    if (method === 'gla') c = t;
    else if (method === 'fgla') c = mix(t, 1 + alpha, last ?? t, -alpha);
    else c = mix(mix(c, 1, ontoConsistent(mix(a, 2, c, -1)), 1), beta, a, 1 - 2 * beta);
    last = t;
  }
}
