import type { Edit } from '../../document/edits/edit.ts';
import { conversionsForMix } from '../../document/edits/mix-partner.ts';
import { fileMixEdit } from '../../document/edits/mix.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { shapeOf } from '../../dsp/sound.ts';
import { storeSound } from '../engine/store-sound.ts';
import { decodeFile } from '../files/decode.ts';
import { addEdit, addEditWithSound, replaceEdit, useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';

/** The newest edit of a kind that is switched on. */
export function latestEdit<Kind extends Edit['kind']>(
  edits: readonly Edit[],
  kind: Kind,
): Extract<Edit, { kind: Kind }> | undefined {
  const ofKind = edits.filter((edit): edit is Extract<Edit, { kind: Kind }> => edit.kind === kind);
  return ofKind.filter(({ enabled }) => enabled).at(-1);
}

/** Adds an edit, changes it, or with null deletes it, as one step of the history. */
export function putEdit(old: Edit | undefined, edit: Edit | null): void {
  if (old) replaceEdit(old, edit);
  else if (edit) addEdit(edit);
}

/** Attaches a file to the document and mixes it in. */
export async function mixFile(file: File): Promise<void> {
  const source = useDocument.getState().document?.source;
  try {
    const { sound, warnings } = await decodeFile(file);
    await storeSound(sound);
    if (!source || useDocument.getState().document?.source !== source) return;
    if (!addEditWithSound(sound, file.name, (name) => fileMixEdit(name, sound))) return;
    for (const warning of warnings) notify('warning', `“${file.name}”: ${warning}`);
    const conversions = conversionsForMix(shapeOf(source), shapeOf(sound));
    if (conversions.length > 0) notify('info', `“${file.name}”: ${conversions.join(' ')}`);
  } catch (thrown) {
    notify('error', `Could not mix in “${file.name}”. ${messageOf(thrown)}`);
  }
}
