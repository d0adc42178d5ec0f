import { checkSettings } from './check-settings.ts';
import { shapeOfResult, type SoundDocument } from './document.ts';
import { checkArrayRecipe } from './edits/check-array.ts';
import { checkSize } from '../formats/size-limit.ts';

/** Throws an `InputError` for a document that has no result. */
export function checkDocument(document: SoundDocument): void {
  checkSettings(document.settings);
  checkArrayRecipe(document);
  checkSize(shapeOfResult(document));
}
