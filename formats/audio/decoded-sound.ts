import type { Sound, SoundShape } from '../../dsp/sound.ts';
import type { Cue, Metadata } from '../metadata/metadata.ts';
import type { PreciseReader, SampleDepth, Samples } from './depth.ts';
import type { HeaderlessLayout } from './headerless.ts';

export interface DecodedSound {
  sound: Sound;
  /** Faults that could be worked around. */
  warnings: string[];
  /** The smallest depth that holds the file's samples exactly. Lossy formats have none. */
  depth?: SampleDepth;
  /** The channels without rounding, if they were asked for and 32-bit floats cannot hold them. */
  exact?: Float64Array[];
  /** The same for a sound that lies on disk. */
  exactOnDisk?: PreciseReader;
  metadata?: Metadata;
  cues?: Cue[];
}

/** Takes a decoder's samples. What is written last at a place counts. */
export interface SampleStore {
  write(channel: number, start: number, samples: Samples): void;
  finish(shape: SoundShape): Pick<DecodedSound, 'sound' | 'exact' | 'exactOnDisk'>;
}

export interface DecodeOptions {
  /** Asks for `exact`, which takes 8 more bytes a sample. */
  keepsExact?: boolean;
  /** The size limit, as one of `SIZE_LIMITS`. */
  mostSamples?: number;
  /** Where a sound goes once it has more than `from` samples over all channels. */
  spill?: { from: number; open(channelCount: number, isExact: boolean): SampleStore };
  /** Reads the file as bare samples, whatever it looks like. */
  headerless?: HeaderlessLayout;
}

/** Makes the array for one channel. The command uses memory that threads share. */
export type Allocate = (length: number) => Float32Array;

export const allocatePlain: Allocate = (length) => new Float32Array(length);
