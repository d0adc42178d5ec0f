import { Tabs, Tooltip } from 'radix-ui';
import { Suspense, type ReactNode } from 'react';
import { goTo, useRoute } from '../app/stores/route.ts';
import styles from './App.module.css';
import { DropTarget } from './shell/DropTarget.tsx';
import { ErrorBoundary } from './shell/ErrorBoundary.tsx';
import { Header } from './shell/Header.tsx';
import { StatusBar } from './shell/StatusBar.tsx';
import { WORKSPACES } from './shell/workspaces.ts';

export function App(): ReactNode {
  const asked = useRoute(({ path }) => path[0]);
  const shown = WORKSPACES.find(({ path }) => path === asked) ?? WORKSPACES[0];
  return (
    <Tooltip.Provider delayDuration={600}>
      <Tabs.Root className={styles.app} value={shown.path} onValueChange={(path) => goTo(path)}>
        <Header Switch={shown.Switch} />
        <main className={styles.main}>
          {WORKSPACES.map(({ path, label, View }) => (
            <Tabs.Content key={path} value={path} className={styles.workspace} tabIndex={-1}>
              <ErrorBoundary>
                <Suspense fallback={<p className={styles.loading}>Loading {label}…</p>}>
                  <View />
                </Suspense>
              </ErrorBoundary>
            </Tabs.Content>
          ))}
        </main>
        <StatusBar Idle={shown.Idle} Status={shown.Status} />
      </Tabs.Root>
      <DropTarget />
    </Tooltip.Provider>
  );
}
