import { uniform } from '../random.ts';

/** Ways to spoil speech, the same at every run. */
export const DEGRADATIONS: Record<string, (samples: Float32Array) => Float32Array> = {
  'faint noise': (samples) => samples.map((x, n) => x + 0.03 * (uniform(1, n) - 0.5)),
  'loud noise': (samples) => samples.map((x, n) => x + 0.4 * (uniform(2, n) - 0.5)),
  clipping: (samples) => samples.map((x) => Math.min(Math.max(x, -0.02), 0.02)),
  echo: (samples) => samples.map((x, n) => x + 0.8 * (samples[n - 1500] ?? 0)),
  'three bits': (samples) => samples.map((x, n) => Math.round(4 * x + uniform(3, n) - 0.5) / 4),
};
