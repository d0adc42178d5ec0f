/** ITU-R BS.1534-3: at each switch and each end of a loop, a raised cosine of 5 ms. */
export const FADE_SECONDS = 0.005;

/** From 0 to 1, in `steps` steps. */
export function raisedCosine(steps: number): Float32Array<ArrayBuffer> {
  return Float32Array.from(
    { length: steps + 1 },
    (_, at) => (1 - Math.cos((Math.PI * at) / steps)) / 2,
  );
}

export function fadeEnds(samples: Float32Array, sampleRate: number): void {
  const steps = Math.min(Math.round(FADE_SECONDS * sampleRate), samples.length >> 1);
  const gains = raisedCosine(steps);
  for (let at = 0; at < steps; at++) {
    samples[at] *= gains[at];
    samples[samples.length - 1 - at] *= gains[at];
  }
}
