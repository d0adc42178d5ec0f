/**
 * Lays the parts of a timeline edit end to end, and cross-fades where they meet.
 *
 * A cross-fade that keeps both lengths needs each part to go on past its edge. What lay there is
 * what the user cut away, so each part is continued by linear prediction instead: tones carry on,
 * and a deleted click is not heard in the fade.
 */
import { withChannels } from '../../../dsp/channels.ts';
import { raisedCosine } from '../../../dsp/fade-curves.ts';
import { InputError } from '../../../dsp/input-error.ts';
import { samplePeak } from '../../../dsp/metrics/peak.ts';
import { resampled } from '../../../dsp/resample.ts';
import { burg, extrapolate } from '../../../dsp/restoration/autoregression.ts';
import { overlaps, type SoundReader, type SoundShape, type Span } from '../../../dsp/sound.ts';
import { intersect } from '../../../dsp/spans.ts';
import type { Part } from './kind.ts';

const JOIN_SECONDS = 0.01;
/** How much of a part its continuation is predicted from. */
const CONTEXT_SECONDS = 0.04;
const HIGHEST_ORDER = 512;

/** A part, and the span that it fills in the output. */
interface PlacedPart extends Span {
  part: Part;
}

/** The cross-faded span around the place where `left` ends and `right` starts. */
interface Join extends Span {
  left: PlacedPart;
  right: PlacedPart;
}

export function placeParts(parts: readonly Part[]): PlacedPart[] {
  let end = 0;
  return parts.map((part) => ({ part, start: end, end: (end += part.length) }));
}

/** Nothing is cut where the input runs on, or where silence pads one of its own ends. */
function isSeamless(left: Part, right: Part, input: SoundShape): boolean {
  if (left.from === 'attachment' || right.from === 'attachment') return false;
  if (left.from === 'silence') return right.from === 'silence' || right.start === 0;
  return left.start + left.length === (right.from === 'input' ? right.start : input.length);
}

function joinsBetween(placed: PlacedPart[], input: SoundShape): Join[] {
  // Silence stays silent, so the whole fade lies on the other side of it.
  const share = (own: Part, other: Part): number => {
    if (own.from === 'silence') return 0;
    const seconds = other.from === 'silence' ? JOIN_SECONDS : JOIN_SECONDS / 2;
    return Math.min(Math.round(seconds * input.sampleRate), Math.floor(own.length / 2));
  };
  return placed.slice(1).flatMap((right, index) => {
    const left = placed[index];
    const start = left.end - share(left.part, right.part);
    const end = right.start + share(right.part, left.part);
    if (start === end || isSeamless(left.part, right.part, input)) return [];
    return [{ start, end, left, right }];
  });
}

/** The output spans that are cross-faded, disjoint and in order. All else is a plain copy. */
export function joinsIn(parts: readonly Part[], input: SoundShape): Span[] {
  return joinsBetween(placeParts(parts), input).map(({ start, end }) => ({ start, end }));
}

/** The output spans on each side of a join that its samples depend on. */
function contextAround({ left, right }: Join, { sampleRate }: SoundShape): [Span, Span] {
  const length = Math.ceil(CONTEXT_SECONDS * sampleRate);
  return [
    { start: Math.max(left.end - length, left.start), end: left.end },
    { start: right.start, end: Math.min(right.start + length, right.end) },
  ];
}

/** The input samples that are read in order to compute a span of the output. */
export function inputUnder(parts: readonly Part[], input: SoundShape, span: Span): Span[] {
  const placed = placeParts(parts);
  const needed = { ...span };
  for (const join of joinsBetween(placed, input)) {
    if (!overlaps(join, span)) continue;
    const [before, after] = contextAround(join, input);
    needed.start = Math.min(needed.start, before.start);
    needed.end = Math.max(needed.end, after.end);
  }
  return placed.flatMap((each) => {
    const { start, end } = intersect(each, needed);
    if (each.part.from !== 'input' || start >= end) return [];
    const shift = each.part.start - each.start;
    return [{ start: start + shift, end: end + shift }];
  });
}

function attached(name: string, reader: SoundReader): SoundReader {
  const sound = reader.attachments?.[name];
  if (!sound) throw new InputError(`The pasted sound “${name}” is missing. Paste it again.`);
  return resampled(withChannels(sound, reader.channelCount), sound.sampleRate / reader.sampleRate);
}

/** The `count` samples that would follow `past`, never higher than it was. */
function continuation(past: Float32Array, count: number): Float32Array {
  const peak = samplePeak(past);
  const order = Math.min(Math.floor(past.length / 3), HIGHEST_ORDER);
  if (count === 0 || peak === 0 || order === 0) return new Float32Array(count);
  const known = Float64Array.from(past);
  const predicted = Float32Array.from(extrapolate(burg(known, order), known, count));
  return predicted.map((sample) => Math.min(Math.max(sample, -peak), peak));
}

/** The samples of a join, from those that lie before and after the cut. */
function crossFade(join: Join, before: Float32Array, after: Float32Array): Float32Array {
  const [early, late] = [join.left.end - join.start, join.end - join.right.start];
  const outgoing = [...before.subarray(before.length - early), ...continuation(before, late)];
  const leadIn = continuation(after.slice().reverse(), early).reverse();
  const incoming = [...leadIn, ...after.subarray(0, late)];
  return Float32Array.from(outgoing, (sample, index) => {
    const weight = raisedCosine((index + 0.5) / outgoing.length);
    return (1 - weight) * sample + weight * incoming[index];
  });
}

/** The whole output, with its cross-fades. Attachments come from `reader`, and pass through. */
export function partsReader(parts: readonly Part[], reader: SoundReader): SoundReader {
  const placed = placeParts(parts);
  const joins = joinsBetween(placed, reader);

  function copy(channel: number, span: Span, out: Float32Array): Float32Array {
    out.fill(0);
    for (const each of placed) {
      const { part } = each;
      const { start, end } = intersect(each, span);
      if (start >= end || part.from === 'silence') continue;
      const into = out.subarray(start - span.start, end - span.start);
      if (part.from === 'input') reader.read(channel, part.start + start - each.start, into);
      else attached(part.name, reader).read(channel, start - each.start, into);
    }
    return out;
  }

  // A join reads more than it writes, so without this a stack of them would multiply the reading.
  const faded = joins.map((): (Float32Array | undefined)[] => []);
  function joinSamples(index: number, channel: number): Float32Array {
    const known = faded[index][channel];
    if (known) return known;
    const [before, after] = contextAround(joins[index], reader).map((span) =>
      copy(channel, span, new Float32Array(span.end - span.start)),
    );
    return (faded[index][channel] = crossFade(joins[index], before, after));
  }

  return {
    sampleRate: reader.sampleRate,
    channelCount: reader.channelCount,
    length: placed.at(-1)?.end ?? 0,
    attachments: reader.attachments,
    read(channel, first, out) {
      const span = { start: first, end: first + out.length };
      copy(channel, span, out);
      joins.forEach((join, index) => {
        const { start, end } = intersect(join, span);
        if (start >= end) return;
        const samples = joinSamples(index, channel);
        out.set(samples.subarray(start - join.start, end - join.start), start - first);
      });
    },
  };
}
