import { overlaps, type SoundReader, type Span } from '../../../dsp/sound.ts';
import { fillGap } from '../../../dsp/restoration/fill-gap.ts';
import { intactLength } from '../../../dsp/restoration/intact.ts';
import { filter } from '../../../dsp/restoration/long-fft.ts';

/** How much sound on each side of a gap the model learns from. */
export const CONTEXT_SECONDS = 0.23;
const MOST_CACHED = 256;

/** Samples of the source to be replaced, and the band, in cycles per sample, that is damaged. */
export interface Hole extends Span {
  low: number;
  high: number;
}

interface Patch {
  serial: number;
  /** The estimate at all frequencies. */
  whole: Float64Array;
  /** The estimate in the hole's band, and the sound as it was outside it. */
  inBand: Float64Array;
}

const cache = new Map<string, Patch>();
const readerNames = new WeakMap<SoundReader, string>();
let serials = 0;

function nameOf(source: SoundReader): string {
  if (source.id !== undefined) return `id ${source.id}`;
  const name = readerNames.get(source) ?? `reader ${serials++}`;
  readerNames.set(source, name);
  return name;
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

function makePatch(sound: SoundReader, channel: number, hole: Hole, context: Span): Patch {
  const read = (start: number, end: number): Float64Array => {
    const samples = new Float32Array(end - start);
    sound.read(channel, start, samples);
    return Float64Array.from(samples);
  };
  const intact = (away: Float64Array): Float64Array => away.subarray(0, intactLength(away));
  const before = intact(read(context.start, hole.start).reverse()).reverse();
  const after = intact(read(hole.end, context.end));
  const present = read(hole.start, hole.end);
  const whole = fillGap(before, after, present.length, sound.sampleRate) ?? present;
  if (hole.low <= 0 && hole.high >= 0.5) return { serial: serials++, whole, inBand: whole };

  const kept = filter(
    present.map((sample, n) => sample - whole[n]),
    (cycles) => (cycles < hole.low || cycles > hole.high ? 1 : 0),
  );
  return { serial: serials++, whole, inBand: whole.map((sample, n) => sample + kept[n]) };
}

/**
 * One channel of the source with the last of the holes filled, and those before it that lie within
 * `reach` samples. Each patch learns from the sound as the earlier ones left it.
 */
export function patchedReader(
  source: SoundReader,
  channel: number,
  holes: Hole[],
  reach: number,
): SoundReader {
  const patches: Patch[] = [];
  const around = ({ start, end }: Span, samples: number): Span => ({
    start: Math.max(start - samples, 0),
    end: Math.min(end + samples, source.length),
  });
  const earlierIn = (span: Span, index: number): number[] =>
    [...holes.keys()].filter((other) => other < index && overlaps(holes[other], span));
  const layerOf = (index: number): [Span, Float64Array] => [holes[index], patchOf(index).inBand];

  function patchOf(index: number): Patch {
    if (patches[index]) return patches[index];
    const hole = holes[index];
    const context = around(hole, Math.round(CONTEXT_SECONDS * source.sampleRate));
    const earlier = earlierIn(context, index);
    const behind = earlier.map((other) => patchOf(other).serial);
    patches[index] = cached(JSON.stringify([nameOf(source), channel, hole, behind]), () =>
      makePatch(overlaid(source, earlier.map(layerOf)), channel, hole, context),
    );
    return patches[index];
  }

  const last = holes.length - 1;
  const neighbours = earlierIn(around(holes[last], reach), last).map(layerOf);
  return overlaid(source, [...neighbours, [holes[last], patchOf(last).whole]]);
}
