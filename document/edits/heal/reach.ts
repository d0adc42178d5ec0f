import type { Bounds } from '../region.ts';
import { isShort } from './gaps.ts';

/** How much sound on each side of a gap the model learns from. */
export const CONTEXT_SECONDS = 0.23;
/** How far into a region its borders in time have a say. */
export const FURTHEST_SECONDS = 2;
export const BORDER_FRAMES = 16;
/** A similar passage is sought this far on each side. */
export const SEARCH_SECONDS = 20;

/** How far from a gap the samples are read that it may borrow, in seconds. */
export function borrowingReach(gap: Bounds): number {
  return isShort(gap) ? CONTEXT_SECONDS : SEARCH_SECONDS;
}
