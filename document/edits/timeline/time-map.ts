import type { SoundReader, SoundShape, Span } from '../../../dsp/sound.ts';
import { activeEdits, isTimeline, kindOf, type Edit } from '../edit.ts';
import { shapeAfter, warpOf } from '../layout.ts';
import type { TimeSpan } from '../times.ts';
import { partsReader, placeParts } from './joins.ts';
import type { Part } from './kind.ts';
import { rescaled, rescaledSpan, timelinesThrough, type Timeline } from './timeline.ts';

/** At a join, a start goes with the sound after it and an end with the sound before it. */
export type Side = 'start' | 'end';

/** Takes times in one sound to the times at which the same sound lies in another. */
export interface TimeMap {
  /** A time whose sound is gone goes to the cut. One outside the sound stays as far outside. */
  at(seconds: number, side?: Side): number;
  /** How many times as long the sound around this time has become. */
  scaleAt(seconds: number): number;
  /** Whether there was sound in the span, and none of it is left. */
  loses(span: TimeSpan): boolean;
  /** The times at which sound is cut, inserted or scaled differently, in order. */
  breaks: number[];
}

/** Samples that both sounds have. */
interface Match {
  from: Span;
  to: Span;
}

/** A cut is made at the nearest sample, so a time this many samples from it counts as on it. */
const NEAR = 0.5;
/** Less than this many samples is an error of rounding. */
const NOTHING = 1e-4;

function matchesBetween(from: Timeline, to: Timeline): Match[] {
  return from.pieces.flatMap((a) =>
    to.pieces.flatMap((b) => {
      if (a.origin !== b.origin) return [];
      const start = Math.max(a.original.start, b.original.start);
      const end = Math.min(a.original.end, b.original.end);
      if (end - start < NOTHING) return [];
      const [inA, inB] = [a, b].map((piece) => rescaledSpan({ start, end }, piece.original, piece));
      return [{ from: inA, to: inB }];
    }),
  );
}

function scaleOf(match: Match | undefined): number {
  return match ? (match.to.end - match.to.start) / (match.from.end - match.from.start) : 1;
}

function breaksAmong(matches: Match[], length: number): number[] {
  const runsOn = (a: Match | undefined, b: Match | undefined): boolean =>
    !!a &&
    !!b &&
    b.from.start - a.from.end < NOTHING &&
    Math.abs(b.to.start - a.to.end) < NOTHING &&
    Math.abs(scaleOf(a) - scaleOf(b)) < 1e-9;
  const edges = matches.flatMap((match, index) => [
    ...(runsOn(matches[index - 1], match) ? [] : [match.from.start]),
    ...(runsOn(match, matches[index + 1]) ? [] : [match.from.end]),
  ]);
  return edges.filter(
    (edge, index) => edge - (edges[index - 1] ?? 0) > NOTHING && edge < length - NOTHING,
  );
}

export function timeMapBetween(from: Timeline, to: Timeline): TimeMap {
  const { sampleRate } = from;
  const matches = matchesBetween(from, to);
  const solid = from.pieces.filter((piece) => !piece.isTail);
  const solidEnd = solid.at(-1)?.end ?? 0;

  function positionAt(position: number, side: Side): number {
    const probe = position + (side === 'start' ? NEAR : -NEAR);
    const next = matches.find((match) => match.from.end > probe);
    if (next && next.from.start <= probe) return rescaled(position, next.from, next.to);
    if (probe < 0) return (next?.to.start ?? 0) + position * scaleOf(next);
    const last = matches.filter((match) => match.from.end <= probe).at(-1);
    const end = last?.to.end ?? next?.to.start ?? 0;
    if (probe < solidEnd) return side === 'start' && next ? next.to.start : end;
    return end + (position - Math.max(solidEnd, last?.from.end ?? 0)) * scaleOf(last);
  }

  return {
    breaks: breaksAmong(matches, solidEnd).map((position) => position / sampleRate),
    at(seconds, side = 'start') {
      const position = positionAt(seconds * sampleRate, side);
      return Math.abs(position - seconds * sampleRate) < NOTHING ? seconds : position / sampleRate;
    },
    scaleAt(seconds) {
      const near = matches.find((match) => match.from.end > seconds * sampleRate);
      const scale = scaleOf(near ?? matches.at(-1));
      return Math.abs(scale - 1) < 1e-9 ? 1 : scale;
    },
    loses({ startSeconds, endSeconds }) {
      const first = startSeconds * sampleRate + NEAR;
      const last = Math.max(endSeconds * sampleRate - NEAR, first);
      const meets = ({ start, end }: Span): boolean => start <= last && first < end;
      return solid.some(meets) && !matches.some((match) => meets(match.from));
    },
  };
}

/** Where a span lies after a map, within a sound of this shape. It is empty if its sound is gone. */
export function spanThrough(map: TimeMap, span: TimeSpan, sound: SoundShape): TimeSpan {
  const within = (seconds: number): number =>
    Math.min(Math.max(seconds, 0), sound.length / sound.sampleRate);
  const startSeconds = within(map.at(span.startSeconds, 'start'));
  return {
    startSeconds,
    endSeconds: Math.max(within(map.at(span.endSeconds, 'end')), startSeconds),
  };
}

function resultTimeline(source: SoundShape, edits: readonly Edit[]): Timeline {
  const timelines = timelinesThrough(source, activeEdits(edits));
  return timelines[timelines.length - 1];
}

/**
 * Takes a time in the result of one list of edits to the result of another. With no edits the
 * result is the source, so this maps forward and back as well.
 */
export function mapTime(
  source: SoundShape,
  from: readonly Edit[],
  to: readonly Edit[],
  seconds: number,
): number {
  const target = resultTimeline(source, to);
  const map = timeMapBetween(resultTimeline(source, from), target);
  return spanThrough(map, { startSeconds: seconds, endSeconds: seconds }, target).startSeconds;
}

/** As `mapTime`, for a span. Null if none of its sound is left. */
export function mapSpan(
  source: SoundShape,
  from: readonly Edit[],
  to: readonly Edit[],
  span: TimeSpan,
): TimeSpan | null {
  const target = resultTimeline(source, to);
  const map = timeMapBetween(resultTimeline(source, from), target);
  const mapped = spanThrough(map, span, target);
  return map.loses(span) || mapped.startSeconds === mapped.endSeconds ? null : mapped;
}

/** The parts as they would lie in a sound that had not been stretched. */
function unstretched(parts: Part[], ratio: number): Part[] {
  const scaled = (position: number): number => Math.round(position / ratio);
  return placeParts(parts).flatMap(({ part, start, end }): Part[] => {
    const length = scaled(end) - scaled(start);
    if (length === 0) return [];
    return [
      part.from === 'input' ? { ...part, length, start: scaled(part.start) } : { ...part, length },
    ];
  });
}

/**
 * The source with only the timeline edits, to set beside the result. It is not stretched, so a
 * time in it is the result's divided by all the stretches. Without such edits it is the source.
 */
export function alignedOriginal(source: SoundReader, edits: readonly Edit[]): SoundReader {
  let aligned = source;
  let shape: SoundShape = source;
  let ratio = 1;
  for (const edit of activeEdits(edits)) {
    if (isTimeline(edit)) {
      aligned = partsReader(unstretched(kindOf(edit).parts(edit, shape), ratio), aligned);
    }
    shape = shapeAfter(shape, edit);
    ratio *= warpOf([edit]).time;
  }
  return aligned;
}
