import { Peaks } from '../../dsp/playback/peaks.ts';
import type { Sound } from '../../dsp/sound.ts';
import { onSamplesChanged } from '../engine/rebuild.ts';

const COLUMN_COUNT = 4096;
/** A few milliseconds of work. */
const SAMPLES_PER_SLICE = 3_000_000;
const REDRAW_MILLISECONDS = 120;
/** A longer sound is rebuilt for many seconds on end, and its outline hardly moves meanwhile. */
const LONG_SECONDS = 60;
const LONG_PAUSE_MILLISECONDS = 1000;
/** Below this level a sound is no longer enlarged to fill the height. */
const SMALLEST_FULL_HEIGHT = 0.01;

/**
 * Hands `draw` the upper and lower outline of the result, within ±1 and in fresh arrays,
 * at first and whenever its samples change. Returns a function that stops this.
 */
export function watchResultPeaks(
  result: Sound,
  durationSeconds: number,
  draw: (outlines: Float32Array[]) => void,
): () => void {
  const peaks = new Peaks(result, Math.round(durationSeconds * result.sampleRate), COLUMN_COUNT);
  // It never shrinks, so that erasing the loudest part does not make the rest look louder.
  let fullHeight = SMALLEST_FULL_HEIGHT;
  const pause = durationSeconds > LONG_SECONDS ? LONG_PAUSE_MILLISECONDS : REDRAW_MILLISECONDS;
  let drawnAt = performance.now();
  let timer: number | undefined;

  function work(): void {
    const done = peaks.update(SAMPLES_PER_SLICE);
    timer = done ? undefined : window.setTimeout(work);
    if (!done && performance.now() - drawnAt < REDRAW_MILLISECONDS) return;
    fullHeight = Math.max(fullHeight, Math.max(...peaks.highs), -Math.min(...peaks.lows));
    draw([peaks.highs, peaks.lows].map((outline) => outline.map((peak) => peak / fullHeight)));
    drawnAt = performance.now();
  }

  const unsubscribe = onSamplesChanged((span) => {
    peaks.invalidate(span);
    timer ??= window.setTimeout(work, pause);
  });
  work();
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
