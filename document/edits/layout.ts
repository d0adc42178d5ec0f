import { overlaps, type SoundShape, type Span } from '../../dsp/sound.ts';
import { intersect, mergeSpans, widen } from '../../dsp/spans.ts';
import type { Grid } from '../../dsp/transform/grid.ts';
import { activeEdits, isSpectral, isTimeline, kindOf } from './edit.ts';
import type { Edit, SpectralEdit } from './edit.ts';
import { appliesTo, type Warp } from './kind.ts';
import { ALL_FRAMES, type Axes } from './segment.ts';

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

/** The shape of a document's result, whose length the edits that are heard can change. */
export function resultShape(source: SoundShape, edits: readonly Edit[]): SoundShape {
  const { sampleRate, channelCount, length } = source;
  return activeEdits(edits).reduce(shapeAfter, { sampleRate, channelCount, length });
}

export function axesOf(grid: Grid, sampleRate: number): Axes {
  return { grid, frameSeconds: grid.hop / sampleRate, binHz: grid.cyclesPerBin * sampleRate };
}

/** Places the edits of a step. Each speaks of the sound as it was before any later stretch or shift. */
export function placeEdits(edits: readonly Edit[], resultAxes: Axes): PlacedEdit[] {
  let axes = resultAxes;
  const placed: PlacedEdit[] = [];
  for (const edit of edits.filter(isSpectral).reverse()) {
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

/** The frames that an edit works on for the sake of others, and those that it reads for that. */
export interface Involvement {
  /** Its position among the placed edits. */
  index: number;
  seen: Span[];
  read: Span[];
}

interface Trace {
  /** The edits that matter, in their order. */
  involved: Involvement[];
  /** The frames of the unedited sound that they need. */
  frames: Span[];
}

interface TraceOptions {
  /** Null means any. */
  channel: number | null;
  /** The frames that hold any of the sound. An edit of the whole sound goes no further. */
  sound: Span;
  /** Whether an edit has learnt already what it needs to. */
  hasLearnt?(index: number): boolean;
}

/** Goes back through the edits to find which bear on some frames, and how far they need to look. */
export function traceBack(
  placed: readonly PlacedEdit[],
  wanted: Span,
  { channel, sound, hasLearnt }: TraceOptions,
): Trace {
  let frames = [wanted];
  const involved: Involvement[] = [];
  for (let index = placed.length - 1; index >= 0; index--) {
    const { edit, axes } = placed[index];
    if (!appliesTo(edit, channel)) continue;
    const kind = kindOf(edit);
    const own = kind.reach(edit, axes);
    const reach = own === ALL_FRAMES ? sound : own;
    const changed = frames.filter((span) => overlaps(span, reach));
    if (changed.length === 0) continue;
    const margin = kind.margin?.(edit, axes) ?? 0;
    const seen = mergeSpans(changed.map((span) => widen(intersect(span, reach), margin)));
    const read = mergeSpans(seen.flatMap((span) => kind.reads?.(edit, axes, span) ?? []));
    const learnt = kind.learn && !hasLearnt?.(index) ? [kind.learn.frames(edit, axes)] : [];
    frames = mergeSpans([...frames, ...seen, ...read, ...learnt]);
    involved.push({ index, seen, read });
  }
  return { involved: involved.reverse(), frames };
}
