import { InputError } from '../../dsp/input-error.ts';
import type { SoundShape } from '../../dsp/sound.ts';
import { isTimeline, isWaveform, kindOf, type Edit } from './edit.ts';
import { resultShape, shapeAfter } from './layout.ts';

/**
 * Throws an `InputError` for the first edit that does not fit the sound that reaches it. Solos are
 * ignored, so that ending one cannot fail. A spectral edit may lie anywhere, as a stroke can run
 * off the picture.
 */
export function checkEdits(source: SoundShape, edits: readonly Edit[]): void {
  let shape = source;
  for (const edit of edits) {
    if (!edit.enabled) continue;
    if (isWaveform(edit)) kindOf(edit).check?.(edit, shape);
    if (isTimeline(edit)) {
      if (edit.channel !== null) {
        const { label } = kindOf(edit);
        throw new InputError(`“${label}” moves all channels together. It cannot apply to one.`);
      }
      kindOf(edit).check(edit, shape);
    }
    shape = shapeAfter(shape, edit);
  }
  if (shape.length > 0 && resultShape(source, edits).length === 0) {
    throw new InputError('The solo would leave no sound, as only a mix is kept. Solo that too.');
  }
}
