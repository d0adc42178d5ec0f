import { lazy, Suspense, type ReactNode } from 'react';
import { useMeter } from '../../../app/measure/meter.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { Button } from '../../controls/Button.tsx';
import { Popover } from '../../controls/Popover.tsx';
import { formatDecibels } from '../../quantities.ts';
import styles from './Meters.module.css';

const LevelTable = lazy(() => import('./LevelTable.tsx'));

const RANGE_DB = 60;
/** The highest sample of a 16-bit file, which lies just under full scale. */
const CLIPPING_DB = -0.001;

/** Peak bars and the momentary loudness, which open the other levels. */
export function Meters(): ReactNode {
  const help =
    'Peak of each channel and momentary loudness. Click for true peak and integrated loudness.';
  return (
    <Popover
      label="Levels"
      side="top"
      trigger={
        <Button
          variant="quiet"
          className={styles.meters}
          aria-label="Levels"
          help={help}
          helpSide="top"
        >
          <Bars />
          <Loudness />
        </Button>
      }
    >
      <Suspense>
        <LevelTable />
      </Suspense>
    </Popover>
  );
}

function Bars(): ReactNode {
  const count = useDocument(({ document }) => document?.source.channels.length ?? 1);
  const peaksDb = useMeter((state) => state.peaksDb);
  const hasClipped = useMeter(({ heldDb }) => heldDb >= CLIPPING_DB);
  return (
    <span className={styles.bars} data-clipped={hasClipped || undefined}>
      {Array.from({ length: count }, (_, channel) => {
        const unlit = Math.min(Math.max(-(peaksDb[channel] ?? -Infinity) / RANGE_DB, 0), 1);
        return <i key={channel} style={{ scale: `${unlit} 1` }} />;
      })}
    </span>
  );
}

function Loudness(): ReactNode {
  const lufs = useMeter((state) => state.momentaryLufs);
  return (
    <span className={styles.loudness}>
      {lufs === null ? 'LUFS' : formatDecibels(lufs).replace(' dB', '')}
    </span>
  );
}
