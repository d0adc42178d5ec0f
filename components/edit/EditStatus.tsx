import type { ReactNode } from 'react';
import styles from './EditStatus.module.css';
import { ErrorLine } from './ErrorStatus.tsx';
import { CursorReadout } from './panes/CursorReadout.tsx';
import { useMode, usePanel } from './use-parts.ts';

/** Edit's part of the status bar. E is here unless the side panel has it in front. */
export function EditStatus(): ReactNode {
  const [mode, panel] = [useMode(), usePanel()];
  return (
    <>
      <div className={styles.readout}>
        <CursorReadout />
      </div>
      {(mode === 'repair' || !panel.isOpen) && <ErrorLine />}
    </>
  );
}
