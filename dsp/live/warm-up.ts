import { fillRandomPhase } from '../random.ts';
import { LIVE_METHODS } from './controls.ts';
import { LivePath } from './live-path.ts';

/** Long enough for a switch of method to finish. */
const SAMPLES_PER_METHOD = 8192;

/** Runs every method and effect on a spare path, so that all is compiled before sound flows. */
export function warmUp(sampleRate: number): void {
  const path = new LivePath(sampleRate, { now: () => 0 });
  const noise = new Float32Array(SAMPLES_PER_METHOD);
  const output = new Float32Array(SAMPLES_PER_METHOD);
  fillRandomPhase(1, noise);
  LIVE_METHODS.forEach((method, index) => {
    path.update({
      method,
      semitones: index % 3,
      freeze: index === 2,
      mix: index % 2 === 0 ? 'plain' : 'magnitudes',
      filter: [100, 1000].map((hz) => ({ hz, db: -index })),
    });
    path.process(noise, output);
  });
}
