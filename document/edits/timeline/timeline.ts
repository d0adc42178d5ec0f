/**
 * A timeline says where each stretch of a sound came from. Two sounds that were made from one
 * source are compared through their timelines, whatever edits lie between them.
 */
import type { SoundShape, Span } from '../../../dsp/sound.ts';
import { isTimeline, kindOf, type Edit } from '../edit.ts';
import { shapeAfter, warpOf } from '../layout.ts';
import { placeParts } from './joins.ts';

/** Samples that come from one origin. A stretch leaves its ends between samples. */
export interface Piece extends Span {
  /** Null for the source. Otherwise it stands for the edit that added the samples. */
  origin: unknown;
  /** The same samples, as the origin counts them. */
  original: Span;
  /** It is the end by which a mix outlasts the sound under it. */
  isTail: boolean;
}

export interface Timeline extends SoundShape {
  /** They follow one another without gaps. */
  pieces: Piece[];
}

/** The position in `to` that is as far along as `position` is in `from`. */
export function rescaled(position: number, from: Span, to: Span): number {
  return to.start + (position - from.start) * ((to.end - to.start) / (from.end - from.start));
}

export function rescaledSpan({ start, end }: Span, from: Span, to: Span): Span {
  return { start: rescaled(start, from, to), end: rescaled(end, from, to) };
}

function newPiece(origin: unknown, { start, end }: Span, isTail = false): Piece {
  return { start, end, origin, original: { start: 0, end: end - start }, isTail };
}

function sourceTimeline({ sampleRate, channelCount, length }: SoundShape): Timeline {
  return { sampleRate, channelCount, length, pieces: [newPiece(null, { start: 0, end: length })] };
}

/** What lies in `taken`, moved to `placed`. */
function piecesMoved(pieces: Piece[], taken: Span, placed: Span): Piece[] {
  return pieces.flatMap((piece) => {
    const kept = { start: Math.max(piece.start, taken.start), end: Math.min(piece.end, taken.end) };
    if (kept.start >= kept.end) return [];
    const original = rescaledSpan(kept, piece, piece.original);
    return [{ ...piece, ...rescaledSpan(kept, taken, placed), original }];
  });
}

/** The same object if the edit leaves all of the sound where it is. */
export function timelineAfter(
  input: Timeline,
  edit: Edit,
  origin: unknown = edit.id ?? edit,
): Timeline {
  if (!edit.enabled) return input;
  const shape = shapeAfter(input, edit);
  if (isTimeline(edit)) {
    const pieces = placeParts(kindOf(edit).parts(edit, input)).flatMap(({ part, ...placed }) =>
      part.from === 'input'
        ? piecesMoved(input.pieces, { start: part.start, end: part.start + part.length }, placed)
        : [newPiece(origin, placed)],
    );
    return { ...shape, pieces };
  }
  if (shape.length === input.length) return input;
  if (warpOf([edit]).time === 1) {
    const tail = newPiece(origin, { start: input.length, end: shape.length }, true);
    return { ...shape, pieces: [...input.pieces, tail] };
  }
  const [before, after] = [input, shape].map(({ length }) => ({ start: 0, end: length }));
  return { ...shape, pieces: piecesMoved(input.pieces, before, after) };
}

/** The timeline of each edit's input, and then the result's. */
export function timelinesThrough(
  source: SoundShape,
  edits: readonly Edit[],
  origins: readonly unknown[] = [],
): Timeline[] {
  const timelines = [sourceTimeline(source)];
  edits.forEach((edit, at) => timelines.push(timelineAfter(timelines[at], edit, origins[at])));
  return timelines;
}
