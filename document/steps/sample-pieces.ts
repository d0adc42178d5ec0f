import type { Span } from '../../dsp/sound.ts';
import { cutSpan, intersect, mergeSpans, widen } from '../../dsp/spans.ts';
import { editDigest } from '../edits/digest.ts';
import { kindOf, type WaveformEdit } from '../edits/edit.ts';
import { appliesTo } from '../edits/kind.ts';
import { inputUnder, joinsIn, placeParts } from '../edits/timeline/joins.ts';
import type { Part } from '../edits/timeline/kind.ts';
import { SAMPLES_PER_PIECE } from '../edits/waveform/kind.ts';
import {
  allChannels,
  createPiece,
  silenceOver,
  tracksUnder,
  type Piece,
  type Stage,
} from './piece.ts';
import { moveTrack, sliceTrack, type Track } from './track.ts';

/** An edit with a survey measures its input, concludes from that, and only then changes samples. */
export function waveformPieces(edit: WaveformEdit, input: Stage): Piece[] {
  const kind = kindOf(edit);
  const { shape } = input;
  const all = allChannels(shape);
  const cut = (span: Span): Span[] =>
    cutSpan(intersect(span, { start: 0, end: shape.length }), SAMPLES_PER_PIECE);
  const reach = kind.reach(edit, shape);
  const pieceOf = (
    type: 'measure' | 'conclude' | 'apply',
    span: Span,
    read: Span[],
    follows: Piece[],
  ): Piece => {
    const channels = type === 'apply' ? all.filter((channel) => appliesTo(edit, channel)) : [];
    const reads = tracksUnder(input, read, all);
    const piece = { work: { type, edit }, span, channels, input, reads, follows };
    return createPiece(piece, editDigest(edit));
  };

  const margin = kind.survey?.margin?.(edit, shape) ?? 0;
  const surveyed = kind.survey ? cut(kind.survey.span?.(edit, shape) ?? reach) : [];
  const measures = surveyed.map((span) => pieceOf('measure', span, [widen(span, margin)], []));
  const conclusion = kind.survey ? [pieceOf('conclude', { start: 0, end: 0 }, [], measures)] : [];
  const changes = cut(reach).map((span) =>
    pieceOf('apply', span, [span, ...(kind.reads?.(edit, shape, span) ?? [])], conclusion),
  );
  return [...measures, ...conclusion, ...changes];
}

/** A change of the timeline moves fragments, and computes no sample for that. */
export function rearrange(parts: Part[], tracks: Track[]): Track[] {
  const placed = placeParts(parts);
  return tracks.map((track) =>
    placed.flatMap(({ part, start, end }) => {
      if (part.from !== 'input') return silenceOver({ start, end });
      const taken = sliceTrack(track, { start: part.start, end: part.start + part.length });
      return moveTrack(taken, start - part.start);
    }),
  );
}

/** Only the cross-fades at the joins are computed, and what is pasted. */
export function timelinePieces(parts: Part[], input: Stage): Piece[] {
  const pasted = placeParts(parts).filter(({ part }) => part.from === 'attachment');
  const channels = allChannels(input.shape);
  return mergeSpans([...joinsIn(parts, input.shape), ...pasted])
    .flatMap((span) => cutSpan(span, SAMPLES_PER_PIECE))
    .map((span) => {
      const reads = tracksUnder(input, inputUnder(parts, input.shape, span), channels);
      const work = { type: 'join', parts } as const;
      return createPiece({ work, span, channels, input, reads, follows: [] }, parts);
    });
}
