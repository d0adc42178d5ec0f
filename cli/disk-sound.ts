import type { Sound, SoundReader, SoundShape } from '../dsp/sound.ts';
import type { DecodeOptions, SampleStore } from '../formats/audio/decoded-sound.ts';
import type { Samples } from '../formats/audio/depth.ts';
import { MemoryStore } from '../formats/audio/memory-store.ts';
import { SIZE_LIMITS } from '../formats/size-limit.ts';
import { closeScratch, openScratch, readScratch, writeScratch } from './scratch.ts';

/** A sound in temporary files, one a channel. It is plain data, so that it can go to a thread. */
export interface DiskSound extends SoundShape {
  descriptors: number[];
  /** The files hold 64-bit floats, not 32-bit ones. */
  isExact: boolean;
}

/** Over all channels: 128 MB, or nearly six minutes of 48 kHz stereo. */
const MOST_SAMPLES_IN_MEMORY = 2 ** 25;

const openDescriptors: number[] = [];
const diskSounds = new WeakMap<Sound, DiskSound>();

/** Samples that every thread can read without a copy. */
export function allocateShared(length: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(length * Float32Array.BYTES_PER_ELEMENT));
}

function asStored(samples: Samples, isExact: boolean): Samples {
  const Stored = isExact ? Float64Array : Float32Array;
  return samples instanceof Stored ? samples : new Stored(samples);
}

function read(
  { descriptors, isExact, length }: DiskSound,
  channel: number,
  start: number,
  out: Samples,
): void {
  const from = Math.min(Math.max(-start, 0), out.length);
  const to = Math.max(Math.min(length - start, out.length), from);
  const wanted = out.fill(0).subarray(from, to);
  const stored = asStored(wanted, isExact);
  readScratch(descriptors[channel], stored, (start + from) * stored.BYTES_PER_ELEMENT);
  if (stored !== wanted) wanted.set(stored);
}

function readerOfDisk(
  disk: DiskSound,
): SoundShape & { read(channel: number, start: number, out: Samples): void } {
  const { sampleRate, channelCount, length } = disk;
  return { sampleRate, channelCount, length, read: (...place) => read(disk, ...place) };
}

export function soundOnDisk(disk: DiskSound): Sound {
  const onDisk: SoundReader = readerOfDisk(disk);
  let loaded: Float32Array[] | undefined;
  const load = (channel: number): Float32Array => {
    const samples = allocateShared(disk.length);
    onDisk.read(channel, 0, samples);
    return samples;
  };
  const sound = {
    sampleRate: disk.sampleRate,
    get channels() {
      return (loaded ??= disk.descriptors.map((_, channel) => load(channel)));
    },
  };
  diskSounds.set(sound, disk);
  // Not enumerable, so that a copy with other channels cannot point at these samples.
  return Object.defineProperty(sound, 'onDisk', { value: onDisk });
}

/** A sound in the form that costs least to send to a thread. */
export function portable(sound: Sound): Sound | DiskSound {
  return diskSounds.get(sound) ?? sound;
}

export function openDiskStore(channelCount: number, isExact: boolean): SampleStore {
  const descriptors = Array.from({ length: channelCount }, openScratch);
  openDescriptors.push(...descriptors);
  return {
    write(channel, start, samples) {
      const stored = asStored(samples, isExact);
      writeScratch(descriptors[channel], stored, start * stored.BYTES_PER_ELEMENT);
    },
    finish({ sampleRate, length }) {
      const disk = { sampleRate, channelCount, length, descriptors, isExact };
      return { sound: soundOnDisk(disk), exactOnDisk: isExact ? readerOfDisk(disk) : undefined };
    },
  };
}

/** Room for a sound of this shape: in memory if it is short, and on disk if not. */
export function storeFor({ channelCount, length }: SoundShape): SampleStore {
  if (channelCount * length > MOST_SAMPLES_IN_MEMORY) return openDiskStore(channelCount, false);
  return new MemoryStore(allocateShared, false, length);
}

/** With these options a long sound is decoded to disk, where it may be much longer. */
export const TO_DISK_IF_LONG: DecodeOptions = {
  mostSamples: SIZE_LIMITS.onDisk,
  spill: { from: MOST_SAMPLES_IN_MEMORY, open: openDiskStore },
};

/** Gives back the room of all this thread's sounds on disk, which must not be read again. */
export function releaseDiskSounds(): void {
  for (const descriptor of openDescriptors.splice(0)) closeScratch(descriptor);
}
