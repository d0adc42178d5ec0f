import type { SoundShape } from '../../dsp/sound.ts';

/** The ways of storing a sample that can be written: integers of so many bits, or floats. */
export const SAMPLE_DEPTHS = ['8', '16', '24', '32', '32f', '64f'] as const;
export type SampleDepth = (typeof SAMPLE_DEPTHS)[number];

export type Samples = Float32Array | Float64Array;

/** A sound whose samples may be finer than the 32-bit floats that are edited. */
export interface PreciseSound {
  sampleRate: number;
  channels: Samples[];
}

/** Random access to such a sound, which need not be in memory. */
export interface PreciseReader extends SoundShape {
  /** Fills `out` from sample `start` on, within the sound's ends. */
  read(channel: number, start: number, out: Float64Array): void;
}

export function preciseReaderOf({ sampleRate, channels }: PreciseSound): PreciseReader {
  return {
    sampleRate,
    channelCount: channels.length,
    length: channels[0].length,
    read: (channel, start, out) => out.set(channels[channel].subarray(start, start + out.length)),
  };
}

export function isFloat(depth: SampleDepth): depth is '32f' | '64f' {
  return depth.endsWith('f');
}

/** The smallest depth that holds integers of `bits` bits, up to 32. */
export function integerDepth(bits: number): SampleDepth {
  return (['8', '16', '24', '32'] as const)[Math.ceil(bits / 8) - 1];
}

/** A 32-bit float has 24 significant bits, so it rounds samples of these depths. */
export function exceedsFloat32(depth: SampleDepth): boolean {
  return depth === '32' || depth === '64f';
}
