import { fromScale, toScale, type FrequencyScale } from '../../dsp/frequency-scale.ts';
import { hertzAt, secondsAt, type Place, type View, type Viewport } from './view.ts';

const LOWEST_LOG_HZ = 20;

/** The closest zoom shows this many samples and this many bins. */
const FEWEST_SAMPLES = 16;
const FEWEST_BINS = 8;

/** How far a view can go, and how close. */
export interface Limits {
  seconds: number;
  nyquistHz: number;
  /** The finest that any picture of the sound can have. */
  hertzPerBin: number;
}

function leastSeconds({ nyquistHz }: Limits): number {
  return FEWEST_SAMPLES / (2 * nyquistHz);
}

/** The point under `from` goes to `to`, and the picture grows around it by the zoom factors. */
export interface Move {
  from: Place;
  to?: Place;
  timeZoom?: number;
  frequencyZoom?: number;
}

export function wholeViewport(limits: Limits, scale: FrequencyScale): Viewport {
  return {
    startSeconds: 0,
    endSeconds: Math.max(limits.seconds, Number.EPSILON),
    lowHz: scale === 'log' ? Math.min(LOWEST_LOG_HZ, limits.nyquistHz / 2) : 0,
    highHz: limits.nyquistHz,
  };
}

/** Slides a range inside the limits, and shortens it only if it cannot fit. */
function slideInside(low: number, high: number, least: number, most: number): [number, number] {
  const span = high - low;
  if (span >= most - least) return [least, most];
  if (low < least) return [least, least + span];
  return high > most ? [most - span, most] : [low, high];
}

/** The nearest viewport that lies within the sound. */
export function confine({ viewport, scale }: View, limits: Limits): Viewport {
  const whole = wholeViewport(limits, scale);
  const [startSeconds, endSeconds] = slideInside(
    viewport.startSeconds,
    Math.max(viewport.endSeconds, viewport.startSeconds + leastSeconds(limits)),
    0,
    whole.endSeconds,
  );
  const lowHz = Math.max(viewport.lowHz, whole.lowHz);
  const highHz = Math.min(Math.max(viewport.highHz, lowHz + limits.hertzPerBin), whole.highHz);
  return { startSeconds, endSeconds, lowHz, highHz };
}

/** Zooms and pans, no closer than a few samples and bins, and no further than the whole sound. */
export function moved(view: View, limits: Limits, move: Move): Viewport {
  const { viewport, scale } = view;
  const { from, to = from, timeZoom = 1, frequencyZoom = 1 } = move;
  const whole = wholeViewport(limits, scale);
  const onScale = (hertz: number): number => toScale(scale, hertz);

  const oldSeconds = viewport.endSeconds - viewport.startSeconds;
  const mostTimeZoom = Math.max(1, oldSeconds / leastSeconds(limits));
  const seconds = oldSeconds / Math.min(timeZoom, mostTimeZoom);
  const start = secondsAt(view, from.x) - to.x * seconds;
  const [startSeconds, endSeconds] = slideInside(start, start + seconds, 0, whole.endSeconds);

  const bins = (viewport.highHz - viewport.lowHz) / limits.hertzPerBin;
  const zoom = Math.min(frequencyZoom, Math.max(1, bins / FEWEST_BINS));
  const span = (onScale(viewport.highHz) - onScale(viewport.lowHz)) / zoom;
  const bottom = onScale(hertzAt(view, from.y)) - to.y * span;
  const [least, most] = [onScale(whole.lowHz), onScale(whole.highHz)];
  const [low, high] = slideInside(bottom, bottom + span, least, most);

  // The limits are kept exact, which a round trip through the scale would not do.
  const slack = span * 1e-9;
  return {
    startSeconds,
    endSeconds,
    lowHz: low <= least + slack ? whole.lowHz : fromScale(scale, low),
    highHz: high >= most - slack ? whole.highHz : fromScale(scale, high),
  };
}
