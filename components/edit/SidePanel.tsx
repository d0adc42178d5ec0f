import type { ReactNode } from 'react';
import { useDocument } from '../../app/stores/document.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { AlgorithmSection } from './AlgorithmSection.tsx';
import { EditsSection } from './list/EditsSection.tsx';
import { RebuildScope } from './RebuildScope.tsx';
import { FrameErrorChart } from './ErrorCharts.tsx';
import { ErrorStatus } from './ErrorStatus.tsx';
import styles from './SidePanel.module.css';
import { TransformSection } from './TransformSection.tsx';
import { WholeSoundSection } from './WholeSoundSection.tsx';

export function SidePanel(): ReactNode {
  const document = useDocument((state) => state.document);
  return (
    <aside className={styles.panel} aria-label="Rebuilding">
      <div className={styles.figures}>
        <ErrorStatus />
        {document && (
          <FrameErrorChart
            hopSeconds={gridOf(document.settings).hop / document.source.sampleRate}
          />
        )}
      </div>
      {document && (
        <div>
          <RebuildScope
            settings={document.settings}
            channelCount={document.source.channels.length}
          />
          <AlgorithmSection settings={document.settings} />
          <TransformSection
            settings={document.settings}
            sampleRate={document.source.sampleRate}
            isFixed={document.edits.some(({ kind }) => kind === 'array')}
          />
          <WholeSoundSection />
          {/* The list grows, and in the last place it pushes nothing out of sight. */}
          <EditsSection document={document} />
        </div>
      )}
    </aside>
  );
}
