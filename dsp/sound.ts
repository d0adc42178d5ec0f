/** Audio held in memory: one array a channel, all of the same length, with full scale at ±1. */
export interface Sound {
  sampleRate: number;
  channels: Float32Array[];
  /**
   * Present where the samples lie on disk. Touching `channels` then loads them all, so code that
   * may meet a long sound goes through `shapeOf` and `readerOf`. A copy of the object lacks it.
   */
  readonly onDisk?: SoundReader;
}

/** What is known of a sound without reading its samples. */
export interface SoundShape {
  sampleRate: number;
  channelCount: number;
  /** Samples in each channel. */
  length: number;
}

/** Random access to audio that need not be in this thread's memory. */
export interface SoundReader extends SoundShape {
  /** Tells which readers have the same sound, where they are not one object. For caches. */
  id?: number | string;
  /** For a document's source, the sounds that its edits name. */
  attachments?: Record<string, SoundReader>;
  /** Fills `out` from sample `start` on. The sound is zero outside its ends. */
  read(channel: number, start: number, out: Float32Array): void;
}

/** A half-open range of samples or frames. */
export interface Span {
  start: number;
  end: number;
}

export function shapeOf(sound: Sound): SoundShape {
  const { sampleRate, onDisk } = sound;
  if (onDisk) return { sampleRate, channelCount: onDisk.channelCount, length: onDisk.length };
  return { sampleRate, channelCount: sound.channels.length, length: sound.channels[0].length };
}

/** Fills `out` with `samples` from index `start` on, and with zeros where it has none. */
export function readPadded(samples: Float32Array, start: number, out: Float32Array): void {
  const from = Math.min(Math.max(-start, 0), out.length);
  const to = Math.max(Math.min(samples.length - start, out.length), from);
  out.fill(0, 0, from).fill(0, to);
  if (to > from) out.set(samples.subarray(start + from, start + to), from);
}

export function readerOf(sound: Sound): SoundReader {
  if (sound.onDisk) return sound.onDisk;
  return {
    ...shapeOf(sound),
    read: (channel, start, out) => readPadded(sound.channels[channel], start, out),
  };
}

export function readSpan(input: SoundReader, channel: number, { start, end }: Span): Float32Array {
  const samples = new Float32Array(end - start);
  input.read(channel, start, samples);
  return samples;
}

export function silenceOf({ sampleRate, channelCount, length }: SoundShape): Sound {
  return {
    sampleRate,
    channels: Array.from({ length: channelCount }, () => new Float32Array(length)),
  };
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** A copy of part of a sound, small enough to send along with a job. */
export interface Excerpt extends Sound {
  /** The position of its first sample in the whole. */
  start: number;
}

export function excerptOf({ sampleRate, channels }: Sound, span: Span): Excerpt {
  const start = Math.max(span.start, 0);
  const end = Math.max(span.end, 0);
  return { sampleRate, start, channels: channels.map((samples) => samples.slice(start, end)) };
}

/** Reads an excerpt at the positions of the whole, with zeros around it. */
export function excerptReader(excerpt: Excerpt): SoundReader {
  return {
    ...shapeOf(excerpt),
    length: excerpt.start + excerpt.channels[0].length,
    read: (channel, start, out) =>
      readPadded(excerpt.channels[channel], start - excerpt.start, out),
  };
}
