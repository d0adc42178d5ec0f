import { Tabs, Tooltip } from 'radix-ui';
import { Suspense, type ReactNode } from 'react';
import styles from './App.module.css';
import { DropTarget } from './shell/DropTarget.tsx';
import { ErrorBoundary } from './shell/ErrorBoundary.tsx';
import { Header } from './shell/Header.tsx';
import { Notices } from './shell/Notices.tsx';
import { WORKSPACES } from './shell/workspaces.ts';

export function App(): ReactNode {
  return (
    <Tooltip.Provider delayDuration={600}>
      <Tabs.Root className={styles.app} defaultValue={WORKSPACES[0].label}>
        <Header />
        <Notices />
        <main className={styles.main}>
          {WORKSPACES.map(({ label, View }) => (
            <Tabs.Content key={label} value={label} className={styles.workspace} tabIndex={-1}>
              <ErrorBoundary>
                <Suspense fallback={<p className={styles.loading}>Loading {label}…</p>}>
                  <View />
                </Suspense>
              </ErrorBoundary>
            </Tabs.Content>
          ))}
        </main>
      </Tabs.Root>
      <DropTarget />
    </Tooltip.Provider>
  );
}
