import { useState, type ReactNode } from 'react';
import { LONGEST_NAME, renameEdit } from '../../../app/edit/list.ts';
import type { Edit } from '../../../document/edits/edit.ts';
import { Field } from '../../controls/Field.tsx';
import { kindName } from './edit-name.ts';
import styles from './EditsSection.module.css';

/** A typed name counts on Enter or on leaving the field. Escape drops it. */
export function NameField({ edit }: { edit: Edit }): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);

  function commit(): void {
    if (draft !== null) renameEdit(edit, draft);
    setDraft(null);
  }

  return (
    <Field label="Name" help="What the list calls this edit. In the list, F2 comes here.">
      {(ids) => (
        <input
          {...ids}
          type="text"
          className={styles.name}
          maxLength={LONGEST_NAME}
          placeholder={kindName(edit)}
          value={draft ?? edit.name ?? ''}
          onChange={({ target }) => setDraft(target.value)}
          onBlur={commit}
          onKeyDown={({ key }) => {
            if (key === 'Enter') commit();
            if (key === 'Escape') setDraft(null);
          }}
        />
      )}
    </Field>
  );
}
