import { InputError } from '../../dsp/input-error.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';
import { findProblems } from '../problems/find.ts';
import type { Problem } from '../problems/problem.ts';
import { checkSamples } from './checks.ts';

/** Lists the clicks, dropouts, clipped spans and hum of a sound, as `phasebrush inspect` does. */
export function inspect(sound: Sound): { findings: Problem[] } {
  sound.channels.forEach(checkSamples);
  const lengths = new Set(sound.channels.map(({ length }) => length));
  if (lengths.size !== 1 || !(sound.sampleRate > 0)) {
    throw new InputError('A sound needs a sample rate, and channels that are all of one length.');
  }
  return { findings: findProblems(readerOf(sound)) };
}
