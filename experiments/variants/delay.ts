import { ALGORITHMS, parametersOf } from '../../dsp/retrieval/algorithms.ts';
import type { Settings } from '../../document/settings.ts';
import { gridOf } from '../../dsp/transform/grid.ts';

/**
 * How late a sample comes out in real time: one window, and a hop for each frame of look-ahead.
 * Null for an algorithm that needs the whole sound.
 */
export function delaySeconds(settings: Settings, sampleRate: number): number | null {
  if (!ALGORITHMS[settings.algorithm].createStream || settings.melBands !== undefined) return null;
  const { windowLength, hop } = gridOf(settings);
  return (windowLength + parametersOf(settings).lookahead * hop) / sampleRate;
}
