import { readerOf, type Sound } from '../../dsp/sound.ts';
import { findProblems } from '../problems/find.ts';
import type { Problem } from '../problems/problem.ts';
import { checkSound } from './checks.ts';

/** Lists the clicks, dropouts, clipped spans and hum of a sound, as `phasebrush inspect` does. */
export function inspect(sound: Sound): { findings: Problem[] } {
  checkSound(sound);
  return { findings: findProblems(readerOf(sound)) };
}
