import type { ObjectiveScore } from '../objective-scores.ts';
import {
  axisOver,
  label,
  line,
  PALETTE,
  PIXELS_PER_LETTER,
  shape,
  shortened,
  type Axis,
  type Figure,
  type Shape,
} from './drawing.ts';
import type { Part } from './judgements.ts';
import type { ConditionRating, ScorePoint } from './ratings.ts';
import { figure } from './table.ts';

const WIDTH = 520;
const ROW = 34;
const TOP = 26;
const BOTTOM = 42;
const FAINT = { strokeOpacity: 0.18 };

function widthOf(names: string[]): number {
  return 14 + PIXELS_PER_LETTER * Math.max(...names.map((name) => shortened(name).length));
}

function across({ ticks }: Axis, top: number, bottom: number, name: string): Shape[] {
  return [
    ...ticks.flatMap(({ at, text }) => [
      line(at, top, at, bottom, FAINT),
      label(at, bottom + 12, text),
    ]),
    label((ticks[0].at + ticks[ticks.length - 1].at) / 2, bottom + 31, name),
  ];
}

function swatch(x: number, y: number, fill: string, text: string, fillOpacity = 1): Shape[] {
  const square = shape('rect', { x, y: y - 5, width: 10, height: 10, fill, fillOpacity });
  return [square, label(x + 15, y, text, 'start')];
}

/** For each condition a box plot of the ratings, and under it the mean with its interval. */
export function boxPlot({ quantity, range }: Part, ratings: ConditionRating[]): Figure {
  const left = widthOf(ratings.map(({ condition }) => condition.label));
  const bottom = TOP + ROW * ratings.length;
  const extremes = ratings.flatMap(({ whiskers, outliers }) => [...whiskers, ...outliers]);
  const axis = axisOver([...range, ...extremes], left, WIDTH - 16);
  const x = (value: number): number => Math.min(Math.max(axis.place(value), left), WIDTH - 16);
  const rows = ratings.flatMap((rating, at) => {
    const { condition, q1, median, q3, whiskers, outliers, mean, margin } = rating;
    const y = TOP + ROW * at + 12;
    const box = { x: x(q1), y: y - 7, width: x(q3) - x(q1), height: 14 };
    const orange = { stroke: PALETTE[1], strokeWidth: 2 };
    return [
      label(left - 10, y + 4, shortened(condition.label), 'end'),
      line(x(whiskers[0]), y, x(q1), y),
      line(x(q3), y, x(whiskers[1]), y),
      ...whiskers.map((end) => line(x(end), y - 4, x(end), y + 4)),
      shape('rect', { ...box, fill: PALETTE[0], fillOpacity: 0.45, stroke: 'currentColor' }),
      line(x(median), y - 7, x(median), y + 7, { strokeWidth: 2.5 }),
      ...[...new Set(outliers)].map((value) =>
        shape('circle', { cx: x(value), cy: y, r: 2.5, fill: 'none', stroke: 'currentColor' }),
      ),
      ...(margin === null
        ? []
        : [line(x(mean - margin), y + 14, x(mean + margin), y + 14, orange)]),
      shape('circle', { cx: x(mean), cy: y + 14, r: 3.5, fill: PALETTE[1] }),
    ];
  });
  const medians = ratings.map(
    ({ condition, median }) => `${condition.label}: ${figure(median, 1)}`,
  );
  return {
    name: 'box-plot',
    title: 'Box plots',
    description: `Medians. ${medians.join('; ')}`,
    width: WIDTH,
    height: bottom + BOTTOM,
    shapes: [
      ...swatch(WIDTH - 340, 9, PALETTE[0], 'Median and quartiles', 0.45),
      ...swatch(WIDTH - 175, 9, PALETTE[1], 'Mean and 95% interval'),
      ...across(axis, TOP, bottom, quantity),
      ...rows,
    ],
  };
}

