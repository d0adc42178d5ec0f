export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Anchor {
  x: number;
  y: number;
  /** Of its label. */
  width: number;
}

const LINE_HEIGHT = 13;
const GAP = 8;
const DOT_RADIUS = 4;

function sharedArea(a: Box, b: Box): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return Math.max(width, 0) * Math.max(height, 0);
}

function boxAround(x: number, y: number, width: number, height: number): Box {
  return { left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
}

/** Gives each point's label the nearest place within `bounds` that covers no point and no label. */
export function placeLabels(anchors: readonly Anchor[], bounds: Box): Box[] {
  const taken = anchors.map(({ x, y }) => boxAround(x, y, 2 * DOT_RADIUS, 2 * DOT_RADIUS));
  return anchors.map(({ x, y, width }) => {
    const places = [0, -1, 1, -2, 2, -3, 3].flatMap((line) =>
      [1, -1, 0].map((side) =>
        boxAround(x + side * (GAP + width / 2), y + line * LINE_HEIGHT, width, LINE_HEIGHT),
      ),
    );
    const costs = places.map((place) => {
      const outside = width * LINE_HEIGHT - sharedArea(place, bounds);
      return Math.round(taken.reduce((sum, other) => sum + sharedArea(place, other), outside));
    });
    const best = places[costs.indexOf(Math.min(...costs))];
    taken.push(best);
    return best;
  });
}
