import { overlaps, type SoundShape, type Span } from '../../../dsp/sound.ts';
import { appliesTo, isWarped } from '../kind.ts';
import type { EditBase, EditContext, Warp } from '../kind.ts';
import type { Bounds } from '../region.ts';
import type { Axes, Segment } from '../segment.ts';
import { meetsAddedSound, soundWithAdditions } from './added-sound.ts';
import { borrowedFill } from './borrowing.ts';
import { footprintOf, framesNear, windowSeconds } from './footprint.ts';
import { gapsOf, isShort } from './gaps.ts';
import type { HealEdit } from './heal.ts';
import { interpolate } from './interpolate.ts';
import { Patches, type Hole } from './patches.ts';
import { CONTEXT_SECONDS } from './reach.ts';
import { borderOfSource, borderWithAdditions, takeWaveform } from './take-waveform.ts';

/** A gap in the samples of the source; nothing if it is none or all of the sound. */
function holeOf(gap: Bounds, warp: Warp, { sampleRate, length }: SoundShape): Hole[] {
  const sampleAt = (seconds: number): number => (seconds / warp.time) * sampleRate;
  // Times are rounded outwards, but not for the mere rounding error of a time given in samples.
  const start = Math.max(Math.floor(sampleAt(gap.startSeconds) + 1e-3), 0);
  const end = Math.min(Math.ceil(sampleAt(gap.endSeconds) - 1e-3), length);
  const [low, high] = [gap.lowHz, gap.highHz].map((hertz) => hertz / warp.frequency / sampleRate);
  const hasSurroundings = start > 0 || end < length;
  return start < end && hasSurroundings ? [{ start, end, low, high }] : [];
}

function isHeal(edit: EditBase): edit is HealEdit {
  return edit.kind === 'heal';
}

/** Patches for the source, which know of the earlier heals. */
function patchesOfSource({ earlier, warpAt, source, channel }: EditContext): Patches {
  const patches = new Patches(source, channel);
  earlier.forEach((edit, index) => {
    if (!isHeal(edit) || !appliesTo(edit, channel)) return;
    for (const gap of gapsOf(edit.region).filter(isShort)) {
      for (const hole of holeOf(gap, warpAt(index), source)) patches.add(hole);
    }
  });
  return patches;
}

/**
 * The frames from which the short gaps that reach into a segment are predicted, or null if none
 * does. A gap also learns from the patch of the one before it, if that is near.
 */
function framesToLearnFrom(gaps: readonly Bounds[], segment: Segment): Span | null {
  const halfWindow = windowSeconds(segment) / 2;
  const short = gaps.filter(isShort);
  const seen = short.filter((gap) =>
    overlaps(framesNear(gap, halfWindow, segment), segment.frames),
  );
  if (seen.length === 0) return null;
  const seconds = Math.max(CONTEXT_SECONDS, 2 * halfWindow) + halfWindow;
  let first = short.indexOf(seen[0]);
  while (first > 0 && short[first].startSeconds - short[first - 1].endSeconds < seconds) first--;
  const { endSeconds } = seen[seen.length - 1];
  return framesNear({ ...short[first], endSeconds }, seconds, segment);
}

/** Whether the step stretches or shifts the sound, before the heal or after it. */
function isInWarpedStep(
  { grid, frameSeconds, binHz }: Axes,
  { source, warp }: EditContext,
): boolean {
  const later = {
    time: grid.hop / source.sampleRate / frameSeconds,
    frequency: (grid.cyclesPerBin * source.sampleRate) / binHz,
  };
  return isWarped(warp) || isWarped(later);
}

/** Patches for the sound with its additions and earlier heals, or null if it has no waveform. */
function patchesWithAdditions(
  gaps: readonly Bounds[],
  segment: Segment,
  context: EditContext,
): Patches | null {
  // The phases of warped frames do not fit together, so they add up to no waveform.
  const frames = isInWarpedStep(segment, context) ? null : framesToLearnFrom(gaps, segment);
  return frames && new Patches(soundWithAdditions(frames, context), context.channel);
}

/** Fills what a segment has of a heal's region. */
export function fill(
  { region, borrows, channel: healed }: HealEdit,
  segment: Segment,
  context: EditContext,
): void {
  const { source, channel, warp } = context;
  const { windowLength } = segment.grid;
  const stretchedWindow = (windowLength / source.sampleRate) * warp.time;
  const halfWindow = Math.max(windowSeconds(segment), stretchedWindow) / 2;
  const gaps = gapsOf(region);
  const hasAdditions = meetsAddedSound(gaps, 2 * halfWindow, segment, context);
  const patches = hasAdditions
    ? patchesWithAdditions(gaps, segment, context)
    : patchesOfSource(context);
  const readBorder = hasAdditions ? borderWithAdditions : borderOfSource;
  // A mix may have made the sound longer than its source.
  const shape = hasAdditions ? { ...source, length: context.resultLength } : source;
  const soundSeconds = hasAdditions
    ? (context.resultLength / segment.grid.hop) * segment.frameSeconds
    : (source.length / source.sampleRate) * warp.time;

  for (const gap of gaps) {
    const [hole] = holeOf(gap, warp, shape);
    const footprint = footprintOf(segment, region, gap, halfWindow);
    const isSeen = footprint.weights.length > 0;
    const mayBorrow = borrows && hole && isSeen && !hasAdditions && !isWarped(warp);
    const loan = mayBorrow ? borrowedFill(source, channel, hole, gap, healed === null) : null;
    if (loan === 'intact') continue;
    const hasWaveform = isShort(gap) || loan !== null;
    if (hole && hasWaveform) patches?.add(hole, loan ?? undefined);
    if (!isSeen) continue;
    if (!hasWaveform || !patches) {
      interpolate(segment, footprint, soundSeconds, context);
    } else if (hole) {
      const repaired = context.analyse(patches.reader(windowLength), channel, footprint.inSegment);
      takeWaveform(segment, footprint, repaired, readBorder);
    }
  }
}
