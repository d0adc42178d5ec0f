import { range, scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import type { LatticeShape } from '../../../../experiments/lessons/resolution.ts';
import { ChartAxes } from '../../../charts/ChartAxes.tsx';
import { useWidth } from '../../../charts/use-width.ts';
import { formatDuration } from '../../../quantities.ts';
import { useFigureHeight } from '../../kit/use-figure-height.ts';
import styles from './Lattice.module.css';

/** The axes stay as they are, so that the ellipses are seen to change shape. */
const SHOWN = { ms: 80, hertz: 200 };
const MARGIN = { top: 6, right: 1, bottom: 19, left: 42 };

/** Each window as an ellipse that reaches one standard deviation from its centre. */
export function Lattice({
  shape,
  height: baseHeight,
}: {
  shape: LatticeShape;
  height: number;
}): ReactNode {
  const { hopSeconds, binHz, isHexagonal, spreadSeconds, spreadHz } = shape;
  const [ref, width] = useWidth();
  const height = useFigureHeight(baseHeight);
  const [across, up] = [
    Math.max(width - MARGIN.left - MARGIN.right, 1),
    height - MARGIN.top - MARGIN.bottom,
  ];
  const x = scaleLinear([0, SHOWN.ms], [MARGIN.left, MARGIN.left + across]);
  const y = scaleLinear([0, SHOWN.hertz], [MARGIN.top + up, MARGIN.top]);
  const hopMs = 1000 * hopSeconds;
  const centres = range(0, SHOWN.ms + hopMs, hopMs).flatMap((ms, frame) =>
    range(isHexagonal ? (binHz * (frame % 2)) / 2 : 0, SHOWN.hertz + binHz, binHz).map((hertz) => ({
      cx: x(ms) - MARGIN.left,
      cy: y(hertz) - MARGIN.top,
    })),
  );
  const radii = { rx: x(1000 * spreadSeconds) - x(0), ry: y(0) - y(spreadHz) };
  return (
    <figure ref={ref} className={styles.lattice} aria-label="The lattice">
      <figcaption>
        <strong>The lattice</strong>
        <span>
          σ<sub>t</sub> × σ<sub>f</sub> ={' '}
          <span>{`${formatDuration(spreadSeconds)} × ${spreadHz.toFixed(1)} Hz`}</span>
        </span>
      </figcaption>
      <svg
        height={height}
        role="img"
        aria-label={`A ${isHexagonal ? 'hexagonal' : 'rectangular'} lattice of windows`}
      >
        <ChartAxes
          x={x}
          y={y}
          xAxis={{ unit: 'ms', format: String }}
          yAxis={{ unit: 'Hz', format: String }}
        />
        <svg x={MARGIN.left} y={MARGIN.top} width={across} height={up} className={styles.windows}>
          {centres.map((centre, index) => (
            <g key={index}>
              <ellipse {...centre} {...radii} />
              <circle {...centre} r={1.25} />
            </g>
          ))}
        </svg>
      </svg>
    </figure>
  );
}
