import type { Span } from '../../dsp/sound.ts';
import type { EditBase, EditKind } from './kind.ts';
import { boundsOf, type Region } from './region.ts';
import {
  EDITED,
  forEachWeight,
  FOREIGN,
  framesOfRegion,
  isPhaseless,
  mark,
  marksAt,
  REVEALED,
  scale,
  TRUSTED,
  writableReference,
  type Axes,
  type Segment,
} from './segment.ts';
import { LOBES, shiftedSpectra, type GridShift } from './shifted-spectra.ts';

/** Puts the sound of one place in that of another, which lies later and higher by the shifts. */
export interface CopyEdit extends EditBase {
  kind: 'copy';
  region: Region;
  /** Which end the region marks: a selection is the source, a clone stroke the destination. */
  anchor: 'source' | 'destination';
  shiftSeconds: number;
  shiftHz: number;
  /** The share that is taken away at the source: 0 copies and 1 moves. */
  removal: number;
}

/**
 * A source this near comes from a wider segment. Asking `before` for it would redo the earlier edits
 * for each copy, which doubles the work with every stroke laid over another.
 */
const NEAR_FRAMES = 256;

/** A part that is this small beside the rest has no say in whether the phase is good. */
const NEGLIGIBLE = 0.1;

function shiftOf(edit: CopyEdit, { frameSeconds, binHz }: Axes): GridShift {
  return { frames: edit.shiftSeconds / frameSeconds, bins: edit.shiftHz / binHz };
}

/** How many whole frames and bins lie from the region to each end of the copy. */
function endsOf(edit: CopyEdit, axes: Axes): Record<CopyEdit['anchor'], GridShift> {
  const { frames, bins } = shiftOf(edit, axes);
  const times = (sign: number): GridShift => ({
    frames: sign * Math.round(frames),
    bins: sign * Math.round(bins),
  });
  return edit.anchor === 'source'
    ? { source: times(0), destination: times(1) }
    : { source: times(-1), destination: times(0) };
}

function framesAt(edit: CopyEdit, axes: Axes, { frames }: GridShift): Span {
  const { start, end } = framesOfRegion(edit, axes);
  return { start: start + frames, end: end + frames };
}

function marginOf(edit: CopyEdit, axes: Axes): number {
  const distance = Math.ceil(Math.abs(shiftOf(edit, axes).frames));
  return distance <= NEAR_FRAMES ? distance + LOBES : 0;
}

function framesRead(edit: CopyEdit, axes: Axes, { start, end }: Span): Span {
  const { frames } = shiftOf(edit, axes);
  return { start: Math.floor(start - frames) - LOBES, end: Math.ceil(end - frames) + LOBES };
}

/** `forEachWeight` for the region as it lies after an offset. */
function forEachWeightAt(
  segment: Segment,
  region: Region,
  offset: GridShift,
  visit: Parameters<typeof forEachWeight>[2],
): void {
  const { start, end } = segment.frames;
  const frames = { start: start - offset.frames, end: end - offset.frames };
  forEachWeight({ ...segment, frames }, region, (row, bin, weight) => {
    const to = bin + offset.bins;
    if (to >= 0 && to < segment.grid.bins) visit(row, to, weight);
  });
}

