import type { ReactNode } from 'react';
import { extentsIn } from '../../../app/pictures/edit-extent.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { findEdit, useEditList } from '../../../app/stores/edit-list.ts';
import styles from './EditHighlight.module.css';
import { Placed } from './Placed.tsx';

/** A frame around the edit that is pointed at or open in the edit list. */
export function EditHighlight(): ReactNode {
  const document = useDocument((state) => state.document);
  const edits = document?.edits ?? [];
  const edit = useEditList(
    ({ hovered, chosen }) => findEdit(hovered, edits) ?? findEdit(chosen, edits),
  );
  if (!document || !edit) return null;
  const { startSeconds, endSeconds, lowHz, highHz } = extentsIn(document)(edit);
  return (
    <Placed
      {...{ startSeconds, endSeconds, lowHz, highHz }}
      className={styles.highlight}
      data-testid="edit-highlight"
    />
  );
}
