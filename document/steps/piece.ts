import type { SoundShape, Span } from '../../dsp/sound.ts';
import { mergeSpans } from '../../dsp/spans.ts';
import { digest } from '../edits/digest.ts';
import type { WaveformEdit } from '../edits/edit.ts';
import type { Part } from '../edits/timeline/kind.ts';
import type { BlockWork } from '../rebuild/block.ts';
import type { Step } from './steps.ts';
import { layoutOf, sliceTrack, type Fragment, type Origin, type Track } from './track.ts';

/** What is to be computed, as plain data that can go to another thread. */
export type Work =
  | ({ type: 'block' } & BlockWork)
  | { type: 'measure' | 'conclude' | 'apply'; edit: WaveformEdit }
  | { type: 'join'; parts: Part[] }
  /** Adds up the sounds whose channels the input has one after another. */
  | { type: 'sum'; gains: number[] };

/** A part of a step's work. Its key stands for all that it depends on. */
export interface Piece extends Origin {
  work: Work;
  /** The samples that it gives, of these channels. One that only measures has no channels. */
  span: Span;
  channels: number[];
  /** The sound that its step is given, and what it reads of that. */
  input: Stage;
  reads: Track[];
  /** The pieces whose notes it needs. */
  follows: Piece[];
}

/** A sound in the chain: the source, or what a step makes of the one before. */
export interface Stage {
  /** Stands for the source and all steps up to this one. */
  key: string;
  /** How many steps lead to it. */
  depth: number;
  shape: SoundShape;
  step: Step | null;
  /** Where each of its samples comes from. What a step leaves alone is never copied or computed. */
  tracks: Track[];
  pieces: Piece[];
  /** How a timeline step rearranges its input. */
  parts?: Part[];
  /** The latest sound of each of the layers that its step does not work on. */
  otherLayers: ReadonlyMap<string, Stage>;
  /** The key of the source. */
  sourceKey: string;
}

export const SOURCE: Origin = { key: 'source' };
export const SILENCE: Origin = { key: 'silence' };

export function silenceOver({ start, end }: Span): Fragment {
  return { origin: SILENCE, channel: 0, shift: 0, start, end };
}

export function isPiece(origin: Origin): origin is Piece {
  return 'work' in origin;
}

/** The pieces that some tracks have samples of, in order of time. */
export function piecesIn(tracks: readonly Track[]): Piece[] {
  const fragments = tracks.flat().sort((a, b) => a.start - b.start);
  return [...new Set(fragments.map(({ origin }) => origin).filter(isPiece))];
}

export function allChannels({ channelCount }: SoundShape): number[] {
  return Array.from({ length: channelCount }, (_, channel) => channel);
}

/** Some spans of some channels of a stage. The other channels' tracks are empty. */
export function tracksUnder(stage: Stage, spans: Span[], channels: number[]): Track[] {
  const merged = mergeSpans(spans);
  return stage.tracks.map((track, channel) =>
    channels.includes(channel) ? merged.flatMap((span) => sliceTrack(track, span)) : [],
  );
}

/** `content` stands for the work, with digests in place of its edits. */
export function createPiece(piece: Omit<Piece, 'key'>, content: unknown): Piece {
  const { work, span, channels, input, reads, follows } = piece;
  const inputs = [input.sourceKey, input.shape, reads.map(layoutOf), follows.map(({ key }) => key)];
  return { ...piece, key: digest([work.type, content, span, channels, inputs]) };
}
