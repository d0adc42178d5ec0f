import { iterates, type Iterate, type Sets } from './projections.ts';

/**
 * Two circles stand for the right magnitudes, and the line y = 0 for the consistent coefficients.
 * One circle crosses the line at a shallow angle. The other misses it, and is a local minimum.
 */
export const CIRCLES = [
  { x: -1.9, y: 0.85, radius: 0.6 },
  { x: 1, y: -1.35, radius: 1.5 },
];

const TOY: Sets = {
  ontoMagnitudes([x, y]) {
    const gapTo = (circle: (typeof CIRCLES)[number]): number =>
      Math.abs(Math.hypot(x - circle.x, y - circle.y) - circle.radius);
    const nearer = CIRCLES.reduce((a, b) => (gapTo(b) < gapTo(a) ? b : a));
    const angle = Math.atan2(y - nearer.y, x - nearer.x);
    const { radius } = nearer;
    return Float32Array.of(
      nearer.x + radius * Math.cos(angle),
      nearer.y + radius * Math.sin(angle),
    );
  },
  ontoConsistent: ([x]) => Float32Array.of(x, 0),
};

/** The start and each iteration after it. `gap` is how far the last answer is from both sets. */
export function toyPath(
  settings: Parameters<typeof iterates>[2] & { x: number; y: number; iterations: number },
): { path: Iterate[]; gap: number } {
  const search = iterates(TOY, Float32Array.of(settings.x, settings.y), settings);
  const path = Array.from({ length: settings.iterations + 1 }, () => search.next().value);
  return { path, gap: Math.abs(path[settings.iterations].a[1]) };
}
