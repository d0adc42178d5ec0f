import type { EditBase, EditKind } from '../kind.ts';
import { boundsOf, type Region } from '../region.ts';
import { loadRestorers, restorers } from '../restorers.ts';
import { framesNear, windowSeconds } from './footprint.ts';
import { gapsOf, isShort } from './gaps.ts';
import { BORDER_FRAMES, borrowingReach, CONTEXT_SECONDS, FURTHEST_SECONDS } from './reach.ts';

/** Fills a region from its surroundings. */
export interface HealEdit extends EditBase {
  kind: 'heal';
  region: Region;
  /** Lets it take sound from other channels, and from similar passages. */
  borrows?: boolean;
}

/** `reach` and `reads` are not told of an earlier stretch, so they allow for the longest. */
const MOST_STRETCH = 4;

export const heal: EditKind<HealEdit> = {
  label: 'Heal',
  parameters: [],
  reach: ({ region }, axes) =>
    framesNear(boundsOf(region), (MOST_STRETCH * windowSeconds(axes)) / 2, axes),
  margin({ region }, axes) {
    const { startSeconds, endSeconds } = boundsOf(region);
    const seconds = Math.min(Math.max(endSeconds - startSeconds, 0), FURTHEST_SECONDS);
    const across = seconds + MOST_STRETCH * windowSeconds(axes);
    return Math.ceil(across / axes.frameSeconds) + BORDER_FRAMES;
  },
  reads({ region }, axes, frames) {
    const seconds = MOST_STRETCH * Math.max(CONTEXT_SECONDS, windowSeconds(axes));
    const isPredicted = gapsOf(region).some(isShort);
    return isPredicted ? framesNear(boundsOf(region), seconds, axes) : frames;
  },
  readsOtherChannels: true,
  readsSamples({ region, borrows }) {
    if (!borrows) return null;
    const { startSeconds, endSeconds } = boundsOf(region);
    const seconds = Math.max(0, ...gapsOf(region).map(borrowingReach));
    return { startSeconds: startSeconds - seconds, endSeconds: endSeconds + seconds };
  },
  findsPhase: ({ region }) => !gapsOf(region).every(isShort),
  load: loadRestorers,
  apply: (edit, segment, context) => restorers().fill(edit, segment, context),
};
