import { useEffect, type ReactNode } from 'react';
import { useOpening } from '../../app/files/open.ts';
import { useDocument } from '../../app/stores/document.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import { formatDuration } from '../quantities.ts';
import styles from './DocumentTitle.module.css';

export function DocumentTitle(): ReactNode {
  const name = useDocument((state) => state.name);
  const source = useDocument((state) => state.document?.source);
  const openingName = useOpening((state) => state.name);
  useEffect(() => {
    document.title = name ? `${name} · Phasebrush` : 'Phasebrush';
  }, [name]);

  return (
    <p className={styles.title}>
      <bdi title={name}>{openingName === null ? name : `Opening ${openingName}…`}</bdi>
      {source && openingName === null && <small>{describe(source)}</small>}
    </p>
  );
}

function describe(sound: Sound): string {
  const { sampleRate, channelCount, length } = shapeOf(sound);
  const channels = ['mono', 'stereo'][channelCount - 1] ?? `${channelCount} channels`;
  return `${sampleRate / 1000} kHz · ${channels} · ${formatDuration(length / sampleRate)}`;
}
