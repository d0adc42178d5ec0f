import { useEffect, useRef, type ReactNode } from 'react';
import { watchResultPeaks } from '../../app/playback/result-peaks.ts';
import { useResult } from '../../app/stores/result.ts';
import styles from './Overview.module.css';

/** Each column of pixels reaches from the lowest to the highest of the peaks that it covers. */
function drawOutline(canvas: HTMLCanvasElement, [highs, lows]: Float32Array[]): void {
  const { width, height } = canvas;
  const context = canvas.getContext('2d');
  if (!context) return;
  context.clearRect(0, 0, width, height);
  context.fillStyle = getComputedStyle(canvas).color;
  context.beginPath();
  for (let x = 0; x < width; x++) {
    const first = Math.floor((x * highs.length) / width);
    const end = Math.max(first + 1, Math.floor(((x + 1) * highs.length) / width));
    let high = 0;
    let low = 0;
    for (let at = first; at < end; at++) {
      high = Math.max(high, highs[at]);
      low = Math.min(low, lows[at]);
    }
    context.rect(x, ((1 - high) * height) / 2, 1, ((high - low) * height) / 2);
  }
  context.fill();
}

/** The outline of the whole result. */
export function Waveform({ duration }: { duration: number }): ReactNode {
  const element = useRef<HTMLCanvasElement>(null);
  const result = useResult((state) => state.sound);

  useEffect(() => {
    const canvas = element.current;
    if (!canvas || !result) return;
    let latest: Float32Array[] | undefined;
    const resizing = new ResizeObserver(([{ contentRect }]) => {
      canvas.width = Math.round(contentRect.width * devicePixelRatio);
      canvas.height = Math.round(contentRect.height * devicePixelRatio);
      if (latest) drawOutline(canvas, latest);
    });
    resizing.observe(canvas);
    const stopWatching = watchResultPeaks(result, duration, (outlines) => {
      latest = outlines;
      drawOutline(canvas, outlines);
    });
    return () => {
      stopWatching();
      resizing.disconnect();
    };
  }, [result, duration]);

  return <canvas ref={element} className={styles.waveform} aria-hidden />;
}
