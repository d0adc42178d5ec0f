import { HEAP_EVENT } from '../../../../experiments/lessons/heap-log.ts';
import {
  descendantCounts,
  offsetToParent,
  parentOf,
  type HeapState,
} from '../../../../experiments/lessons/heap-replay.ts';
import type { CellBox } from '../../../../experiments/lessons/spectrogram.ts';
import { TWO_PI } from '../../../../dsp/phase.ts';

/** Paths are drawn in this many widths, one stroke for each. */
const WIDTHS = 8;

/** Draws the paths like rivers, wider the more they feed, and the frontier as dots. */
export function drawPaths(canvas: HTMLCanvasElement, box: CellBox, state: HeapState): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const style = getComputedStyle(canvas);
  const colour = (token: string): string => style.getPropertyValue(`--color-${token}`);
  const [across, up] = [canvas.width / box.frames, canvas.height / box.bins];
  const size = Math.min(across, up);
  const centreOf = (cell: number): [number, number] => [
    (Math.floor(cell / box.bins) + 0.5) * across,
    canvas.height - ((cell % box.bins) + 0.5) * up,
  ];

  function links(cells: number[]): Path2D {
    const path = new Path2D();
    for (const cell of cells) {
      const [x, y] = centreOf(cell);
      const [frames, bins] = offsetToParent(state.arrivals[cell]);
      path.moveTo(x, y);
      path.lineTo(x + frames * across, y - bins * up);
    }
    return path;
  }

  function discs(cells: number[], radius: number): Path2D {
    const path = new Path2D();
    for (const [x, y] of cells.map(centreOf)) {
      path.moveTo(x + radius * size, y);
      path.arc(x, y, radius * size, 0, TWO_PI);
    }
    return path;
  }

  const stroke = (path: Path2D, token: string, width: number): void => {
    context.strokeStyle = colour(token);
    context.lineWidth = width * size;
    context.stroke(path);
  };
  const fill = (path: Path2D, token: string): void => {
    stroke(path, 'scrim', 0.16);
    context.fillStyle = colour(token);
    context.fill(path);
  };

  context.clearRect(0, 0, canvas.width, canvas.height);
  context.lineCap = 'round';
  const counts = descendantCounts(box, state);
  const widthOf = (cell: number): number =>
    Math.min(Math.floor(Math.log2(counts[cell])), WIDTHS - 1);
  for (let width = 0; width < WIDTHS; width++) {
    context.globalAlpha = 0.5 + (0.5 * width) / (WIDTHS - 1);
    const cells = state.reached.filter((cell) => widthOf(cell) === width);
    stroke(links(cells), 'playhead', 0.07 + 0.04 * width);
  }

  const newest = state.reached.slice(state.reached.length - state.added);
  const trail = links([...newest, ...ancestorsOf(box, state, newest[0])]);
  stroke(trail, 'scrim', 0.46);
  stroke(trail, 'success', 0.28);
  const frontier = state.reached.filter((cell) => state.inHeap[cell]);
  fill(discs(frontier, 0.2), 'accent');
  fill(discs(newest, 0.33), 'success');
  const starts = state.reached.filter((cell) => state.arrivals[cell] === HEAP_EVENT.started);
  stroke(discs(starts, 0.5), 'scrim', 0.34);
  stroke(discs(starts, 0.5), 'playhead', 0.16);
}

function ancestorsOf(box: CellBox, state: HeapState, cell: number | undefined): number[] {
  const ancestors: number[] = [];
  let parent = cell === undefined ? null : parentOf(box, state, cell);
  for (; parent !== null; parent = parentOf(box, state, parent)) ancestors.push(parent);
  return ancestors;
}
