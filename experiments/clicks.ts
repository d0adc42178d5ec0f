import { uniform } from '../dsp/random.ts';
import type { Span } from '../dsp/sound.ts';

/** The height of a click of `length` samples at sample `n`, given a Gaussian random number. */
export type ClickShape = (n: number, length: number, gaussian: number) => number;

export const CLICK_SHAPES = {
  noise: (n, length, gaussian) => gaussian * Math.exp((-3 * n) / length),
  impulse: (n) => (n === 0 ? 1 : 0),
  rectangle: () => 1,
  bump: (n, length) => Math.sin((Math.PI * (n + 0.5)) / length),
  ringing: (n, length) =>
    Math.exp((-4 * n) / length) * Math.sin((6 * Math.PI * (n + 0.5)) / length),
} satisfies Record<string, ClickShape>;

export interface ClickRecipe {
  seed?: number;
  perSecond?: number;
  shape?: ClickShape;
}

/** A copy with clicks added at random places: 0.1 to 1 ms long, at levels from 0.05 to 0.5. */
export function withClicks(
  clean: Float32Array,
  sampleRate: number,
  { seed = 1, perSecond = 5, shape = CLICK_SHAPES.noise }: ClickRecipe = {},
): { samples: Float32Array; clicks: Span[] } {
  let drawn = 0;
  const random = (): number => uniform(seed, drawn++);
  const gaussian = (): number =>
    Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const samples = clean.slice();
  const clicks = Array.from({ length: Math.round((perSecond * clean.length) / sampleRate) }, () => {
    const length = Math.max(Math.round((0.0001 + 0.0009 * random()) * sampleRate), 1);
    const start = Math.floor(random() * (clean.length - length));
    const level = (0.05 + 0.45 * random()) * (random() < 0.5 ? -1 : 1);
    for (let n = 0; n < length; n++) samples[start + n] += level * shape(n, length, gaussian());
    return { start, end: start + length };
  });
  return { samples, clicks: clicks.sort((a, b) => a.start - b.start) };
}
