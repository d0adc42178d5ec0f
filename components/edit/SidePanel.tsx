import { memo, useCallback, type ReactNode } from 'react';
import { useDocument } from '../../app/stores/document.ts';
import { showPart } from '../../app/stores/layout.ts';
import { isRepair, type Settings } from '../../document/settings.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { Section, ShowPanel } from '../controls/Section.tsx';
import { AlgorithmSection } from './AlgorithmSection.tsx';
import { LayersSection } from './layers/LayersSection.tsx';
import { EditsSection } from './list/EditsSection.tsx';
import { MarkersSection } from './markers/MarkersSection.tsx';
import { Meters } from './panes/Meters.tsx';
import { ProblemsSection } from './problems/ProblemsSection.tsx';
import { RepairsSection } from './problems/RepairsSection.tsx';
import { FrameErrorChart } from './ErrorCharts.tsx';
import { ErrorStatus } from './ErrorStatus.tsx';
import { Remarks } from './Remarks.tsx';
import styles from './SidePanel.module.css';
import { TimeSections } from './TimeSections.tsx';
import { TransformSection } from './TransformSection.tsx';
import { usePanel } from './use-parts.ts';
import { WholeSoundSection } from './WholeSoundSection.tsx';

export function SidePanel({ withMeters }: { withMeters: boolean }): ReactNode {
  const document = useDocument((state) => state.document);
  const { part, isOpen } = usePanel();
  const show = useCallback(() => showPart(part), [part]);
  const inRepair = document && isRepair(document.settings);
  const settingsSections = document && (
    <SettingsSections
      settings={document.settings}
      sampleRate={document.source.sampleRate}
      channelCount={document.source.channels.length}
      isArray={document.edits.some(({ kind }) => kind === 'array')}
    />
  );
  const sections = document && (
    <div>
      <EditsSection document={document} />
      <Remarks />
      {/* After the edits, each mode has what it is for. */}
      {!inRepair && settingsSections}
      <ProblemsSection />
      <RepairsSection />
      <TimeSections />
      <WholeSoundSection />
      <LayersSection />
      <MarkersSection />
      {inRepair && settingsSections}
      {withMeters && (
        <Section title="Meters" summary="Peak and loudness">
          <Meters />
        </Section>
      )}
    </div>
  );
  return (
    <aside className={styles.panel} aria-label="Side panel">
      {!inRepair && isOpen && (
        <div className={styles.figures}>
          <ErrorStatus />
          {document && (
            <FrameErrorChart
              hopSeconds={gridOf(document.settings).hop / document.source.sampleRate}
            />
          )}
        </div>
      )}
      <ShowPanel value={show}>{sections}</ShowPanel>
    </aside>
  );
}

interface SettingsSectionsProps {
  settings: Settings;
  sampleRate: number;
  channelCount: number;
  isArray: boolean;
}

/** A stroke changes none of this, and its preview needs the processor. */
const SettingsSections = memo(function SettingsSections(props: SettingsSectionsProps): ReactNode {
  const { settings, sampleRate, channelCount, isArray } = props;
  const phase = <AlgorithmSection settings={settings} channelCount={channelCount} />;
  return (
    <>
      {!isRepair(settings) && phase}
      <TransformSection settings={settings} sampleRate={sampleRate} isFixed={isArray} />
      {isRepair(settings) && phase}
    </>
  );
});
