import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { useLayout } from '../../app/stores/layout.ts';
import { ArrayDialog } from '../arrays/ArrayDialog.tsx';
import { Commands } from './Commands.tsx';
import { DocumentTitle } from './DocumentTitle.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import styles from './Header.module.css';
import { HistoryButtons } from './HistoryButtons.tsx';
import { NewMenu } from './NewMenu.tsx';
import { OpenButton } from './OpenButton.tsx';
import { RecentButton } from './RecentButton.tsx';
import { SamplesMenu } from './SamplesMenu.tsx';
import { ThemeButton } from './ThemeButton.tsx';
import { WORKSPACES, type Workspace } from './workspaces.ts';

export function Header({ Switch }: Pick<Workspace, 'Switch'>): ReactNode {
  const isPictureOnly = useLayout((layout) => layout.isPictureOnly);
  return (
    <header className={styles.header} data-put-away={isPictureOnly || undefined}>
      <h1 className={styles.brand}>
        <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" width={20} height={20} />
        <span>Phasebrush</span>
      </h1>
      <Tabs.List className={styles.tabs} aria-label="Workspaces">
        {WORKSPACES.map(({ path, label }) => (
          <Tabs.Trigger
            key={path}
            value={path}
            className={styles.tab}
            // Radix focuses a pressed tab by script, which would draw the keyboard's ring.
            onMouseDown={({ currentTarget }) => currentTarget.focus({ focusVisible: false })}
          >
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <div className={styles.switch}>{Switch && <Switch />}</div>
      <DocumentTitle />
      <div className={styles.actions}>
        <div className={styles.sources}>
          <OpenButton />
          <RecentButton />
          <SamplesMenu />
          <NewMenu />
        </div>
        <span className={styles.divider} />
        <HistoryButtons />
        <span className={styles.divider} />
        <Commands />
        <span className={styles.theme}>
          <ThemeButton />
        </span>
        <ExportMenu />
      </div>
      <ArrayDialog />
    </header>
  );
}
