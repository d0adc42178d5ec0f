import type { Span } from './sound.ts';

/** The common part of two spans. It is empty, or even backwards, where they have none. */
export function intersect(a: Span, b: Span): Span {
  return { start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) };
}

export function widen({ start, end }: Span, by: number): Span {
  return { start: start - by, end: end + by };
}

export function isEmpty({ start, end }: Span): boolean {
  return !(start < end);
}

/** What the spans cover, as sorted spans that do not touch. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  const sorted = spans.filter((span) => !isEmpty(span)).sort((a, b) => a.start - b.start);
  for (const { start, end } of sorted) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** Cuts a span at the multiples of `size`. */
export function cutSpan(span: Span, size: number): Span[] {
  const cuts: Span[] = [];
  for (let start = span.start; start < span.end;) {
    const end = Math.min((Math.floor(start / size) + 1) * size, span.end);
    cuts.push({ start, end });
    start = end;
  }
  return cuts;
}

/** The shortest span that holds both. */
export function hull(a: Span, b: Span): Span {
  return { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
}
