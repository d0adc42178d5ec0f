import type { SoundDocument } from '../../document/document.ts';
import {
  activeEdits,
  isSpectral,
  isTimeline,
  kindOf,
  type Edit,
} from '../../document/edits/edit.ts';
import { removeEdit } from '../../document/edits/timeline/retime.ts';
import { InputError } from '../../dsp/input-error.ts';
import { shapeOf } from '../../dsp/sound.ts';

/** The cuts and insertions alone, which keep the original in step with the variants. */
export function editsOfOriginal({ source, edits }: SoundDocument): Edit[] {
  const setsLength = (edit: Edit): boolean => isSpectral(edit) && 'lengthAfter' in kindOf(edit);
  let kept = activeEdits(edits).filter((edit) => isTimeline(edit) || setsLength(edit));
  try {
    // The times of a cut after a stretch are those of the stretched sound, and have to be rewritten.
    for (let index = kept.length - 1; index >= 0; index--) {
      if (!isTimeline(kept[index])) kept = removeEdit(shapeOf(source), kept, index);
    }
    return kept;
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    return []; // A cut lies in sound that only a mix has added.
  }
}
