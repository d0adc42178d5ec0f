import { Headphones, Trash2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { toggleSolo } from '../../../app/edit/list.ts';
import { replaceEdit } from '../../../app/stores/document.ts';
import { chooseEdit, hoverEdit } from '../../../app/stores/edit-list.ts';
import type { Edit } from '../../../document/edits/edit.ts';
import { bringIntoView } from './bring-into-view.ts';
import { editName } from './edit-name.ts';
import styles from './EditsSection.module.css';

interface EditRowProps {
  edit: Edit;
  number: number;
  /** Of all edits, whether they have a row or not. */
  count: number;
  /** How many rows just above it are left out. */
  rowsSkipped: number;
  place: string;
  /** Empty for all channels. */
  channel: string;
  /** The name that the rows' radio buttons share, which gives them the arrow keys. */
  group: string;
  isChosen: boolean;
  /** False while it is switched off, or left out by another's solo. */
  isHeard: boolean;
  /** Its part in a drag: the row that is held, or the one that this would land above or below. */
  drag?: 'held' | 'above' | 'below';
}

/**
 * There can be many, so a row takes its help from plain titles, and only the chosen one's
 * buttons are stops for the Tab key.
 */
export const EditRow = memo(function EditRow(props: EditRowProps): ReactNode {
  const { edit, number, count, rowsSkipped, place, channel, group, isChosen, isHeard, drag } =
    props;
  const name = channel ? `${editName(edit)} · ${channel}` : editName(edit);
  const tabIndex = isChosen ? 0 : -1;
  return (
    <li
      className={styles.row}
      style={{ marginTop: `calc(${rowsSkipped} * var(--row-height))` }}
      aria-posinset={count - number + 1}
      aria-setsize={count}
      data-off={!edit.enabled || undefined}
      data-unheard={!isHeard || undefined}
      data-drag={drag}
      onPointerEnter={() => hoverEdit(edit)}
    >
      <span className={styles.grip} data-grip title="Drag to reorder, or press Alt+↑ and Alt+↓" />
      <input
        type="checkbox"
        aria-label={`Apply edit ${number}`}
        title="Switch this edit off or on"
        tabIndex={tabIndex}
        checked={edit.enabled}
        onChange={({ target }) => replaceEdit(edit, { ...edit, enabled: target.checked })}
      />
      <label className={styles.entry} title={`${name}, ${place}. Click to adjust it.`}>
        <input
          type="radio"
          name={group}
          checked={isChosen}
          onClick={() => isChosen && chooseEdit(null)}
          onChange={() => {
            chooseEdit(edit);
            bringIntoView(edit);
          }}
        />
        <span>{name}</span> <small>{place}</small>
      </label>
      <button
        type="button"
        className={styles.solo}
        aria-label={`Solo edit ${number}`}
        aria-pressed={Boolean(edit.solo)}
        title="Hear only the soloed edits (S)"
        tabIndex={tabIndex}
        onClick={() => toggleSolo(edit)}
      >
        <Headphones size={14} strokeWidth={1.75} aria-hidden />
      </button>
      <button
        type="button"
        className={styles.delete}
        aria-label={`Delete edit ${number}`}
        title="Delete this edit"
        tabIndex={tabIndex}
        onClick={() => replaceEdit(edit, null)}
      >
        <Trash2 size={14} strokeWidth={1.75} aria-hidden />
      </button>
    </li>
  );
});
