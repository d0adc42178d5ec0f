import { tickStep, ticks } from 'd3';
import { xOf, yOf, type View } from './view.ts';

export interface Tick {
  /** From 0 at the left or bottom to 1. */
  position: number;
  label: string;
}

const TIME_GAP_PX = 80;
const FREQUENCY_GAP_PX = 24;
const CLOCK_STEPS = [15, 30, 60, 120, 300, 600, 900, 1800, 3600];

/** Round times: in seconds within the first minute, and as minutes and seconds past it. */
export function timeTicks(view: View, width: number): Tick[] {
  const { startSeconds, endSeconds } = view.viewport;
  const count = Math.max(width / TIME_GAP_PX, 1);
  let step = tickStep(startSeconds, endSeconds, count);
  if (step > 10) {
    const least = (endSeconds - startSeconds) / count;
    step = CLOCK_STEPS.find((seconds) => seconds >= least) ?? step;
  }
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const result: Tick[] = [];
  for (let order = Math.ceil(startSeconds / step); order * step <= endSeconds; order++) {
    const seconds = Number((order * step).toFixed(decimals));
    const inMinute = (seconds % 60).toFixed(decimals).replace(/^\d(?!\d)/, '0$&');
    const clock = `${Math.floor(seconds / 60)}:${inMinute}`;
    const label = endSeconds > 60 ? clock : `${seconds.toFixed(decimals)} s`;
    result.push({ position: xOf(view, seconds), label });
  }
  return result;
}

/** Round frequencies that keep their distance on any scale; the roundest are placed first. */
export function frequencyTicks(view: View, height: number): Tick[] {
  const { lowHz, highHz } = view.viewport;
  const wide = view.scale !== 'linear' && highHz > 8 * lowHz;
  const decades = [1e5, 1e4, 1e3, 100, 10];
  const candidates = wide
    ? [0, ...[1, 2, 5, 3, 7, 1.5].flatMap((digit) => decades.map((decade) => digit * decade))]
    : ticks(lowHz, highHz, height / (1.5 * FREQUENCY_GAP_PX));
  const result: Tick[] = [];
  for (const hertz of candidates) {
    if (hertz < lowHz || hertz > highHz) continue;
    const position = yOf(view, hertz);
    const gapPx = wide ? FREQUENCY_GAP_PX : FREQUENCY_GAP_PX / 2;
    if (result.some((tick) => Math.abs(tick.position - position) * height < gapPx)) continue;
    const inKilohertz = hertz >= 1000 && highHz - lowHz > 2000;
    result.push({ position, label: inKilohertz ? `${hertz / 1000}k` : String(hertz) });
  }
  return result;
}