/** A point for each sound under each condition. Past the palette's end, colours return as squares. */
export function scorePlot(part: Part, objective: ObjectiveScore, points: ScorePoint[]): Figure {
  const names = [...new Set(points.map(({ condition }) => condition.label))];
  const bottom = Math.max(210, 16 * names.length);
  const right = WIDTH - widthOf(names) - 24;
  const xAxis = axisOver(
    points.map(({ score }) => score),
    48,
    right,
  );
  const yAxis = axisOver([...part.range, ...points.map(({ mean }) => mean)], bottom, 10);
  function mark(x: number, y: number, name: string): Shape {
    const series = names.indexOf(name);
    const fill = PALETTE[series % PALETTE.length];
    return Math.floor(series / PALETTE.length) % 2 === 0
      ? shape('circle', { cx: x, cy: y, r: 4, fill })
      : shape('rect', { x: x - 4, y: y - 4, width: 8, height: 8, fill });
  }
  const unit = objective.unit && ` (${objective.unit})`;
  const middle = bottom / 2 + 5;
  return {
    name: `against-${objective.column.replaceAll('_', '-')}`,
    title: `${part.quantity} against ${objective.label}`,
    description: points
      .map(
        ({ condition, score, mean }) =>
          `${condition.label}: ${figure(score, 1)}, ${figure(mean, 1)}`,
      )
      .join('; '),
    width: WIDTH,
    height: bottom + BOTTOM,
    shapes: [
      ...across(xAxis, 10, bottom, objective.label + unit),
      ...yAxis.ticks.flatMap(({ at, text }) => [
        line(48, at, right, at, FAINT),
        label(42, at, text, 'end'),
      ]),
      label(9, middle, part.quantity, 'middle', { transform: `rotate(-90 9 ${middle})` }),
      ...points.map(({ condition, score, mean }) =>
        mark(xAxis.place(score), yAxis.place(mean), condition.label),
      ),
      ...names.flatMap((name, at) => [
        mark(right + 20, 14 + 16 * at, name),
        label(right + 30, 14 + 16 * at, shortened(name), 'start'),
      ]),
    ],
  };
}

/** A bar for each pair, divided among three kinds of answer, of which the middle one is undecided. */
export function sharesPlot(
  title: string,
  kinds: [string, string, string],
  bars: { name: [string, string]; counts: number[] }[],
): Figure {
  const left = widthOf(bars.flatMap(({ name }) => name.map((each) => `A: ${each}`)));
  const bottom = TOP + ROW * bars.length;
  const axis = axisOver([0, 100], left, WIDTH - 16);
  const fills = [PALETTE[0], PALETTE[5], PALETTE[1]];
  const rows = bars.flatMap(({ name: [a, b], counts }, at) => {
    const y = TOP + ROW * at + ROW / 2;
    const total = counts[0] + counts[1] + counts[2];
    const edges = [0, counts[0], counts[0] + counts[1], total].map((sum) =>
      axis.place((100 * sum) / total),
    );
    return [
      label(left - 10, y - 7, shortened(`A: ${a}`), 'end'),
      label(left - 10, y + 7, shortened(`B: ${b}`), 'end'),
      ...fills.map((fill, kind) =>
        shape('rect', {
          x: edges[kind],
          y: y - 10,
          width: edges[kind + 1] - edges[kind],
          height: 20,
          fill,
        }),
      ),
    ];
  });
  const shown = [0, 1, 2].filter((kind) => kind !== 1 || bars.some(({ counts }) => counts[1] > 0));
  return {
    name: 'shares',
    title,
    description: bars
      .map(
        ({ name, counts }) =>
          `${name.join(' and ')}: ${counts.map((count, kind) => `${count} ${kinds[kind]}`).join(', ')}`,
      )
      .join('; '),
    width: WIDTH,
    height: bottom + BOTTOM,
    shapes: [
      ...shown.flatMap((kind, at) =>
        swatch(WIDTH - 105 * (shown.length - at), 9, fills[kind], kinds[kind]),
      ),
      ...across(axis, TOP, bottom, 'Share of the answers (%)'),
      ...rows,
      line(axis.place(50), TOP, axis.place(50), bottom, { strokeDasharray: '3 3' }),
    ],
  };
}
