import type { SoundDocument } from './document.ts';
import type { Edit } from './edits/edit.ts';

/** The name of the further sound that an edit needs, if any. */
export function attachmentOf(edit: Edit): string | undefined {
  if (edit.kind === 'mix') return edit.file?.attachment;
  return 'attachment' in edit ? edit.attachment : undefined;
}

/** An open document keeps the sound of an undone or deleted edit for redo, which is never saved. */
export function withoutUnusedAttachments(document: SoundDocument): SoundDocument {
  const used = new Set(document.edits.map(attachmentOf));
  const kept = Object.entries(document.attachments ?? {}).filter(([name]) => used.has(name));
  return { ...document, attachments: Object.fromEntries(kept) };
}
