import type { Span } from '../../dsp/sound.ts';
import { intersect } from '../../dsp/spans.ts';

/** Anything that holds samples, named by its content. */
export interface Origin {
  key: string;
}

/** Samples `start` to `end` of a track are those of an origin's channel from `start + shift` on. */
export interface Fragment<O extends Origin = Origin> extends Span {
  origin: O;
  channel: number;
  shift: number;
}

/** One channel of a sound, as sorted fragments that do not overlap. */
export type Track<O extends Origin = Origin> = readonly Fragment<O>[];

/** The position of the first fragment that ends after a sample. */
function indexAfter(track: Track, sample: number): number {
  let [low, high] = [0, track.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (track[middle].end > sample) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function sliceTrack<O extends Origin>(track: Track<O>, span: Span): Fragment<O>[] {
  const slice: Fragment<O>[] = [];
  if (span.start >= span.end) return slice;
  for (let at = indexAfter(track, span.start); track[at]?.start < span.end; at++) {
    const fragment = track[at];
    const isWhole = span.start <= fragment.start && fragment.end <= span.end;
    slice.push(isWhole ? fragment : { ...fragment, ...intersect(fragment, span) });
  }
  return slice;
}

/** The track with these fragments, which are sorted, in place of what lay there. */
export function overlay<O extends Origin>(track: Track<O>, above: Track<O>): Track<O> {
  let reached = 0;
  const runs = above.flatMap((fragment) => {
    const gap = sliceTrack(track, { start: reached, end: fragment.start });
    reached = fragment.end;
    return [gap, [fragment]];
  });
  return runs.flat().concat(sliceTrack(track, { start: reached, end: Infinity }));
}

export function moveTrack<O extends Origin>(track: Track<O>, by: number): Fragment<O>[] {
  return track.map((fragment) => {
    const { start, end, shift } = fragment;
    return { ...fragment, start: start + by, end: end + by, shift: shift - by };
  });
}

/** The parts of `wanted` in which `held` has other samples, or none. */
export function missingFrom<O extends Origin>(held: Track, wanted: Track<O>): Fragment<O>[] {
  const missing: Fragment<O>[] = [];
  for (const fragment of wanted) {
    let start = fragment.start;
    for (const own of sliceTrack(held, fragment)) {
      const isSame =
        own.origin.key === fragment.origin.key &&
        own.channel === fragment.channel &&
        own.shift === fragment.shift;
      if (!isSame) continue;
      if (start < own.start) missing.push({ ...fragment, start, end: own.start });
      start = own.end;
    }
    if (start < fragment.end) missing.push({ ...fragment, start });
  }
  return missing;
}

/** A text that two tracks share only if they have the same samples. */
export function layoutOf(track: Track): string {
  return track
    .map(({ origin, channel, start, end, shift }) => [origin.key, channel, start, end, shift])
    .join(' ');
}
