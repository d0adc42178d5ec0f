import { kindOf, type Edit } from '../../../document/edits/edit.ts';

/** One kind of edit serves copying, moving and the clone stamp; the list says which it was. */
export function kindName(edit: Edit): string {
  if (edit.kind === 'copy' && edit.removal === 1) return 'Move';
  if (edit.kind === 'copy' && edit.anchor === 'destination') return 'Clone';
  return kindOf(edit).label;
}

export function editName(edit: Edit): string {
  return edit.name || kindName(edit);
}
