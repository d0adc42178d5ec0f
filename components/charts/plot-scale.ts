import { ticks } from 'd3';
import type { Range } from './series.ts';

/** From values to pixels. One of d3's scales will do, but those bring its colours and formats along. */
export interface Scale {
  (value: number): number;
  invert(pixels: number): number;
  range(): readonly number[];
  ticks(count: number): number[];
}

function carry(value: number, [from, to]: Range, [start, end]: Range): number {
  const share = from === to ? 0.5 : (value - from) / (to - from);
  return start + Math.min(Math.max(share, 0), 1) * (end - start);
}

/** A linear scale that holds what lies outside the plot at its edge. */
export function plotScale(values: Range, pixels: Range): Scale {
  return Object.assign((value: number) => carry(value, values, pixels), {
    invert: (place: number) => carry(place, pixels, values),
    range: () => pixels,
    ticks: (count: number) => ticks(values[0], values[1], count),
  });
}
