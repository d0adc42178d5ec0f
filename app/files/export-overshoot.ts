import { create } from 'zustand';
import { toDb } from '../../dsp/decibels.ts';
import { countClipped, peakOf } from '../../formats/audio/clipping.ts';
import type { Sound } from '../../dsp/sound.ts';
import { inPieces } from '../engine/in-pieces.ts';

export interface Overshoot {
  /** Samples beyond full scale, over all channels. */
  samples: number;
  peakDb: number;
  /** Brings the peak just under full scale. */
  safeGainDb: number;
}

export type Remedy = 'lower' | 'float' | 'clip';

interface OvershootQuestion extends Overshoot {
  answer(remedy: Remedy): void;
}

/** What an export is waiting to be told. */
export const useOvershoot = create<{ question: OvershootQuestion | null }>(() => ({
  question: null,
}));

const SAFE_PEAK_DB = -0.1;

/** Null if the sound stays within full scale. */
export async function findOvershoot(sound: Sound): Promise<Overshoot | null> {
  let samples = 0;
  let peak = 0;
  for (const channel of sound.channels) {
    await inPieces(channel, (piece) => {
      const piecePeak = peakOf(piece);
      peak = Math.max(peak, piecePeak);
      if (piecePeak > 1) samples += countClipped({ ...sound, channels: [piece] });
    });
  }
  const peakDb = toDb(peak);
  return samples === 0 ? null : { samples, peakDb, safeGainDb: SAFE_PEAK_DB - peakDb };
}

export function askForRemedy(overshoot: Overshoot, signal: AbortSignal): Promise<Remedy> {
  return new Promise<Remedy>((answer, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
    useOvershoot.setState({ question: { ...overshoot, answer } });
  }).finally(() => useOvershoot.setState({ question: null }));
}
