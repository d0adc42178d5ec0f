import type { SoundDocument } from '../../../document/document.ts';
import type { Edit } from '../../../document/edits/edit.ts';
import { boundsOf, type Bounds } from '../../../document/edits/region.ts';
import { outlineBounds, shiftBounds } from '../../../document/edits/regions/outline.ts';
import { extentsIn } from '../../pictures/edit-extent.ts';
import { secondsAt } from '../../pictures/view.ts';
import { useCursor } from '../../stores/cursor.ts';
import { insertEdit, replaceEdit, useDocument } from '../../stores/document.ts';
import { findEdit } from '../../stores/edit-list.ts';
import { useTransport } from '../../stores/transport.ts';
import { useView } from '../../stores/view.ts';
import { eraseSelection } from './apply.ts';
import { currentEdits, place } from './move.ts';
import { onPlacesLost, outlineOf, regionOf, useSelection, type Selection } from './selection.ts';
import { warn } from './warn.ts';

/** The clipboard holds no sound: it holds a place, and the edits that had been made by then. */
interface Clipboard {
  selection: Selection;
  channel: number | null;
  earlier: Set<Edit['id']>;
  /** The erasure that stands for the selection until it is pasted. */
  cut?: Edit['id'];
}

let clipboard: Clipboard | null = null;

function remember(channel: number | null, cut?: Edit['id']): void {
  const earlier = new Set(currentEdits().map(({ id }) => id));
  clipboard = { selection: useSelection.getState(), channel, earlier, cut };
}

export function copySelection(): void {
  if (regionOf()) remember(useView.getState().channel);
}

export function cutSelection(): void {
  if (!regionOf()) return;
  eraseSelection();
  remember(useView.getState().channel, currentEdits().at(-1)?.id);
}

function overlap(a: Bounds, b: Bounds): boolean {
  const inTime = a.startSeconds < b.endSeconds && b.startSeconds < a.endSeconds;
  return inTime && a.lowHz < b.highHz && b.lowHz < a.highHz;
}

/**
 * Where in the list a paste finds its source as it was copied: ahead of the first edit that has
 * changed it since. Null if the edits from there on would then change the pasted sound too.
 */
function indexForPaste(
  document: SoundDocument,
  earlier: Set<Edit['id']>,
  from: Bounds,
  to: Bounds,
): number | null {
  const { edits } = document;
  const extentOf = extentsIn(document);
  const changes = (edit: Edit, bounds: Bounds): boolean =>
    edit.enabled &&
    (overlap(extentOf(edit), bounds) ||
      (edit.kind === 'copy' && edit.removal > 0 && overlap(boundsOf(edit.region), bounds)));
  const index = edits.findIndex((edit) => !earlier.has(edit.id) && changes(edit, from));
  if (index < 0) return edits.length;
  return edits.slice(index).some((edit) => changes(edit, to)) ? null : index;
}

/** Pastes at the same frequencies. Without a time, that is the pointer's, or else the playhead's. */
export function paste(atSeconds?: number): void {
  const { document } = useDocument.getState();
  const outline = clipboard && outlineOf(clipboard.selection);
  if (!clipboard || !outline || !document) {
    warn('There is nothing to paste. Select something, and copy or cut it first.');
    return;
  }
  const { cursor } = useCursor.getState();
  const at =
    atSeconds ??
    (cursor ? secondsAt(useView.getState(), cursor.x) : useTransport.getState().seconds);
  const from = outlineBounds(outline);
  const by = { seconds: at - from.startSeconds, hertz: 0 };
  const { selection, channel, earlier } = clipboard;
  const cut = findEdit(clipboard.cut ?? null, document.edits);
  if (cut?.enabled) {
    // The source is gone, so further pastes take the sound from where it has landed.
    if (place(selection, by, { removal: 1, channel }, (edit) => replaceEdit(cut, edit))) {
      remember(channel);
    }
    return;
  }
  const index = indexForPaste(document, earlier, from, shiftBounds(from, by));
  const put = (edit: Edit): boolean => insertEdit(edit, index ?? document.edits.length);
  if (place(selection, by, { removal: 0, channel }, put) && index === null) {
    warn(
      'The source has been edited since you copied it, and was pasted as it is now. For the earlier sound, undo those edits and paste first.',
    );
  }
}

onPlacesLost(() => (clipboard = null));
