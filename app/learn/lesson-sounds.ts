import { openingOf } from '../../experiments/lessons/opening.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { Sound } from '../../dsp/sound.ts';
import { RECORDINGS, SIGNALS } from '../samples.ts';
import { useDocument } from '../stores/document.ts';

export const SAMPLES = [...RECORDINGS, ...SIGNALS];
export const OWN_SOUND = 'Sound in Edit';

/** The opening of a sample, or for `OWN_SOUND` of the open document's source. */
export async function loadLessonSound(
  choice: string,
  mostSeconds: number,
): Promise<{ name: string; sound: Sound }> {
  const sample = SAMPLES.find(({ name }) => name === choice);
  if (sample) return { name: choice, sound: openingOf((await sample.load()).sound, mostSeconds) };
  const { name, document } = useDocument.getState();
  if (!document) throw new InputError('Open a sound first, or choose a sample.');
  return { name: `${name} (excerpt)`, sound: openingOf(document.source, mostSeconds) };
}
