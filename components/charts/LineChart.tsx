import { extent, nice } from 'd3';
import { useState, type ReactNode } from 'react';
import { ChartAxes, Y_TICK_COUNT, type Axis } from './ChartAxes.tsx';
import styles from './LineChart.module.css';
import { plotScale, type Scale } from './plot-scale.ts';
import { nearest, thinned, type Point, type Range, type Series } from './series.ts';
import { seriesColour } from './series-colour.ts';
import { useWidth } from './use-width.ts';

interface LineChartProps {
  title: string;
  series: readonly Series[];
  xRange: Range;
  xAxis: Axis;
  yAxis: Axis;
  /** The y axis fits the data but spans at least this, so that a flat line looks flat. */
  leastYSpan: number;
  /** Holds the y axis still, whatever the data. */
  yRange?: Range;
  /** Greater values are drawn at this one, so that a few outliers do not flatten the rest. */
  yCeiling?: number;
  height: number;
  /** Shown while there is nothing to draw. */
  emptyText: string;
  /** Marks a place on the x axis with a line. */
  markX?: number;
}

const MARGIN = { top: 7, right: 1, bottom: 19, left: 42 };
const DIMMED_OPACITY = 0.3;

/** Lines over shared axes, with the values under the pointer and, for several lines, a legend. */
export function LineChart(props: LineChartProps): ReactNode {
  const { title, series, xRange, xAxis, yAxis, leastYSpan, yCeiling, height, emptyText } = props;
  const [ref, width] = useWidth();
  const [pointerX, setPointerX] = useState<number | null>(null);

  const plotWidth = Math.max(width - MARGIN.left - MARGIN.right, 1);
  const lines = series.map((one) => thinned(one, xRange, plotWidth));
  const yRange = props.yRange ?? fittedRange(lines.flat(), leastYSpan, yCeiling);
  const x = plotScale(xRange, [MARGIN.left, MARGIN.left + plotWidth]);
  const yValues = props.yRange ?? nice(...(yRange ?? [0, 1]), Y_TICK_COUNT);
  const y = plotScale(yValues, [height - MARGIN.bottom, MARGIN.top]);

  const colours = series.map(({ colour }, i) => colour ?? seriesColour(i));
  const backToFront = [...series.keys()].sort(
    (a, b) => Number(!series[a].dimmed) - Number(!series[b].dimmed),
  );

  const pointed =
    pointerX === null || !yRange ? [] : series.map((one) => nearest(one, x.invert(pointerX)));
  const readings = pointed.map(([, value]) =>
    Number.isFinite(value) ? yAxis.format(value) : 'n/a',
  );

  return (
    <figure ref={ref} className={styles.chart}>
      <figcaption>
        {title}
        {pointed.length > 0 && (
          <span>
            {[xAxis.format(pointed[0][0]), ...(series.length === 1 ? readings : [])].join(' · ')}
          </span>
        )}
      </figcaption>
      <svg
        role="img"
        aria-label={title}
        height={height}
        onPointerMove={({ clientX, currentTarget }) =>
          setPointerX(clientX - currentTarget.getBoundingClientRect().left)
        }
        onPointerLeave={() => setPointerX(null)}
      >
        {yRange ? (
          <ChartAxes x={x} y={y} xAxis={xAxis} yAxis={yAxis} />
        ) : (
          <text className={styles.empty} x="50%" y="50%">
            {emptyText}
          </text>
        )}
        {yRange && props.markX !== undefined && (
          <path
            className={styles.mark}
            d={`M${x(props.markX)} ${MARGIN.top}V${height - MARGIN.bottom}`}
          />
        )}
        {backToFront.map((i) => (
          <g
            key={series[i].label}
            style={{ color: colours[i] }}
            opacity={series[i].dimmed ? DIMMED_OPACITY : 1}
          >
            <path className={styles.line} d={pathThrough(lines[i], x, y) || undefined} />
            {Number.isFinite(pointed[i]?.[1]) && (
              <circle className={styles.dot} cx={x(pointed[i][0])} cy={y(pointed[i][1])} r={3} />
            )}
          </g>
        ))}
      </svg>
      {series.length > 1 && (
        <ul className={styles.legend}>
          {series.map(({ label }, i) => (
            <li key={label} style={{ color: colours[i] }}>
              {label} {readings[i]}
            </li>
          ))}
        </ul>
      )}
    </figure>
  );
}

/** The line breaks where a value is NaN, and a lone point is closed so that its cap is drawn. */
function pathThrough(points: Point[], x: Scale, y: Scale): string {
  const isDrawn = (at: number): boolean => at in points && !Number.isNaN(points[at][1]);
  const steps = points.map(([across, value], at) => {
    if (!isDrawn(at)) return '';
    const place = [x(across), y(value)].map((pixels) => Math.round(10 * pixels) / 10).join();
    return isDrawn(at - 1) ? `L${place}` : `M${place}${isDrawn(at + 1) ? '' : 'Z'}`;
  });
  return steps.join('');
}

function fittedRange(points: Point[], leastSpan: number, ceiling = Infinity): Range | null {
  const [low, high] = extent(points, (point) => point[1]);
  if (low === undefined) return null;
  const top = Math.min(Math.max(high, (low + high + leastSpan) / 2), ceiling);
  return [Math.min(low, top - leastSpan), top];
}
