import { burg, residual } from '../../../dsp/restoration/autoregression.ts';
import {
  atLevelOf,
  joinsOf,
  predictFrom,
  type Surroundings,
} from '../../../dsp/restoration/borrow.ts';
import { dropoutsIn } from '../../../dsp/restoration/dropouts.ts';
import { fillGap } from '../../../dsp/restoration/fill-gap.ts';
import { intactLength } from '../../../dsp/restoration/intact.ts';
import { shiftToSimilar } from '../../../dsp/restoration/similar-passage.ts';
import { readerOf, readSpan, type SoundReader, type Span } from '../../../dsp/sound.ts';
import { intersect, widen } from '../../../dsp/spans.ts';
import type { Bounds } from '../region.ts';
import { isShort } from './gaps.ts';
import { CONTEXT_SECONDS, SEARCH_SECONDS } from './reach.ts';

/** A longer gap than this borrows nothing. */
const LONGEST_SECONDS = 10;
/** So much sound on each side of a long gap has to match. */
const MATCH_SECONDS = 0.5;
/** A passage stands in for a band of at least three octaves. A narrower one has borders to use. */
const LEAST_BAND_RATIO = 8;
/** Another channel lends if it leaves less than this share of the surroundings unexplained. */
const MOST_UNEXPLAINED = 0.5;
/** A gap with less than this share of its surroundings' power, about its mean, has dropped out. */
const SILENT = 1e-5;
/** A loan may raise the prediction error of a model of this order by this factor. */
const NOISE_ORDER = 64;
const MOST_NOISE = 1.5;
const MOST_CACHED = 16;

/** Samples for a hole; `intact` for a channel that needs none; null if there are none to borrow. */
type Loan = Float64Array | 'intact' | null;

function around(sound: SoundReader, hole: Span, seconds: number): Span {
  const wide = widen(hole, Math.floor(seconds * sound.sampleRate));
  return intersect(wide, { start: 0, end: sound.length });
}

function surroundings(sound: SoundReader, channel: number, hole: Span, span: Span): Surroundings {
  const samples = new Float64Array(readSpan(sound, channel, span));
  return { samples, start: hole.start - span.start, end: hole.end - span.start };
}

function varianceOf(x: Float64Array): number {
  const mean = x.reduce((sum, value) => sum + value, 0) / x.length;
  return x.reduce((sum, value) => sum + (value - mean) ** 2, 0) / x.length || 0;
}

/** Whether a tenth of the gap or more is silent, as a gap that was marked generously is. */
function hasDroppedOut({ samples, start, end }: Surroundings): boolean {
  const count = Math.max(Math.ceil((end - start) / 10), Math.min(end - start, 32));
  const quietest = (from: number, to: number): number => {
    let least = Infinity;
    for (let at = Math.max(from, 0); at + count <= Math.min(to, samples.length); at += count) {
      least = Math.min(least, varianceOf(samples.subarray(at, at + count)));
    }
    return least;
  };
  const sides = Math.min(quietest(start - 4 * count, start), quietest(end, end + 4 * count));
  const usual = Number.isFinite(sides) ? sides : varianceOf(samples);
  return quietest(start, end) < SILENT * usual;
}

/** Whether the sound runs through the gap without a click or an attack. */
function isUnbroken({ samples, start, end }: Surroundings): boolean {
  const from = Math.max(start - 2048, 0);
  return intactLength(samples.subarray(from)) >= Math.min(end, samples.length) - from;
}

/** Whether the sound is harder to predict with the loan taken out, as a steady tone can be. */
function addsNoise(lent: Float64Array, { samples, start, end }: Surroundings): boolean {
  const [from, to] =
    start > samples.length - end ? [start >> 1, start] : [end, (end + samples.length) >> 1];
  const own = samples.subarray(from, to);
  if (own.length < 4 * NOISE_ORDER) return false;
  const errorOf = (x: Float64Array): number => varianceOf(residual(burg(x, NOISE_ORDER), x));
  return errorOf(own.map((sample, n) => sample - lent[from + n])) > MOST_NOISE * errorOf(own);
}

