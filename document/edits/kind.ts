import type { SoundReader, Span } from '../../dsp/sound.ts';
import type { TransformSettings } from '../../dsp/transform/settings.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import type { Axes, Segment } from './segment.ts';

/** Every edit is plain, immutable data in seconds, hertz and decibels. */
export interface EditBase {
  kind: string;
  enabled: boolean;
  /** The channel it applies to, or null for all. */
  channel: number | null;
  /** Tells it from the other edits of its document, however it is adjusted or moved. */
  id?: string;
  /** What the user calls it. */
  name?: string;
  /** While any edit is soloed, the others are left out, unless they decide where the sound lies. */
  solo?: boolean;
  /** The key of the layer that it works on, if that is not the recording. */
  layer?: string;
  /** The key of a layer that gets what this edit takes away. */
  toLayer?: string;
  /** The transform that a spectral edit keeps in Repair. Without one, it takes the document's. */
  transform?: TransformSettings;
}

/** A null channel means any. */
export function appliesTo(edit: EditBase, channel: number | null): boolean {
  return channel === null || edit.channel === null || edit.channel === channel;
}

/** How time and frequency are scaled: 2 is twice as long, or an octave up. */
export interface Warp {
  time: number;
  frequency: number;
}

/** Factors that undo each other leave a rounding error, which is no warp. */
export function isWarped({ time, frequency }: Warp): boolean {
  return Math.abs(time - 1) > 1e-12 || Math.abs(frequency - 1) > 1e-12;
}

/** A number of an edit that can be adjusted later. */
export interface EditParameter<E> {
  key: keyof E & string;
  label: string;
  help: string;
  min: number;
  max: number;
  step: number;
  unit: string;
}

/** What an edit may consult besides its segment. */
export interface EditContext {
  transform: Transform;
  source: SoundReader;
  channel: number;
  /** The channel to seed noise with. Linked channels share one in Repair, which keeps the image. */
  noiseChannel: number;
  /** The enabled edits before this one that bear on these frames, or on those that it reads. */
  earlier: readonly EditBase[];
  /** From the source's seconds and hertz to this edit's. */
  warp: Warp;
  /** The same for one of the earlier edits. */
  warpAt(index: number): Warp;
  /** How many samples the result has, after all the edits. */
  resultLength: number;
  /**
   * Frames of this channel that `reads` has named, as the earlier edits left them. They may be the
   * segment's own, so an edit takes what it needs from them before it changes anything.
   */
  before(frames: Span): Segment;
  /** What the kind's `learn` has found; empty for a kind without one. */
  learnt: Float32Array;
  /** The spectra that another sound would have in the source's place, in these frames. */
  analyse(sound: SoundReader, channel: number, frames: Span): Float32Array[];
}

/** A cell of a picture, under a stroke. */
export interface SketchCell {
  levelDb: number;
  weight: number;
  /** Differs from cell to cell. */
  index: number;
  /** The level so many columns and bins away. */
  levelNear(columns: number, bins: number): number;
}

/** What the edit list needs to know of any kind of edit. */
export interface KindBase<E> {
  label: string;
  parameters: EditParameter<E>[];
  /** Fetches a heavy part that `apply` needs. Every thread awaits it before it computes a piece. */
  load?(): Promise<void>;
}

/** A kind of edit that works on the coefficients of a transform. */
export interface EditKind<E> extends KindBase<E> {
  /** The frames that it can change. */
  reach(edit: E, axes: Axes): Span;
  /** The segment then extends this many frames past those that matter, for it to look at. */
  margin?(edit: E, axes: Axes): number;
  /** The frames that it gets from `context.before`, or from the source, in order to change `frames`. */
  reads?(edit: E, axes: Axes, frames: Span): Span;
  /** A further stretch of the source whose samples it reads, without their frames. */
  readsSamples?(edit: E): { startSeconds: number; endSeconds: number } | null;
  /** It reads the source's other channels too. */
  readsOtherChannels?: boolean;
  /** Measures some frames once, for use in all the others. */
  learn?: {
    frames(edit: E, axes: Axes): Span;
    from(edit: E, segment: Segment, context: EditContext): Float32Array;
  };
  /** Whether it leaves sound that has no phase, so that Repair has to retrieve one. */
  findsPhase?(edit: E, axes: Axes): boolean;
  apply(edit: E, segment: Segment, context: EditContext): void;
  /** A guess at a cell's level after the edit, to show under the pointer until the real one comes. */
  sketch?(edit: E, cell: SketchCell): number;
  /** The weights of the sketch at 1, 2, 3… times the stroke's frequency, if it has overtones. */
  partials?(edit: E): number[];
  /** How it scales the sound, and so all earlier edits. */
  warp?(edit: E): Warp;
  /** The length in samples of a sound that had `length` before it. */
  lengthAfter?(edit: E, length: number, sampleRate: number): number;
}
