import type { Bounds } from '../../document/edits/region.ts';
import type { Place } from '../course/paths.ts';

/** A hand cannot aim finer than this on a picture of the whole recording. */
const LEAST = { seconds: 0.012, hertz: 400 };
/** A side within this share of the picture's top or bottom takes in all that lies beyond. */
const EDGE_SHARE = 0.12;

function widened(a: number, b: number, least: number): [number, number] {
  const half = Math.max(Math.abs(a - b), least) / 2;
  return [Math.max((a + b) / 2 - half, 0), (a + b) / 2 + half];
}

/** The box that a drag marks on a picture that ends at `topHz`. A tap marks a whole column. */
export function markOfDrag(from: Place, to: Place, topHz: number): Bounds {
  const [startSeconds, endSeconds] = widened(from.seconds, to.seconds, LEAST.seconds);
  const [low, high] = widened(from.hertz, to.hertz, LEAST.hertz);
  const isTap =
    Math.abs(from.seconds - to.seconds) < LEAST.seconds &&
    Math.abs(from.hertz - to.hertz) < LEAST.hertz;
  return {
    startSeconds,
    endSeconds,
    lowHz: isTap || low < EDGE_SHARE * topHz ? 0 : low,
    highHz: isTap || high > (1 - EDGE_SHARE) * topHz ? Infinity : high,
  };
}

/** Stands for "to the top" in an address. */
const TOP_HZ = 99_999;

/** A mark as whole milliseconds and hertz. */
export function packMark({ startSeconds, endSeconds, lowHz, highHz }: Bounds): number[] {
  return [1000 * startSeconds, 1000 * endSeconds, lowHz, Math.min(highHz, TOP_HZ)].map(Math.round);
}

export function unpackMark([start, end, lowHz, highHz]: readonly number[]): Bounds {
  return { startSeconds: start / 1000, endSeconds: end / 1000, lowHz, highHz };
}
