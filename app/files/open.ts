import { create } from 'zustand';
import type { Edit } from '../../dsp/edits/edit.ts';
import type { DecodedSound } from '../../dsp/formats/wav-reader.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { prepareCopy, storeSound } from '../engine/store-sound.ts';
import { addEdit, openDocument, useDocument } from '../stores/document.ts';
import { dismiss, notify, useNotices } from '../stores/notices.ts';
import { decodeFile } from './decode.ts';

/** The name of the sound that is on its way, if one is. */
export const useOpening = create<{ name: string | null }>(() => ({ name: null }));

let newestRequest = 0;
let shownRequest = 0;
/** What was said of the last file, which the next one makes obsolete. */
let remarks: string[] = [];

/** Opens what `load` gives, unless a later request has opened first. A failure changes nothing. */
export async function openSound(
  name: string,
  load: () => Promise<DecodedSound & { edits?: Edit[] }>,
): Promise<void> {
  const request = ++newestRequest;
  useOpening.setState({ name });
  try {
    const { sound, warnings, edits = [] } = await load();
    await Promise.all([storeSound(sound), prepareCopy(sound)]);
    if (request < shownRequest) return;
    shownRequest = request;
    offerWayBack();
    openDocument(name, sound);
    edits.forEach(addEdit);
    remark(
      'warning',
      warnings.map((warning) => `“${name}”: ${warning}`),
    );
  } catch (thrown) {
    if (request > shownRequest) remark('error', [`Could not open “${name}”. ${messageOf(thrown)}`]);
  } finally {
    if (request === newestRequest) useOpening.setState({ name: null });
  }
}

export function openFile(file: File): Promise<void> {
  return openSound(file.name, () => decodeFile(file));
}

function remark(severity: 'warning' | 'error', texts: string[]): void {
  for (const { id, text } of useNotices.getState().notices) {
    if (remarks.includes(text)) dismiss(id);
  }
  remarks = texts;
  for (const text of texts) notify(severity, text);
}

/** A stray drop or click must not cost the user their edits. */
function offerWayBack(): void {
  const closed = useDocument.getState();
  const count = closed.document?.edits.length ?? 0;
  if (count === 0) return;
  notify('info', `Closed “${closed.name}” with ${count} ${count === 1 ? 'edit' : 'edits'}.`, {
    label: 'Go back',
    run() {
      offerWayBack();
      useDocument.setState(closed);
    },
  });
}
