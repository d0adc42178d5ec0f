import type { Sound } from '../../dsp/sound.ts';
import type { SampleDepth } from './depth.ts';
import { noSamples, zeroNonFinite } from './faults.ts';
import { checkSize } from '../size-limit.ts';

export interface DecodedSound {
  sound: Sound;
  /** Faults that could be worked around. */
  warnings: string[];
  /** The smallest depth that holds the file's samples exactly. Lossy formats have none. */
  depth?: SampleDepth;
  /** The channels without rounding, if they were asked for and 32-bit floats cannot hold them. */
  exact?: Float64Array[];
}

export interface DecodeOptions {
  /** Asks for `exact`, which takes 8 more bytes a sample. */
  keepsExact?: boolean;
}

/** Makes the array for one channel. The command uses memory that threads share. */
export type Allocate = (length: number) => Float32Array;

export const allocatePlain: Allocate = (length) => new Float32Array(length);

/** Gathers a decoder's output, so that memory follows what is decoded and never what is claimed. */
export class SoundCollector {
  length = 0;
  readonly sampleRate: number;
  readonly channelCount: number;
  private readonly pieces: Float32Array[][];

  constructor(sampleRate: number, channelCount: number) {
    this.sampleRate = sampleRate;
    this.channelCount = channelCount;
    this.pieces = Array.from({ length: channelCount }, () => []);
  }

  /** Keeps the arrays, one a channel, without copying them. */
  add(channels: Float32Array[]): void {
    if (!channels[0]?.length) return;
    this.length += channels[0].length;
    checkSize(this);
    this.pieces.forEach((pieces, channel) => pieces.push(channels[channel]));
  }

  /** Takes an encoder's padding off the end. */
  shortenTo(length: number): void {
    while (this.length > Math.max(length, 0)) {
      const last = this.pieces.map((pieces) => pieces.pop() ?? new Float32Array());
      this.length -= last[0].length;
      this.add(last.map((samples) => samples.subarray(0, Math.max(length - this.length, 0))));
    }
  }

  finish(warnings: Iterable<string>, allocate: Allocate): DecodedSound {
    if (this.length === 0) throw noSamples();
    const channels = this.pieces.map((pieces) => {
      const samples = allocate(this.length);
      let at = 0;
      for (const piece of pieces.splice(0)) {
        samples.set(piece, at);
        at += piece.length;
      }
      return samples;
    });
    const sound = { sampleRate: this.sampleRate, channels };
    return { sound, warnings: [...warnings, ...zeroNonFinite(channels)] };
  }
}
