import { useEffect, useRef, type ReactNode } from 'react';
import { paintPlane, type PlanePicture } from '../../../app/learn/paint-plane.ts';
import { useWidth } from '../../charts/use-width.ts';
import { ColourBar } from './ColourBar.tsx';
import styles from './PlaneFigure.module.css';
import { Ticks } from './Ticks.tsx';
import { useFigureHeight } from './use-figure-height.ts';

type Range = readonly [low: number, high: number];

export interface PlaneFigureProps extends PlanePicture {
  title: string;
  /** What the picture shows, for those who cannot see it. */
  description: string;
  /** The times of its left and right edges, and the frequencies of its bottom and top. */
  seconds: Range;
  hertz: Range;
  /** Of the colour bar. */
  unit: string;
  /** Of the plot alone, in CSS pixels on a small screen. */
  height?: number;
  /** Shown at the right of the title. */
  note?: ReactNode;
  /** Laid over the plot, in a positioned box of its exact size. */
  children?: ReactNode;
}

/** A picture of frames × bins, with linear axes and a colour bar. */
export function PlaneFigure(props: PlaneFigureProps): ReactNode {
  const { title, description, seconds, hertz, unit, note, children } = props;
  const height = useFigureHeight(props.height ?? 200);
  const { values, frames, bins, range, colours = 'magma', mask } = props;
  const [low, high] = range;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [plot, width] = useWidth();
  useEffect(() => {
    if (!canvas.current) return;
    paintPlane(canvas.current, { values, frames, bins, range: [low, high], colours, mask });
  }, [values, frames, bins, low, high, colours, mask]);

  const hasLargeCells = width > 4 * frames && height > 4 * bins;
  return (
    <figure className={styles.figure} aria-label={title}>
      <figcaption>
        <strong>{title}</strong>
        {note}
      </figcaption>
      <span className={styles.hertz}>Hz</span>
      <span className={styles.unit}>{unit}</span>
      <Ticks side="left" range={hertz} count={height / 45} />
      <div ref={plot} className={styles.plot} data-theme="dark" style={{ height }}>
        <canvas ref={canvas} role="img" aria-label={description} data-cells={hasLargeCells} />
        {children}
      </div>
      <ColourBar colours={colours} />
      <Ticks side="right" range={range} count={height / 55} />
      <Ticks side="bottom" range={seconds} count={width / 90} suffix=" s" />
    </figure>
  );
}
