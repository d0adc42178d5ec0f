import { useEffect, useRef, type ReactNode } from 'react';
import WaveSurfer from 'wavesurfer.js';
import { seek } from '../../app/playback/player.ts';
import { watchResultPeaks } from '../../app/playback/result-peaks.ts';
import { useResult } from '../../app/stores/result.ts';
import { attachLoopRegion } from './loop-region.ts';
import styles from './Overview.module.css';

/** The result's waveform, with the loop region. wavesurfer.js only draws here; the deck plays. */
export function Waveform({ duration }: { duration: number }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const result = useResult((state) => state.sound);

  useEffect(() => {
    if (!container.current || !result) return;
    const { color } = getComputedStyle(container.current);
    const waveform = WaveSurfer.create({
      container: container.current,
      height: 'auto',
      waveColor: color,
      progressColor: color,
      cursorWidth: 0,
      hideScrollbar: true,
      autoScroll: false,
    });
    waveform.on('interaction', seek);
    let detachLoop: (() => void) | undefined;
    // Regions need the duration, which wavesurfer learns with the first peaks.
    waveform.once('ready', () => (detachLoop = attachLoopRegion(waveform)));
    // `setOptions` would take new peaks too, but goes on drawing the first ones.
    const stopWatching = watchResultPeaks(result, duration, (peaks) => {
      void waveform.load('', peaks, duration);
    });
    return () => {
      stopWatching();
      detachLoop?.();
      waveform.destroy();
    };
  }, [result, duration]);

  return <div ref={container} className={styles.waveform} />;
}
