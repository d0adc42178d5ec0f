import { useEffect, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { selectedSeconds, useSelection } from '../../../app/edit/selection/selection.ts';
import {
  levelsOf,
  loudnessUpTo,
  SHORT_TERM_SECONDS,
  type Levels,
} from '../../../app/measure/levels.ts';
import { channelMask, meteredSound, useMeter } from '../../../app/measure/meter.ts';
import { useTraces } from '../../../app/measure/traces.ts';
import { useResult } from '../../../app/stores/result.ts';
import type { TimeRange } from '../../../app/stores/transport.ts';
import type { SoundReader } from '../../../dsp/sound.ts';
import { formatDecibels } from '../../quantities.ts';
import styles from './Meters.module.css';

function format(value: number | null, unit: string): string {
  return value === null || value === -Infinity ? '–' : formatDecibels(value).replace('dB', unit);
}

const ROWS: [string, (levels: Levels) => string][] = [
  ['Integrated', ({ integratedLufs }) => format(integratedLufs, 'LUFS')],
  ['Sample peak', ({ samplePeakDb }) => format(samplePeakDb, 'dBFS')],
  ['True peak', ({ truePeakDb }) => format(truePeakDb, 'dBTP')],
];

/** Null until the levels of this very sound and time are known. */
function useLevels(
  sound: SoundReader | null,
  time: TimeRange | null,
  stretch = 1,
  revision = 0,
): Levels | null {
  const [known, setKnown] = useState<{ sound: SoundReader; key: string; levels: Levels }>();
  const key = JSON.stringify([time, stretch, revision]);
  useEffect(() => {
    if (!sound) return;
    const sampleAt = (seconds: number): number =>
      Math.min(Math.round((seconds / stretch) * sound.sampleRate), sound.length);
    const span = {
      start: sampleAt(time?.startSeconds ?? 0),
      end: sampleAt(time?.endSeconds ?? Infinity),
    };
    const controller = new AbortController();
    levelsOf(sound, span, channelMask(), controller.signal).then(
      (levels) => setKnown({ sound, key, levels }),
      (reason) => controller.signal.aborted || reportError(reason),
    );
    return () => controller.abort();
  }, [sound, time, stretch, key]);
  return known?.sound === sound && known.key === key ? known.levels : null;
}

export default function LevelTable(): ReactNode {
  return (
    <>
      <AtPlayhead />
      <OverTime />
    </>
  );
}

function AtPlayhead(): ReactNode {
  const { heldDb, momentaryLufs, measuredAt, isPlaying } = useMeter(
    useShallow(({ peaksDb, ...rest }) => ({ ...rest, isPlaying: peaksDb.length > 0 })),
  );
  const sound = isPlaying ? meteredSound() : null;
  const rows = [
    ['Momentary', format(momentaryLufs, 'LUFS')],
    [
      'Short-term',
      format(sound && loudnessUpTo(sound, measuredAt, SHORT_TERM_SECONDS, channelMask()), 'LUFS'),
    ],
    ['Highest peak', format(heldDb, 'dBFS')],
  ];
  return (
    <table className={styles.table}>
      <caption>While playing</caption>
      <tbody>
        {rows.map(([label, text]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{text}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function OverTime(): ReactNode {
  const { original, result, stretch } = useTraces();
  const time = useSelection(useShallow(selectedSeconds));
  const revision = useResult((state) => (state.status === 'settled' ? state.revision : null));
  const before = useLevels(original, time, stretch);
  const after = useLevels(revision === null ? null : result, time, 1, revision ?? 0);
  return (
    <table className={styles.table} aria-busy={!after || (original !== null && !before)}>
      <caption>{time ? 'The selected time' : 'The whole sound'}</caption>
      <thead>
        <tr>
          <td />
          <th scope="col">Original</th>
          <th scope="col">Result</th>
        </tr>
      </thead>
      <tbody>
        {ROWS.map(([label, text]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{before ? text(before) : original ? '…' : '–'}</td>
            <td>{after ? text(after) : '…'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
