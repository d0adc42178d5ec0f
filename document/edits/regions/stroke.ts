import { fromScale, toScale, type FrequencyScale } from '../../../dsp/frequency-scale.ts';
import { fade, type Shape } from './shape.ts';

export interface StrokePoint {
  seconds: number;
  hertz: number;
  /** From 0 to 1; scales the edit's strength. A mouse gives 1. */
  pressure: number;
}

/** The path of a brush that was round on the axes it was painted on. One point is one dab. */
export interface StrokeRegion {
  shape: 'stroke';
  points: StrokePoint[];
  scale: FrequencyScale;
  radiusSeconds: number;
  /** In the unit of `scale`: hertz, octaves or mels. */
  radiusOnScale: number;
  /** The outer share of the radius, from 0 to 1, over which the weight falls to nothing. */
  softness: number;
}

export const stroke: Shape<StrokeRegion> = {
  bounds({ points, scale, radiusSeconds, radiusOnScale }) {
    const extreme = (pick: typeof Math.min, key: keyof StrokePoint): number =>
      points.reduce((most, point) => pick(most, point[key]), points[0][key]);
    return {
      startSeconds: extreme(Math.min, 'seconds') - radiusSeconds,
      endSeconds: extreme(Math.max, 'seconds') + radiusSeconds,
      lowHz: fromScale(scale, toScale(scale, extreme(Math.min, 'hertz')) - radiusOnScale),
      highHz: fromScale(scale, toScale(scale, extreme(Math.max, 'hertz')) + radiusOnScale),
    };
  },
  weigher({ points, scale, radiusSeconds, radiusOnScale, softness }, binHz, bins, frameSeconds) {
    // In units of the two radii the brush is a circle of radius 1.
    const yOf = (hertz: number): number => toScale(scale, hertz) / radiusOnScale;
    const binAt = (y: number): number => fromScale(scale, y * radiusOnScale) / binHz;
    const path = points.map(({ seconds, hertz, pressure }) => ({
      x: seconds / radiusSeconds,
      y: yOf(hertz),
      pressure,
    }));
    const segments = path.slice(Math.min(1, path.length - 1)).map((to, index) => {
      const from = path[index];
      const firstBin = Math.max(0, Math.round(binAt(Math.min(from.y, to.y) - 1)));
      const lastBin = Math.min(bins - 1, Math.round(binAt(Math.max(from.y, to.y) + 1)));
      return { from, to, firstBin, lastBin };
    });

    // A brush smaller than a frame or a bin would slip between the coefficients, so each
    // coefficient is weighed at the point of its own cell that is nearest to the path.
    const cellEdges = new Float64Array(bins + 1).map((_, edge) => yOf((edge - 0.5) * binHz));
    const halfCell = frameSeconds / 2 / radiusSeconds;
    const reach = 1 + halfCell;

    return (seconds, out) => {
      const x = seconds / radiusSeconds;
      for (const { from, to, firstBin, lastBin } of segments) {
        if (x < Math.min(from.x, to.x) - reach || x > Math.max(from.x, to.x) + reach) continue;
        const dx = to.x - from.x;
        const dy = to.y - from.y;
        const perSquaredLength = 1 / (dx * dx + dy * dy || 1);
        for (let bin = firstBin; bin <= lastBin; bin++) {
          const y = (cellEdges[bin] + cellEdges[bin + 1]) / 2;
          const projected = ((x - from.x) * dx + (y - from.y) * dy) * perSquaredLength;
          const along = projected < 0 ? 0 : projected > 1 ? 1 : projected;
          const pressure = from.pressure + along * (to.pressure - from.pressure);
          if (pressure <= out[bin]) continue;
          const offX = Math.abs(from.x + along * dx - x) - halfCell;
          const offY = Math.abs(from.y + along * dy - y) - (y - cellEdges[bin]);
          const squared = (offX > 0 ? offX * offX : 0) + (offY > 0 ? offY * offY : 0);
          if (squared >= 1) continue;
          const weight = pressure * fade(Math.sqrt(squared) - (1 - softness), softness);
          if (weight > out[bin]) out[bin] = weight;
        }
      }
    };
  },
};
