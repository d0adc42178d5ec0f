import type { Sound } from '../dsp/sound.ts';
import { recording } from './corpus.ts';

const RATE = 44100;
export const ENSEMBLES = [
  ['guitar', 'percussion', 'choir'],
  ['piano', 'tabla', 'harmonics'],
  ['bell', 'guitar', 'tabla'],
  ['choir', 'piano', 'percussion'],
  ['speech', 'bell', 'choir'],
  ['guitar', 'piano', 'speech'],
  ['harmonics', 'percussion', 'bell'],
  ['tabla', 'speech', 'harmonics'],
];

/** Three recordings loop at once, so that the sound never pauses and no join falls into silence. */
export function ensemble(seconds: number, names = ENSEMBLES[0]): Sound {
  const parts = names.map((name) => recording(name).channels[0]);
  const sampleAt = (_: number, at: number): number =>
    parts.reduce((total, part) => total + part[at % part.length] / parts.length, 0);
  return { sampleRate: RATE, channels: [new Float32Array(seconds * RATE).map(sampleAt)] };
}
