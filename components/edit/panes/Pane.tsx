import { lazy, Suspense, type ReactNode } from 'react';
import { PICTURE_PERCENT, resizePicture, useInstruments } from '../../../app/stores/instruments.ts';
import { useView } from '../../../app/stores/view.ts';
import { Splitter } from '../../controls/Splitter.tsx';
import { ColourBar } from './Axes.tsx';
import { useLanes } from './lanes.ts';
import type { PaneKind } from './pane-kinds.ts';
import styles from './Pane.module.css';
import { FrequencyRuler } from './Rulers.tsx';
import { Surface } from './Surface.tsx';

const Waveform = lazy(() => import('./Waveform.tsx'));

/** A paintable picture of the document with its axis and colour bar. Children make its header. */
export function Pane({ kind, children }: { kind: PaneKind; children?: ReactNode }): ReactNode {
  const isMain = kind.layer === 'target';
  const lanes = useLanes(isMain);
  const waveform = useInstruments((state) => (isMain ? state.waveform : 'hidden'));
  const percent = useInstruments((state) => (waveform === 'pane' ? state.picturePercent : null));
  return (
    <div className={styles.pane}>
      {children && <div className={styles.header}>{children}</div>}
      {waveform === 'pane' && (
        <Suspense>
          <Waveform lanes={lanes} />
        </Suspense>
      )}
      <div className={styles.plot} style={percent === null ? {} : { flex: `0 0 ${percent}%` }}>
        {percent !== null && (
          <Splitter
            label="Size of the spectrogram under the waveform"
            edge="top"
            value={percent}
            min={PICTURE_PERCENT.min}
            max={PICTURE_PERCENT.max}
            onChange={resizePicture}
            onCollapse={() => useInstruments.setState({ waveform: 'hidden' })}
          />
        )}
        <div className={styles.lanes}>
          {lanes.map((_, order) => (
            <FrequencyRuler key={order} />
          ))}
        </div>
        <div className={styles.lanes}>
          {lanes.map((lane, order) => (
            <Surface key={order} kind={kind} order={order} {...lane} />
          ))}
          {waveform === 'overlay' && (
            <Suspense>
              <Waveform lanes={lanes} isOverlay />
            </Suspense>
          )}
        </div>
        <PaneColours kind={kind} />
      </div>
    </div>
  );
}

function PaneColours({ kind }: { kind: PaneKind }): ReactNode {
  const colourMap = useView((view) => view.colourMap);
  const low = useView((view) => view.floorDb);
  const high = useView((view) => view.ceilingDb);
  return <ColourBar {...(kind.values ?? { colourMap, low, high, unit: 'dB' })} />;
}
