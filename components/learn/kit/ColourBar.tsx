import { useEffect, useRef, type ReactNode } from 'react';
import { paintPlane, type PlanePicture } from '../../../app/learn/paint-plane.ts';
import styles from './PlaneFigure.module.css';

const STEPS = 64;
const RAMP = Float32Array.from({ length: STEPS }, (_, step) => step / (STEPS - 1));

export function ColourBar({ colours }: Pick<PlanePicture, 'colours'>): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!canvas.current) return;
    paintPlane(canvas.current, { values: RAMP, frames: 1, bins: STEPS, range: [0, 1], colours });
  }, [colours]);
  return (
    <div className={styles.bar} aria-hidden>
      <canvas ref={canvas} />
    </div>
  );
}
