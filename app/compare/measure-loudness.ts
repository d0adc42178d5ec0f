import { loudnessInSteps } from '../../dsp/metrics/loudness.ts';
import type { Sound } from '../../dsp/sound.ts';
import { takeTurns } from '../engine/in-pieces.ts';

/** `loudnessLufs` for a sound of any length, without holding up the page. */
export async function measureLoudness(sound: Sound, signal?: AbortSignal): Promise<number | null> {
  const steps = loudnessInSteps(sound);
  const pause = takeTurns();
  for (;;) {
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
    await pause();
  }
}
