import type { ReactNode } from 'react';
import { useAudition } from '../../../app/compare/audition.ts';
import { toDb } from '../../../dsp/decibels.ts';
import type { Settings } from '../../../document/settings.ts';
import { delaySeconds } from '../../../experiments/variants/delay.ts';
import type { VariantRendering } from '../../../experiments/variants/measure.ts';
import { Help } from '../../controls/Help.tsx';
import { formatDecibels, formatDuration } from '../../quantities.ts';
import styles from './EntryCard.module.css';

interface EntryFiguresProps {
  rendering: VariantRendering | null;
  index: number;
  /** Null for the original. */
  settings: Settings | null;
  sampleRate: number;
  /** False where the delay is not known. */
  hasDelay: boolean;
}

export function EntryFigures(props: EntryFiguresProps): ReactNode {
  const { rendering, index, settings, sampleRate, hasDelay } = props;
  const gain = useAudition(({ gains }) => gains[index] ?? 1);
  const delay = settings && delaySeconds(settings, sampleRate);
  return (
    <dl className={styles.figures}>
      {settings ? (
        <>
          <Figure
            name="Error E"
            help="How far its magnitudes are from those wanted. Lower is better."
          >
            {rendering && decibelsOrNone(rendering.errorDb)}
          </Figure>
          <Figure name="Time" help="The time spent computing it on one core, without waiting.">
            {rendering && formatDuration(rendering.seconds)}
          </Figure>
          {hasDelay && (
            <Figure
              name="Delay"
              help="In real time: one window, plus the look-ahead. Offline algorithms need the whole sound."
            >
              {delay === null ? 'offline' : `${Math.round(1000 * delay)} ms`}
            </Figure>
          )}
        </>
      ) : (
        <Figure name="Loudness" help="By ITU-R BS.1770, before matching.">
          {rendering && decibelsOrNone(rendering.loudnessLufs).replace('dB', 'LUFS')}
        </Figure>
      )}
      <Figure name="Gain" help="What loudness matching applies to it.">
        {rendering && formatDecibels(toDb(gain))}
      </Figure>
    </dl>
  );
}

function decibelsOrNone(decibels: number | null): string {
  return decibels === null ? 'n/a' : formatDecibels(decibels);
}

function Figure(props: { name: string; help: string; children: string | null }): ReactNode {
  return (
    <Help text={props.help}>
      <div>
        <dt>{props.name}</dt>
        <dd>{props.children ?? '…'}</dd>
      </div>
    </Help>
  );
}