/** What the lender leaves unexplained is predicted, or in a long gap only joined. */
function filledWith(
  lent: Float64Array,
  own: Surroundings,
  short: boolean,
  rate: number,
): Float64Array {
  const rest = own.samples.map((sample, n) => sample - lent[n]);
  const intact = (away: Float64Array): Float64Array => away.subarray(0, intactLength(away));
  const before = intact(rest.slice(0, own.start).reverse()).reverse();
  const after = intact(rest.subarray(own.end));
  const fill = short ? fillGap(before, after, own.end - own.start, rate) : null;
  return (fill ?? joinsOf({ ...own, samples: rest }, rate)).map(
    (sample, n) => sample + lent[own.start + n],
  );
}

function fromOtherChannel(
  sound: SoundReader,
  channel: number,
  hole: Span,
  { short, healsAll }: { short: boolean; healsAll: boolean },
): Loan {
  const span = around(sound, hole, short ? CONTEXT_SECONDS : MATCH_SECONDS);
  const all = Array.from({ length: sound.channelCount }, (_, each) =>
    surroundings(sound, each, hole, span),
  );
  const own = all[channel];
  const dropped = all.map(hasDroppedOut);
  // Where only some channels have dropped out, the others have nothing to heal.
  if (healsAll && !dropped[channel]) return dropped.includes(true) ? 'intact' : null;
  // A burst in both channels is the fault itself. Beside a silence, it is sound that was lost.
  const lenders = all.filter(
    (other, index) =>
      index !== channel && !dropped[index] && (dropped[channel] || isUnbroken(other)),
  );
  const [best] = lenders
    .map(({ samples }) => predictFrom(samples, own, sound.sampleRate))
    .filter(({ unexplained }) => unexplained < MOST_UNEXPLAINED)
    .filter(({ predicted }) => !short || !addsNoise(predicted, own))
    .sort((a, b) => a.unexplained - b.unexplained);
  return best ? filledWith(best.predicted, own, short, sound.sampleRate) : null;
}

/** The search hears the sum of the channels, so that all of them borrow the same passage. */
function fromSimilarPassage(sound: SoundReader, channel: number, hole: Span): Float64Array | null {
  const { sampleRate, channelCount } = sound;
  const span = around(sound, hole, SEARCH_SECONDS);
  const channels = Array.from({ length: channelCount }, (_, each) => readSpan(sound, each, span));
  const excerpt = readerOf({ sampleRate, channels });
  const sum = new Float64Array(excerpt.length);
  for (const samples of channels) for (let n = 0; n < sum.length; n++) sum[n] += samples[n];
  const faults = channels.flatMap((_, each) =>
    dropoutsIn(excerpt, each, { start: 0, end: sum.length }),
  );
  const gap = { start: hole.start - span.start, end: hole.end - span.start };
  const shift = shiftToSimilar(
    sum,
    gap,
    Math.floor(MATCH_SECONDS * sampleRate),
    faults,
    sampleRate,
  );
  if (shift === null) return null;

  const near = around(excerpt, gap, CONTEXT_SECONDS);
  const own = surroundings(excerpt, channel, gap, near);
  const passage = readSpan(excerpt, channel, { start: near.start + shift, end: near.end + shift });
  return filledWith(atLevelOf(new Float64Array(passage), own), own, false, sampleRate);
}

/** Every block and tile under a gap asks for its fill. */
const cache = new Map<string, Loan>();

/**
 * Samples for a hole from another channel, or for a long one from a similar passage.
 * `healsAll` tells that the other channels are being healed too.
 */
export function borrowedFill(
  sound: SoundReader,
  channel: number,
  hole: Span,
  gap: Bounds,
  healsAll: boolean,
): Loan {
  if (gap.endSeconds - gap.startSeconds > LONGEST_SECONDS) return null;
  const key = JSON.stringify([sound.id, channel, hole, gap, healsAll]);
  const known = cache.get(key);
  if (known !== undefined) return known;

  const short = isShort(gap);
  const isWide = gap.highHz >= LEAST_BAND_RATIO * gap.lowHz;
  const fill =
    (sound.channelCount > 1 ? fromOtherChannel(sound, channel, hole, { short, healsAll }) : null) ??
    (!short && isWide ? fromSimilarPassage(sound, channel, hole) : null);
  if (cache.size >= MOST_CACHED) cache.clear();
  if (sound.id !== undefined) cache.set(key, fill);
  return fill;
}
