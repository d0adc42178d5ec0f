import type { SoundShape } from '../../../dsp/sound.ts';
import { appliesTo, type EditBase, type EditContext, type EditKind, type Warp } from '../kind.ts';
import { boundsOf, type Bounds, type Region } from '../region.ts';
import { footprintOf, framesNear, windowSeconds } from './footprint.ts';
import { gapsOf, isShort } from './gaps.ts';
import { BORDER_FRAMES, FURTHEST_SECONDS, interpolate } from './interpolate.ts';
import { CONTEXT_SECONDS, patchedReader, type Hole } from './patches.ts';
import { takeWaveform } from './take-waveform.ts';

/** Fills a region from its surroundings. */
export interface HealEdit extends EditBase {
  kind: 'heal';
  region: Region;
}

/** `reach` and `reads` are not told of an earlier stretch, so they allow for the longest. */
const MOST_STRETCH = 4;

/** A short gap in the samples of the source; nothing if it is long, or none or all of the sound. */
function holeOf(gap: Bounds, warp: Warp, { sampleRate, length }: SoundShape): Hole[] {
  const sampleAt = (seconds: number): number => (seconds / warp.time) * sampleRate;
  // Times are rounded outwards, but not for the mere rounding error of a time given in samples.
  const start = Math.max(Math.floor(sampleAt(gap.startSeconds) + 1e-3), 0);
  const end = Math.min(Math.ceil(sampleAt(gap.endSeconds) - 1e-3), length);
  const [low, high] = [gap.lowHz, gap.highHz].map((hertz) => hertz / warp.frequency / sampleRate);
  const hasSurroundings = start > 0 || end < length;
  return isShort(gap) && start < end && hasSurroundings ? [{ start, end, low, high }] : [];
}

function isHeal(edit: EditBase): edit is HealEdit {
  return edit.kind === 'heal';
}

function earlierHoles({ earlier, warpAt, source, channel }: EditContext): Hole[] {
  return earlier.flatMap((edit, index) => {
    if (!isHeal(edit) || !appliesTo(edit, channel)) return [];
    return gapsOf(edit.region).flatMap((gap) => holeOf(gap, warpAt(index), source));
  });
}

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
  apply({ region }, segment, context) {
    const { source, channel, warp } = context;
    const { windowLength } = segment.grid;
    const stretchedWindow = (windowLength / source.sampleRate) * warp.time;
    const halfWindow = Math.max(windowSeconds(segment), stretchedWindow) / 2;
    const holes = earlierHoles(context);
    for (const gap of gapsOf(region)) {
      const own = holeOf(gap, warp, source);
      holes.push(...own);
      const footprint = footprintOf(segment, region, gap, halfWindow);
      if (footprint.weights.length === 0) continue;
      if (!isShort(gap)) interpolate(segment, footprint, context);
      if (own.length === 0) continue;
      const repaired = patchedReader(source, channel, holes, windowLength);
      takeWaveform(segment, footprint, context.analyse(repaired, channel, footprint.inSegment));
    }
  },
};
