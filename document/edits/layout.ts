import { overlaps, type SoundShape, type Span } from '../../dsp/sound.ts';
import type { Grid } from '../../dsp/transform/grid.ts';
import { activeEdits, isSpectral, isTimeline, kindOf } from './edit.ts';
import type { Edit, SpectralEdit } from './edit.ts';
import { appliesTo, type Warp } from './kind.ts';
import type { Axes } from './segment.ts';

/** An edit, and where its seconds and hertz lie among the result's frames and bins. */
export interface PlacedEdit {
  edit: SpectralEdit;
  axes: Axes;
}

/** How a list of edits scales time and frequency in all. */
export function warpOf(edits: readonly Edit[]): Warp {
  const total = { time: 1, frequency: 1 };
  for (const edit of edits) {
    const own = edit.enabled && isSpectral(edit) ? kindOf(edit).warp?.(edit) : undefined;
    total.time *= own?.time ?? 1;
    total.frequency *= own?.frequency ?? 1;
  }
  return total;
}

/** The shape of a sound after one edit. */
export function shapeAfter(input: SoundShape, edit: Edit): SoundShape {
  const { sampleRate, channelCount } = input;
  let { length } = input;
  if (isSpectral(edit)) length = kindOf(edit).lengthAfter?.(edit, length, sampleRate) ?? length;
  if (isTimeline(edit)) {
    const parts = kindOf(edit).parts(edit, input);
    length = parts.reduce((sum, part) => sum + part.length, 0);
  }
  return { sampleRate, channelCount, length };
}

/** The shape of the result, whose length the edits can change. */
export function resultShape(source: SoundShape, edits: readonly Edit[]): SoundShape {
  const { sampleRate, channelCount, length } = source;
  return activeEdits(edits).reduce(shapeAfter, { sampleRate, channelCount, length });
}

export function axesOf(grid: Grid, sampleRate: number): Axes {
  return { grid, frameSeconds: grid.hop / sampleRate, binHz: grid.cyclesPerBin * sampleRate };
}

/** The enabled edits. Each speaks of the sound as it was then, before any later stretch or shift. */
export function placeEdits(edits: readonly Edit[], resultAxes: Axes): PlacedEdit[] {
  let axes = resultAxes;
  const placed: PlacedEdit[] = [];
  for (const edit of activeEdits(edits).filter(isSpectral).reverse()) {
    placed.push({ edit, axes });
    const warp = kindOf(edit).warp?.(edit);
    if (!warp) continue;
    axes = {
      ...axes,
      frameSeconds: axes.frameSeconds / warp.time,
      binHz: axes.binHz / warp.frequency,
    };
  }
  return placed.reverse();
}

/** The part of `frames` that an edit can change, widened by what it looks at around them. */
export function framesSeen({ edit, axes }: PlacedEdit, frames: Span): Span | null {
  const kind = kindOf(edit);
  const reach = kind.reach(edit, axes);
  if (!overlaps(reach, frames)) return null;
  const margin = kind.margin?.(edit, axes) ?? 0;
  return {
    start: Math.max(reach.start, frames.start) - margin,
    end: Math.min(reach.end, frames.end) + margin,
  };
}

export function union(a: Span, b: Span): Span {
  return { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
}

/** The edits on which a run of frames depends, in their order. A null channel means any. */
export function editsBehind(
  edits: readonly Edit[],
  resultAxes: Axes,
  channel: number | null,
  frames: Span,
): Edit[] {
  let needed = frames;
  const behind: Edit[] = [];
  for (const placed of placeEdits(edits, resultAxes).reverse()) {
    const { edit, axes } = placed;
    const kind = kindOf(edit);
    const seen = appliesTo(edit, channel) ? framesSeen(placed, needed) : null;
    if (seen || kind.warp || kind.lengthAfter) behind.push(edit);
    if (seen) needed = union(union(needed, seen), kind.reads?.(edit, axes, seen) ?? seen);
  }
  return behind.reverse();
}
