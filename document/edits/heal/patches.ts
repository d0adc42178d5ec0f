import { overlaps, type SoundReader, type Span } from '../../../dsp/sound.ts';
import { fillGap } from '../../../dsp/restoration/fill-gap.ts';
import { intactLength } from '../../../dsp/restoration/intact.ts';
import { filter } from '../../../dsp/restoration/long-fft.ts';
import { CONTEXT_SECONDS } from './reach.ts';

const MOST_CACHED = 256;

/** Samples to be replaced, and the band, in cycles per sample, that is damaged. */
export interface Hole extends Span {
  low: number;
  high: number;
}

interface Patch {
  /** The estimate at all frequencies. */
  whole: Float64Array;
  /** The estimate in the hole's band, and the sound as it was outside it. */
  inBand: Float64Array;
}

const cache = new Map<string, Patch>();

/** 64 bits that tell runs of samples apart, so that a patch is cached by what it learns from. */
function fingerprintOf(samples: Float32Array): [number, number] {
  const words = new Int32Array(samples.buffer, samples.byteOffset, samples.length);
  let [first, second] = [1, 2];
  for (let n = 0; n < words.length; n++) {
    first = Math.imul(first ^ words[n], 0x9e3779b1);
    first ^= first >>> 15;
    second = Math.imul(second + words[n], 0x85ebca6b);
    second ^= second >>> 13;
  }
  return [first, second];
}

function cached(key: string, make: () => Patch): Patch {
  const patch = cache.get(key) ?? make();
  cache.delete(key);
  cache.set(key, patch);
  if (cache.size > MOST_CACHED) cache.delete([...cache.keys()][0]);
  return patch;
}

function overlaid(source: SoundReader, layers: [Span, Float64Array][]): SoundReader {
  const { sampleRate, channelCount, length } = source;
  const read: SoundReader['read'] = (channel, start, out) => {
    source.read(channel, start, out);
    for (const [span, samples] of layers) {
      const [from, to] = [Math.max(span.start, start), Math.min(span.end, start + out.length)];
      if (from < to) out.set(samples.subarray(from - span.start, to - span.start), from - start);
    }
  };
  return { sampleRate, channelCount, length, read };
}

/** `hole` counts from the start of `samples`. */
function makePatch(samples: Float32Array, sampleRate: number, hole: Hole): Patch {
  const read = (start: number, end: number): Float64Array =>
    new Float64Array(samples.subarray(start, end));
  const intact = (away: Float64Array): Float64Array => away.subarray(0, intactLength(away));
  const before = intact(read(0, hole.start).reverse()).reverse();
  const after = intact(read(hole.end, samples.length));
  const present = read(hole.start, hole.end);
  const whole = fillGap(before, after, present.length, sampleRate) ?? present;
  if (hole.low <= 0 && hole.high >= 0.5) return { whole, inBand: whole };

  const kept = filter(
    present.map((sample, n) => sample - whole[n]),
    (cycles) => (cycles < hole.low || cycles > hole.high ? 1 : 0),
  );
  return { whole, inBand: whole.map((sample, n) => sample + kept[n]) };
}

/** Fills the holes of one channel. Each patch learns from the sound as the earlier ones left it. */
export class Patches {
  private readonly holes: Hole[] = [];
  private readonly patches: Patch[] = [];

  constructor(
    private readonly sound: SoundReader,
    private readonly channel: number,
  ) {}

  /** Notes a hole. Unless it comes with a fill, its patch is made only once it is needed. */
  add(hole: Hole, fill?: Float64Array): void {
    if (fill) this.patches[this.holes.length] = { whole: fill, inBand: fill };
    this.holes.push(hole);
  }

  /** The sound with the last hole filled, and those before it that lie within `reach` samples. */
  reader(reach: number): SoundReader {
    const last = this.holes.length - 1;
    const neighbours = this.earlierIn(this.around(last, reach), last);
    this.make([...neighbours, last]);
    return overlaid(this.sound, [
      ...this.layers(neighbours),
      [this.holes[last], this.patches[last].whole],
    ]);
  }

  private around(index: number, samples: number): Span {
    const { start, end } = this.holes[index];
    return { start: Math.max(start - samples, 0), end: Math.min(end + samples, this.sound.length) };
  }

  private contextOf(index: number): Span {
    return this.around(index, Math.round(CONTEXT_SECONDS * this.sound.sampleRate));
  }

  private earlierIn(span: Span, index: number): number[] {
    return [...this.holes.keys()].filter((at) => at < index && overlaps(this.holes[at], span));
  }

  private layers(indices: number[]): [Span, Float64Array][] {
    return indices.map((index) => [this.holes[index], this.patches[index].inBand]);
  }

  /** Makes these patches and all that they learn from, in a loop, as such a chain can be long. */
  private make(wanted: number[]): void {
    const { sound, channel, holes, patches } = this;
    const missing = new Set(wanted.filter((index) => !patches[index]));
    for (const index of missing) {
      for (const other of this.earlierIn(this.contextOf(index), index)) {
        if (!patches[other]) missing.add(other);
      }
    }
    for (const index of [...missing].sort((a, b) => a - b)) {
      const context = this.contextOf(index);
      const samples = new Float32Array(context.end - context.start);
      const layers = this.layers(this.earlierIn(context, index));
      overlaid(sound, layers).read(channel, context.start, samples);
      const { start, end } = holes[index];
      const hole = { ...holes[index], start: start - context.start, end: end - context.start };
      const key = JSON.stringify([sound.sampleRate, hole, samples.length, fingerprintOf(samples)]);
      patches[index] = cached(key, () => makePatch(samples, sound.sampleRate, hole));
    }
  }
}
