import { useEffect, useRef, type ReactNode } from 'react';
import { paintPlane } from '../../app/learn/paint-plane.ts';
import type { ArrayPreview } from '../../document/arrays/preview.ts';
import styles from './ArrayForm.module.css';

const SPAN_DB = 80;

function hertzText(hertz: number): string {
  return hertz < 1000 ? `${hertz} Hz` : `${Number((hertz / 1000).toFixed(2))} kHz`;
}

/** The array as the options read it, with the ends of both axes. */
export function PreviewPicture({ preview }: { preview: ArrayPreview }): ReactNode {
  const { levels, seconds, resolved, sound } = preview;
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const range = [levels.peakDb - SPAN_DB, levels.peakDb] as const;
    if (canvas.current) paintPlane(canvas.current, { ...levels, range });
  }, [levels]);
  const { fmin = 0, fmax = sound.sampleRate / 2 } = resolved.mel ? resolved : {};
  return (
    <>
      <canvas ref={canvas} role="img" aria-label="The spectrogram as it is read" />
      <span className={styles.topLeft}>{hertzText(fmax)}</span>
      <span className={styles.bottomLeft}>{hertzText(fmin)}</span>
      <span className={styles.bottomRight}>{seconds.toFixed(2)} s</span>
    </>
  );
}
