import { readPixel, type Box, type Raster } from './raster.ts';

/** JPEG compression darkens white paper a little. */
const DARKEST_PAPER = 240;
const LIGHTEST_FRAME = 70;

/** The longest run of counts that are over half of the highest. */
function densestRun(counts: number[]): [start: number, length: number] {
  const least = counts.reduce((most, count) => Math.max(most, count), 0) / 2;
  let best: [number, number] = [0, 0];
  let start = 0;
  counts.forEach((count, index) => {
    if (count <= least) start = index + 1;
    else if (index + 1 - start > best[1]) best = [start, index + 1 - start];
  });
  return best;
}

/**
 * The plot of a figure on white or transparent paper: the largest solid block, without its black
 * frame. Labels are too thin to count, and a colour bar too narrow. Null for a bare picture.
 */
export function findPlot(raster: Raster): Box | null {
  const pixel = new Float64Array(4);
  function count({ left, top, width, height }: Box, matches: () => boolean): number {
    let sum = 0;
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) {
        readPixel(raster, x, y, pixel);
        if (matches()) sum++;
      }
    }
    return sum;
  }
  const isInk = (): boolean =>
    pixel[3] > 127 && Math.min(pixel[0], pixel[1], pixel[2]) < DARKEST_PAPER;
  const isNotFrame = (): boolean => Math.max(pixel[0], pixel[1], pixel[2]) > LIGHTEST_FRAME;
  const edgesOf = (box: Box): Box[] => [
    { ...box, width: 1 },
    { ...box, height: 1 },
    { ...box, left: box.left + box.width - 1, width: 1 },
    { ...box, top: box.top + box.height - 1, height: 1 },
  ];
  const isAllRound = (box: Box, exception: () => boolean): boolean =>
    edgesOf(box).every((edge) => count(edge, exception) <= 0.1 * edge.width * edge.height);

  const whole = { left: 0, top: 0, width: raster.width, height: raster.height };
  if (!isAllRound(whole, isInk)) return null;
  const [left, width] = densestRun(
    Array.from({ length: whole.width }, (_, x) => count({ ...whole, left: x, width: 1 }, isInk)),
  );
  const [top, height] = densestRun(
    Array.from({ length: whole.height }, (_, y) =>
      count({ left, width, top: y, height: 1 }, isInk),
    ),
  );
  if (Math.min(width, height) < 16) return null;
  const inset = (by: number): Box => ({
    left: left + by,
    top: top + by,
    width: width - 2 * by,
    height: height - 2 * by,
  });
  // A frame's line is blurred into the paper, so it may start a pixel or two inside.
  const frame = [0, 1, 2, 3].findLast((by) => isAllRound(inset(by), isNotFrame));
  return inset(frame === undefined ? 0 : frame + 1);
}
