import type { CopyEdit } from '../../dsp/edits/copy.ts';
import type { Edit } from '../../dsp/edits/edit.ts';
import { outlineBounds, shiftBounds, type Point } from '../../dsp/edits/regions/outline.ts';
import { secondsAt } from '../pictures/view.ts';
import { useCursor } from '../stores/cursor.ts';
import { addEdit, replaceEdit, useDocument } from '../stores/document.ts';
import { useTransport } from '../stores/transport.ts';
import { useView } from '../stores/view.ts';
import { eraseSelection } from './apply.ts';
import {
  checkWithinSound,
  outlineOf,
  regionOf,
  sum,
  useSelection,
  type Selection,
} from './selection.ts';
import { warn, withdrawWarning } from './warn.ts';

/** For each copy, the selection that it was made from. */
const origins = new WeakMap<Edit, Selection>();

/** `cut` is the erasure that stands for the selection until it is pasted. */
let clipboard: { selection: Selection; channel: number | null; cut?: Edit } | null = null;

function currentEdits(): readonly Edit[] {
  return useDocument.getState().document?.edits ?? [];
}

function offsetAfter(origin: Selection, { shiftSeconds, shiftHz }: CopyEdit): Point {
  return sum(origin.offset, { seconds: shiftSeconds, hertz: shiftHz });
}

/** Makes the edit, as a new one or in the place of `old`, and selects where it lands. */
function place(
  origin: Selection,
  by: Point,
  { removal, channel }: Pick<CopyEdit, 'removal' | 'channel'>,
  old?: Edit,
): boolean {
  const region = regionOf(origin);
  const outline = outlineOf(origin);
  if (!region || !outline) return false;
  if (!checkWithinSound(shiftBounds(outlineBounds(outline), by), 'It would land')) return false;
  const shift = {
    shiftSeconds: Number(by.seconds.toFixed(6)),
    shiftHz: Number(by.hertz.toFixed(2)),
  };
  const edit: CopyEdit = {
    kind: 'copy',
    enabled: true,
    channel,
    region,
    anchor: 'source',
    ...shift,
    removal,
  };
  withdrawWarning();
  origins.set(edit, origin);
  if (old) replaceEdit(old, edit);
  else addEdit(edit);
  useSelection.setState({ ...origin, offset: offsetAfter(origin, edit), draft: null });
  return true;
}

/** Moves or copies the selected sound. Moving it on adjusts the same edit, and uncovers what it lay on. */
export function shiftSelection(by: Point, how: 'move' | 'copy'): boolean {
  const selection = useSelection.getState();
  if (selection.drawn && by.seconds === 0 && by.hertz === 0) {
    warn('Both offsets are 0, so nothing was changed. Give one in time or frequency.');
    return false;
  }
  const { channel } = useView.getState();
  const last = currentEdits().at(-1);
  const origin = last && origins.get(last);
  if (how === 'move' && origin && last.kind === 'copy' && last.channel === channel) {
    const landed = outlineOf({ ...origin, offset: offsetAfter(origin, last) });
    if (JSON.stringify(landed) === JSON.stringify(outlineOf(selection))) {
      const total = sum({ seconds: last.shiftSeconds, hertz: last.shiftHz }, by);
      return place({ ...selection, offset: origin.offset }, total, last, last);
    }
  }
  return place(selection, by, { removal: how === 'move' ? 1 : 0, channel });
}

export function copySelection(): void {
  if (regionOf())
    clipboard = { selection: useSelection.getState(), channel: useView.getState().channel };
}

export function cutSelection(): void {
  if (!regionOf()) return;
  eraseSelection();
  clipboard = {
    selection: useSelection.getState(),
    channel: useView.getState().channel,
    cut: currentEdits().at(-1),
  };
}

/** Pastes at the same frequencies, from the pointer on if it is over a picture, or else the playhead. */
export function paste(): void {
  const outline = clipboard && outlineOf(clipboard.selection);
  if (!clipboard || !outline) {
    warn('There is nothing to paste. Select something, and copy or cut it first.');
    return;
  }
  const { cursor } = useCursor.getState();
  const at = cursor ? secondsAt(useView.getState(), cursor.x) : useTransport.getState().seconds;
  const by = { seconds: at - outlineBounds(outline).startSeconds, hertz: 0 };
  const { selection, channel } = clipboard;
  const cut = currentEdits().find((edit) => edit === clipboard?.cut);
  const placed = place(selection, by, { removal: cut ? 1 : 0, channel }, cut);
  // The source is gone, so further pastes take the sound from where it has landed.
  if (placed && cut) clipboard = { selection: useSelection.getState(), channel };
}

// The outline goes back and forth with the sound when a copy is undone and redone.
useDocument.subscribe(({ document }, { document: before }) => {
  if (document?.source !== before?.source) clipboard = null;
  const [now, then] = [document?.edits.at(-1), before?.edits.at(-1)];
  if (now === then) return;
  const { drawn } = useSelection.getState();
  const [arrived, left] = [now && origins.get(now), then && origins.get(then)];
  if (now?.kind === 'copy' && arrived?.drawn === drawn) {
    useSelection.setState({ offset: offsetAfter(arrived, now) });
  } else if (then && left?.drawn === drawn && !document?.edits.includes(then)) {
    useSelection.setState({ offset: left.offset });
  }
});
