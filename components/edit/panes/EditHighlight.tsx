import type { ReactNode } from 'react';
import { extentsIn } from '../../../app/pictures/edit-extent.ts';
import { xOf, yOf } from '../../../app/pictures/view.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { findEdit, useEditList } from '../../../app/stores/edit-list.ts';
import { useView } from '../../../app/stores/view.ts';
import styles from './EditHighlight.module.css';

/** A side that lies out of view is put just past the edge, however far the view is zoomed in. */
const percent = (share: number): string => `${100 * Math.min(Math.max(share, -0.05), 1.05)}%`;

/** A frame around the edit that is pointed at or open in the edit list. */
export function EditHighlight(): ReactNode {
  const document = useDocument((state) => state.document);
  const edits = document?.edits ?? [];
  const edit = useEditList(
    ({ hovered, chosen }) => findEdit(hovered, edits) ?? findEdit(chosen, edits),
  );
  const view = useView();
  if (!document || !edit) return null;
  const { startSeconds, endSeconds, lowHz, highHz } = extentsIn(document)(edit);
  const sides = {
    left: percent(xOf(view, startSeconds)),
    right: percent(1 - xOf(view, endSeconds)),
    bottom: percent(yOf(view, lowHz)),
    top: percent(1 - yOf(view, highHz)),
  };
  return <div className={styles.highlight} style={sides} data-testid="edit-highlight" />;
}
