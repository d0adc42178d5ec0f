import type { CopyEdit } from '../../../document/edits/copy.ts';
import type { Edit } from '../../../document/edits/edit.ts';
import type { Region } from '../../../document/edits/region.ts';
import { outlineBounds, shiftBounds, type Point } from '../../../document/edits/regions/outline.ts';
import { addEdit, replaceEdit, useDocument } from '../../stores/document.ts';
import { useView } from '../../stores/view.ts';
import {
  checkWithinSound,
  outlineOf,
  regionOf,
  sum,
  useSelection,
  type Selection,
} from './selection.ts';
import { warn, withdrawWarning } from './warn.ts';

/** For each copy's region, which outlasts renaming it, the selection that it was made from. */
const origins = new WeakMap<Region, Selection>();

function originOf(edit: Edit | undefined): Selection | undefined {
  return edit?.kind === 'copy' ? origins.get(edit.region) : undefined;
}

export function currentEdits(): readonly Edit[] {
  return useDocument.getState().document?.edits ?? [];
}

function offsetAfter(origin: Selection, { shiftSeconds, shiftHz }: CopyEdit): Point {
  return sum(origin.offset, { seconds: shiftSeconds, hertz: shiftHz });
}

/** Makes the edit, hands it to `put` for a place in the list, and selects where it lands. */
export function place(
  origin: Selection,
  by: Point,
  { removal, channel }: Pick<CopyEdit, 'removal' | 'channel'>,
  put: (edit: Edit) => boolean = addEdit,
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
  origins.set(region, origin);
  if (!put(edit)) return false;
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
  const origin = originOf(last);
  if (how === 'move' && origin && last?.kind === 'copy' && last.channel === channel) {
    const landed = outlineOf({ ...origin, offset: offsetAfter(origin, last) });
    if (JSON.stringify(landed) === JSON.stringify(outlineOf(selection))) {
      const total = sum({ seconds: last.shiftSeconds, hertz: last.shiftHz }, by);
      return place({ ...selection, offset: origin.offset }, total, last, (edit) =>
        replaceEdit(last, edit),
      );
    }
  }
  return place(selection, by, { removal: how === 'move' ? 1 : 0, channel });
}

// The outline goes back and forth with the sound when a copy is undone and redone.
useDocument.subscribe(({ document }, { document: before }) => {
  const [now, then] = [document?.edits.at(-1), before?.edits.at(-1)];
  if (now === then) return;
  const { drawn } = useSelection.getState();
  const [arrived, left] = [originOf(now), originOf(then)];
  if (now?.kind === 'copy' && arrived?.drawn === drawn) {
    useSelection.setState({ offset: offsetAfter(arrived, now) });
  } else if (then && left?.drawn === drawn && !document?.edits.some(({ id }) => id === then.id)) {
    useSelection.setState({ offset: left.offset });
  }
});
