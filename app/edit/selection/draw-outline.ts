import { bandsAt, type Outline } from '../../../document/edits/regions/outline.ts';
import { secondsAt, yOf, type Size, type View } from '../../pictures/view.ts';

type Rgba = readonly [number, number, number, number];

const TINT: Rgba = [94, 200, 242, 40];
const FEATHER: Rgba = [94, 200, 242, 70];
const DASHES: Rgba[] = [
  [255, 255, 255, 255],
  [11, 13, 17, 255],
];
const DASH_PX = 4;

/** 1 for each pixel, column by column, that an outline covers when it is widened by `spreadHz`. */
function coverage(
  outline: Outline,
  view: View,
  { width, height }: Size,
  spreadHz: number,
): Uint8Array {
  const covered = new Uint8Array(width * height);
  const rowOf = (hertz: number): number => (1 - yOf(view, hertz)) * height;
  for (let x = 0; x < width; x++) {
    for (const [low, high] of bandsAt(outline, secondsAt(view, (x + 0.5) / width))) {
      const top = Math.max(Math.floor(rowOf(high + spreadHz)), 0);
      const end = Math.min(Math.ceil(rowOf(low - spreadHz)), height);
      if (top < end) covered.fill(1, x * height + top, x * height + end);
    }
  }
  return covered;
}

/** Widens a coverage by some pixels to the left and right. */
function widened(covered: Uint8Array, height: number, pixels: number): Uint8Array {
  const wide = covered.slice();
  const width = covered.length / height;
  for (const step of [1, -1]) {
    const lastCovered = new Float32Array(height).fill(Infinity);
    for (let x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      for (let y = 0; y < height; y++) {
        if (covered[x * height + y]) lastCovered[y] = x;
        else if (Math.abs(x - lastCovered[y]) <= pixels) wide[x * height + y] = 1;
      }
    }
  }
  return wide;
}

/** Paints a tinted outline with a dashed border, and a faint line where its feather ends. */
export function drawOutline(
  image: ImageData,
  outline: Outline,
  view: View,
  feather: { featherSeconds: number; featherHz: number },
): void {
  const { width, height, data } = image;
  const inner = coverage(outline, view, image, 0);
  const featherPx = feather.featherSeconds / (secondsAt(view, 1 / width) - secondsAt(view, 0));
  const outer = widened(coverage(outline, view, image, feather.featherHz), height, featherPx);
  // Beyond the picture counts as covered: its edge is no border of the selection.
  const isBorder = (covered: Uint8Array, at: number, y: number): boolean =>
    covered[at - height] === 0 ||
    covered[at + height] === 0 ||
    (y > 0 && !covered[at - 1]) ||
    (y < height - 1 && !covered[at + 1]);

  for (let x = 0; x < width; x++) {
    for (let y = 0, at = x * height; y < height; y++, at++) {
      if (!outer[at]) continue;
      const dash = DASHES[Math.floor((x + y) / DASH_PX) % 2];
      const inside = isBorder(inner, at, y) ? dash : TINT;
      const colour = inner[at] ? inside : isBorder(outer, at, y) && FEATHER;
      if (!colour) continue;
      for (let part = 0; part < 4; part++) data[4 * (y * width + x) + part] = colour[part];
    }
  }
}
