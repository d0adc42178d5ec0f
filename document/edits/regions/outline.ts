import { fromScale, toScale, type FrequencyScale } from '../../../dsp/frequency-scale.ts';
import { flattened } from './flatten.ts';
import type { Bounds } from './shape.ts';
import { stroke, type StrokeRegion } from './stroke.ts';

export interface Point {
  seconds: number;
  hertz: number;
}

export type Band = [lowHz: number, highHz: number];

/** A hard-edged part of the plane. Each kind can say which bands it covers at any time. */
export type Outline =
  | ({ form: 'rectangle' } & Bounds)
  /** Its sides are straight on the axis that it was drawn on. */
  | { form: 'polygon'; points: Point[]; scale: FrequencyScale }
  | { form: 'brush'; path: StrokeRegion }
  | { form: 'runs'; startSeconds: number; columnSeconds: number; columns: Band[][] }
  | { form: 'union'; parts: Outline[] }
  /** The outline at each whole multiple of its frequencies, from 1 to `count`. */
  | { form: 'harmonics'; of: Outline; count: number }
  | { form: 'shifted'; of: Outline; by: Point };

function enclosing(all: Bounds[]): Bounds {
  return all.reduce((a, b) => ({
    startSeconds: Math.min(a.startSeconds, b.startSeconds),
    endSeconds: Math.max(a.endSeconds, b.endSeconds),
    lowHz: Math.min(a.lowHz, b.lowHz),
    highHz: Math.max(a.highHz, b.highHz),
  }));
}

export function boundsAround(points: Point[]): Bounds {
  return enclosing(
    points.map(({ seconds, hertz }) => ({
      startSeconds: seconds,
      endSeconds: seconds,
      lowHz: hertz,
      highHz: hertz,
    })),
  );
}

export function shiftBounds(bounds: Bounds, { seconds, hertz }: Point): Bounds {
  return {
    startSeconds: bounds.startSeconds + seconds,
    endSeconds: bounds.endSeconds + seconds,
    lowHz: bounds.lowHz + hertz,
    highHz: bounds.highHz + hertz,
  };
}

export function outlineBounds(outline: Outline): Bounds {
  return boundsOfPart(flattened(outline));
}

function boundsOfPart(outline: Outline): Bounds {
  switch (outline.form) {
    case 'rectangle':
      return boundsAround([
        { seconds: outline.startSeconds, hertz: outline.lowHz },
        { seconds: outline.endSeconds, hertz: outline.highHz },
      ]);
    case 'polygon':
      return boundsAround(outline.points);
    case 'brush':
      return stroke.bounds(outline.path);
    case 'runs': {
      const { startSeconds, columnSeconds, columns } = outline;
      const endSeconds = startSeconds + columns.length * columnSeconds;
      const bands = columns.flat();
      return enclosing(
        bands.map(([lowHz, highHz]) => ({ startSeconds, endSeconds, lowHz, highHz })),
      );
    }
    case 'union':
      return enclosing(outline.parts.map(boundsOfPart));
    case 'harmonics': {
      const bounds = boundsOfPart(outline.of);
      return { ...bounds, highHz: bounds.highHz * outline.count };
    }
    case 'shifted':
      return shiftBounds(boundsOfPart(outline.of), outline.by);
  }
}

/** The bands that an outline covers at one time. They may overlap, and come in any order. */
export function bandsAt(outline: Outline, seconds: number): Band[] {
  return bandsOfPart(flattened(outline), seconds);
}

function bandsOfPart(outline: Outline, seconds: number): Band[] {
  switch (outline.form) {
    case 'rectangle': {
      const within = seconds >= outline.startSeconds && seconds <= outline.endSeconds;
      return within ? [[outline.lowHz, outline.highHz]] : [];
    }
    case 'polygon':
      return polygonBands(outline.points, outline.scale, seconds);
    case 'brush':
      return brushBands(outline.path, seconds);
    case 'runs':
      return (
        outline.columns[Math.floor((seconds - outline.startSeconds) / outline.columnSeconds)] ?? []
      );
    case 'union':
      return outline.parts.flatMap((part) => bandsOfPart(part, seconds));
    case 'harmonics':
      return bandsOfPart(outline.of, seconds).flatMap(([low, high]) =>
        Array.from({ length: outline.count }, (_, k): Band => [low * (k + 1), high * (k + 1)]),
      );
    case 'shifted': {
      const { of, by } = outline;
      return bandsOfPart(of, seconds - by.seconds).map(([low, high]) => [
        low + by.hertz,
        high + by.hertz,
      ]);
    }
  }
}

/** By the nonzero winding rule, so that a lasso which overshoots its start leaves no hole. */
function polygonBands(points: Point[], scale: FrequencyScale, seconds: number): Band[] {
  const crossings: { hertz: number; turn: number }[] = [];
  points.forEach((to, index) => {
    const from = points.at(index - 1) ?? to;
    if (from.seconds <= seconds === to.seconds <= seconds) return;
    const along = (seconds - from.seconds) / (to.seconds - from.seconds);
    const height = (1 - along) * toScale(scale, from.hertz) + along * toScale(scale, to.hertz);
    crossings.push({ hertz: fromScale(scale, height), turn: Math.sign(to.seconds - from.seconds) });
  });
  crossings.sort((a, b) => a.hertz - b.hertz);
  let winding = 0;
  return crossings.flatMap(({ hertz, turn }, index): Band[] =>
    (winding += turn) === 0 ? [] : [[hertz, crossings[index + 1].hertz]],
  );
}

/** In units of its two radii the brush is a unit disc, which sweeps along each segment. */
function brushBands(
  { points, scale, radiusSeconds, radiusOnScale }: StrokeRegion,
  seconds: number,
): Band[] {
  return points.flatMap((to, index): Band[] => {
    const from = points[Math.max(index - 1, 0)];
    const [x0, x1] = [from, to].map((point) => (point.seconds - seconds) / radiusSeconds);
    if (Math.min(x0, x1) > 1 || Math.max(x0, x1) < -1) return [];
    const [y0, y1] = [from, to].map((point) => toScale(scale, point.hertz) / radiusOnScale);
    // The disc that reaches furthest up or down touches this time where its rim is parallel to the path.
    const touch = (Math.sign(x1 - x0) * (y1 - y0)) / (Math.hypot(x1 - x0, y1 - y0) || 1);
    const edge = (side: number): number => {
      const upright = side * (y1 - y0) > 0 ? 1 : 0;
      const along = x0 === x1 ? upright : Math.min(Math.max((side * touch - x0) / (x1 - x0), 0), 1);
      const height = Math.sqrt(Math.max(1 - (x0 + along * (x1 - x0)) ** 2, 0));
      return fromScale(scale, (y0 + along * (y1 - y0) + side * height) * radiusOnScale);
    };
    return [[edge(-1), edge(1)]];
  });
}
