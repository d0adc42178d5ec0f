import { useEffect, type ReactNode } from 'react';
import { useOpening } from '../../app/files/open.ts';
import { useDocument } from '../../app/stores/document.ts';
import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { shapeOf } from '../../dsp/sound.ts';
import { Facts } from '../controls/Facts.tsx';
import { formatDuration } from '../quantities.ts';
import { AutosaveMark } from './AutosaveMark.tsx';
import styles from './DocumentTitle.module.css';

export function DocumentTitle(): ReactNode {
  const name = useDocument((state) => state.name);
  const description = useDocument((state) => state.document && describe(state.document));
  const openingName = useOpening((state) => state.name);
  useEffect(() => {
    document.title = name ? `${name} · Phasebrush` : 'Phasebrush';
  }, [name]);

  return (
    <p className={styles.title}>
      <bdi title={name}>{openingName === null ? name : `Opening ${openingName}…`}</bdi>
      {description && openingName === null && <Facts text={description} />}
      {openingName === null && <AutosaveMark />}
    </p>
  );
}

function describe(opened: SoundDocument): string {
  const { sampleRate, channelCount, length } = shapeOf(opened.source);
  const lengths = [...new Set([length, shapeOfResult(opened).length])];
  const durations = lengths.map((samples) => formatDuration(samples / sampleRate));
  const channels = ['mono', 'stereo'][channelCount - 1] ?? `${channelCount} channels`;
  return `${sampleRate / 1000} kHz · ${channels} · ${durations.join(' → ')}`;
}
