import { kindOf, type Edit } from '../../../document/edits/edit.ts';

/** One kind serves copying, moving and the clone stamp, and one both fades. This says which. */
export function kindName(edit: Edit): string {
  if (edit.kind === 'copy' && edit.removal === 1) return 'Move';
  if (edit.kind === 'copy' && edit.anchor === 'destination') return 'Clone';
  if (edit.kind === 'fade') return `Fade ${edit.direction}`;
  return kindOf(edit).label;
}

export function editName(edit: Edit): string {
  return edit.name || kindName(edit);
}
