import { scaleLinear } from 'd3';
import type { PointerEvent, ReactNode } from 'react';
import { GRIFFIN_LIM } from '../../../../experiments/lessons/griffin-lim.ts';
import { CIRCLES } from '../../../../experiments/lessons/projections-toy.ts';
import type { Iterate } from '../../../../experiments/lessons/projections.ts';
import { ChartAxes } from '../../../charts/ChartAxes.tsx';
import { useWidth } from '../../../charts/use-width.ts';
import { useFigureHeight } from '../../kit/use-figure-height.ts';
import styles from './Toy.module.css';

interface Point {
  x: number;
  y: number;
}

interface ToyProps {
  path: Iterate[];
  start: Point;
  onStart(start: Point): void;
}

const MARGIN = { top: 6, right: 4, bottom: 19, left: 24 };
const AXIS = { unit: '', whole: true, format: String };
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -0.1, y: 0 },
  ArrowRight: { x: 0.1, y: 0 },
  ArrowDown: { x: 0, y: -0.1 },
  ArrowUp: { x: 0, y: 0.1 },
};

function snapped(axis: 'x' | 'y', value: number): number {
  const { min, max, step } = GRIFFIN_LIM.fields[axis].bounds;
  return Number(Math.min(Math.max(step * Math.round(value / step), min), max).toFixed(2));
}

/** The two sets in a plane, and the path that the search takes between them. */
export function Toy({ path, start, onStart }: ToyProps): ReactNode {
  const [ref, width] = useWidth();
  const height = useFigureHeight(400);
  // Both axes have one scale, so that a projection is seen to meet its set at a right angle.
  const unit = Math.max(Math.min((width - MARGIN.left - MARGIN.right) / 5.3, height / 4), 1);
  const [across, up] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
  const x = scaleLinear(
    [-across / unit / 2, across / unit / 2],
    [MARGIN.left, MARGIN.left + across],
  );
  const y = scaleLinear([-up / unit / 2, up / unit / 2], [MARGIN.top + up, MARGIN.top]);
  const at = (point: Float32Array): string => `${x(point[0])} ${y(point[1])}`;
  const last = path[path.length - 1];
  const move = (to: Point): void => onStart({ x: snapped('x', to.x), y: snapped('y', to.y) });

  function follow(event: PointerEvent): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top } = event.currentTarget.getBoundingClientRect();
    move({ x: x.invert(event.clientX - left), y: y.invert(event.clientY - top) });
  }

  return (
    <figure ref={ref} className={styles.toy} aria-label="The toy">
      <figcaption>
        <strong>The toy</strong>
        <span aria-live="polite">
          {`Drag the start: x = ${start.x}, y = ${start.y}`.replaceAll('-', '−')}
        </span>
      </figcaption>
      <svg
        height={height}
        role="application"
        aria-label="Start of the toy"
        aria-description="The arrow keys move it."
        tabIndex={0}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          follow(event);
        }}
        onPointerMove={follow}
        onKeyDown={(event) => {
          const arrow = ARROWS[event.key];
          if (!arrow) return;
          event.preventDefault();
          move({ x: start.x + arrow.x, y: start.y + arrow.y });
        }}
      >
        <ChartAxes x={x} y={y} xAxis={AXIS} yAxis={AXIS} />
        <svg className={styles.magnitudes} width={width} height={MARGIN.top + up}>
          {CIRCLES.map((circle) => (
            <circle key={circle.x} cx={x(circle.x)} cy={y(circle.y)} r={unit * circle.radius} />
          ))}
        </svg>
        <path className={styles.consistent} d={`M${MARGIN.left} ${y(0)}h${across}`} />
        <path
          className={styles.projections}
          d={path.map(({ c, a, t }) => `M${at(c)}L${at(a)}L${at(t)}`).join('')}
        />
        <path
          className={styles.jumps}
          d={path
            .slice(1)
            .map(({ c }, i) => `M${at(path[i].t)}L${at(c)}`)
            .join('')}
        />
        <circle className={styles.start} cx={x(start.x)} cy={y(start.y)} r={7} />
        <circle className={styles.answer} cx={x(last.t[0])} cy={y(last.t[1])} r={4} />
      </svg>
      <ul>
        <li className={styles.magnitudes}>Right magnitude</li>
        <li className={styles.consistent}>Consistent</li>
        <li className={styles.projections}>A, then C</li>
        <li className={styles.jumps}>Jump</li>
        <li className={styles.answer}>Answer</li>
      </ul>
    </figure>
  );
}
