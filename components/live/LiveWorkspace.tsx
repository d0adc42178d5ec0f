import { useEffect, type ReactNode } from 'react';
import { enterLive } from '../../app/live/run.ts';
import { Effects } from './Effects.tsx';
import { Figures } from './Figures.tsx';
import { FilterPane } from './FilterPane.tsx';
import styles from './LiveWorkspace.module.css';
import { Methods } from './Methods.tsx';
import { SourceBar } from './SourceBar.tsx';
import { SpectrogramPane } from './SpectrogramPane.tsx';

export default function LiveWorkspace(): ReactNode {
  useEffect(enterLive, []);
  return (
    <div className={styles.workspace}>
      <SourceBar />
      <div className={styles.stage}>
        <Methods />
        <SpectrogramPane />
        <FilterPane />
      </div>
      <aside className={styles.panel} aria-label="Figures and effects">
        <Figures />
        <Effects />
      </aside>
    </div>
  );
}