/** Fades one coefficient over to a copied one. Without a good phase, only powers can be mixed. */
function blend(
  segment: Segment,
  row: number,
  bin: number,
  weight: number,
  copied: Float32Array,
  phaseless: number,
): void {
  const imaginary = segment.grid.stride + bin;
  const magnitudes = segment.magnitudes.rows[row];
  const kept = (1 - weight) * magnitudes[bin];
  const brought = weight * (phaseless || Math.sqrt(copied[bin] ** 2 + copied[imaginary] ** 2));
  const good =
    (!phaseless || brought <= NEGLIGIBLE * kept) &&
    (!isPhaseless(marksAt(segment, row, bin)) || kept <= NEGLIGIBLE * brought);

  const reference = writableReference(segment, row);
  const keep = kept / (Math.sqrt(reference[bin] ** 2 + reference[imaginary] ** 2) || 1);
  reference[bin] = keep * reference[bin] + weight * copied[bin];
  reference[imaginary] = keep * reference[imaginary] + weight * copied[imaginary];
  if (good) {
    magnitudes[bin] = Math.sqrt(reference[bin] ** 2 + reference[imaginary] ** 2);
    mark(segment, row, bin, EDITED | FOREIGN | TRUSTED);
  } else {
    magnitudes[bin] = Math.sqrt(kept ** 2 + brought ** 2);
    mark(segment, row, bin, EDITED | FOREIGN, TRUSTED | REVEALED);
  }
}

/** The magnitudes of the coefficients that have no good phase, and 0 for the others. */
function phaselessMagnitudes(segment: Segment): (Float32Array | null)[] {
  return segment.marks.map(
    (marks, row) =>
      marks &&
      segment.magnitudes.rows[row].map((size, bin) => (isPhaseless(marks[bin] ?? 0) ? size : 0)),
  );
}

export const copy: EditKind<CopyEdit> = {
  label: 'Copy',
  parameters: [
    {
      key: 'shiftSeconds',
      label: 'Time offset',
      help: 'How much later than its source the copy lies.',
      min: -3600,
      max: 3600,
      step: 0.001,
      unit: 's',
    },
    {
      key: 'shiftHz',
      label: 'Frequency offset',
      help: 'How much higher than its source the copy lies. All partials move by the same hertz.',
      min: -96000,
      max: 96000,
      step: 1,
      unit: 'Hz',
    },
    {
      key: 'removal',
      label: 'Take from source',
      help: 'The share that is taken away at the source: 0 copies and 1 moves.',
      min: 0,
      max: 1,
      step: 0.01,
      unit: '',
    },
  ],
  reach(edit, axes) {
    const { source, destination } = endsOf(edit, axes);
    const to = framesAt(edit, axes, destination);
    const from = edit.removal > 0 ? framesAt(edit, axes, source) : to;
    return { start: Math.min(from.start, to.start), end: Math.max(from.end, to.end) };
  },
  margin: marginOf,
  reads: (edit, axes, frames) =>
    marginOf(edit, axes) > 0 ? frames : framesRead(edit, axes, frames),
  apply(edit, segment, context) {
    const { region, removal } = edit;
    const { source, destination } = endsOf(edit, segment);
    const remove = (): void => {
      if (removal === 0) return;
      forEachWeightAt(segment, region, source, (row, bin, weight) =>
        scale(segment, row, bin, 1 - removal * weight),
      );
    };
    const whole = framesAt(edit, segment, destination);
    const frames = {
      start: Math.max(whole.start, segment.frames.start),
      end: Math.min(whole.end, segment.frames.end),
    };
    if (frames.start >= frames.end) return remove();

    const { lowHz, highHz } = boundsOf(region);
    const band = {
      start: Math.max(Math.floor(lowHz / segment.binHz) + destination.bins - 1, 0),
      end: Math.min(Math.ceil(highHz / segment.binHz) + destination.bins + 2, segment.grid.bins),
    };
    const from =
      marginOf(edit, segment) > 0 ? segment : context.before(framesRead(edit, segment, frames));
    const copied = shiftedSpectra(from, shiftOf(edit, segment), frames, band);
    const phaseless = phaselessMagnitudes(from);
    remove();
    forEachWeightAt(segment, region, destination, (row, bin, weight) => {
      const frame = segment.frames.start + row;
      const sourceRow = frame - destination.frames + source.frames - from.frames.start;
      const size = phaseless[sourceRow]?.[bin - destination.bins + source.bins] ?? 0;
      blend(segment, row, bin, weight, copied[frame - frames.start], size);
    });
  },
};
