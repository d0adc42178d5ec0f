import type { ReactNode } from 'react';
import { changeControls } from '../../app/live/run.ts';
import { useLive, useLiveControls } from '../../app/live/store.ts';
import { LIVE_METHODS } from '../../dsp/live/controls.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';
import styles from './LiveWorkspace.module.css';
import { METHOD_NAMES } from './method-names.ts';

const OPTIONS = LIVE_METHODS.map((value, index) => ({
  value,
  shortcut: String(index + 1),
  ...METHOD_NAMES[value],
}));
const KEYS = OPTIONS.map(({ shortcut }) => shortcut);

export function Methods(): ReactNode {
  const chosen = useLiveControls(({ method }) => method);
  const fallback = useLive(({ figures }) =>
    figures?.fallback?.from === chosen ? figures.fallback : null,
  );
  useShortcut(KEYS, 'Choose the algorithm', ({ key, code }) => {
    const option = OPTIONS.find(({ shortcut }) => shortcut === key || `Digit${shortcut}` === code);
    if (option) changeControls({ method: option.value });
  });

  // After a fallback the buttons show what is heard, so that the choice can be tried again.
  const shown = fallback?.to ?? chosen;
  return (
    <div className={styles.methods}>
      <Segmented
        label="Algorithm"
        value={shown}
        options={OPTIONS}
        onChange={(method) => changeControls({ method })}
      />
      {fallback ? (
        <p role="alert" className={`${styles.note} ${styles.warning}`}>
          {fallback.reason}
        </p>
      ) : (
        <p className={styles.note}>{METHOD_NAMES[shown].help}</p>
      )}
    </div>
  );
}
