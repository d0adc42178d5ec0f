import type { TransformSettings } from '../dsp/transform/settings.ts';
import { InputError } from '../dsp/input-error.ts';
import { shapeOf } from '../dsp/sound.ts';
import { checkSize, SIZE_LIMITS } from '../formats/size-limit.ts';
import { checkSettings } from './check-settings.ts';
import { shapeOfResult, type SoundDocument } from './document.ts';
import { checkArrayRecipe } from './edits/check-array.ts';
import { checkEdits } from './edits/check-edits.ts';
import { shapeAfter } from './edits/layout.ts';
import { isTimeline } from './edits/edit.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

/** Throws an `InputError` for a document that has no result. */
export function checkDocument(document: SoundDocument): void {
  const { settings, edits, attachments = {} } = document;
  checkSettings(settings);
  checkArrayRecipe(document);
  const transforms = new Set<TransformSettings>();
  for (const edit of edits) {
    if (edit.transform) transforms.add(edit.transform);
    if (edit.enabled && edit.kind === 'paste' && !Object.hasOwn(attachments, edit.attachment)) {
      throw new InputError(`The pasted sound “${edit.attachment}” is missing. Paste it again.`);
    }
  }
  for (const transform of transforms) checkSettings({ ...DEFAULT_SETTINGS, ...transform });
  checkEdits(shapeOf(document.source), edits);
  checkSizes(document);
}

/** A later cut does not excuse a sound that is too long, as a step may have to measure all of it. */
function checkSizes(document: SoundDocument): void {
  const most = SIZE_LIMITS[document.source.onDisk ? 'onDisk' : 'inMemory'];
  let shape = shapeOf(document.source);
  const { length } = shape;
  for (const edit of document.edits) {
    if (!edit.enabled) continue;
    if (isTimeline(edit) && shape.length > length) checkSize(shape, most);
    shape = shapeAfter(shape, edit);
  }
  checkSize(shapeOfResult(document), most);
}
