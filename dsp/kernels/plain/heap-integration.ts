import { nearestRealPhase, wrap } from '../../phase.ts';
import type { Grid } from '../../transform/grid.ts';
import type { PhaseField } from '../kernels.ts';
import { MaxHeap } from './max-heap.ts';
import { peak } from './rows.ts';

/** Is told of every change to the heap, by index into the plane. */
export interface HeapObserver {
  /** A coefficient whose phase is known already enters the heap. */
  queued(index: number): void;
  /** A coefficient gets its phase and enters the heap. The start of an island is its own `from`. */
  reached(index: number, from: number): void;
  /** The loudest coefficient leaves the heap. */
  taken(index: number): void;
}

/**
 * Phase gradient heap integration (Průša, Balazs and Søndergaard 2017). Phase spreads from the
 * known coefficients to their neighbours by the trapezoidal rule, loudest first, so that the paths
 * follow the ridges, where the gradients are most trustworthy. There is one pass for each tolerance,
 * over the coefficients above that share of the peak. The rest stay NaN.
 */
export function integratePlane(
  field: PhaseField,
  grid: Grid,
  tolerances: readonly number[],
  observer?: HeapObserver,
): void {
  const { stride, bins } = grid;
  const magnitude = field.magnitude.data;
  const phase = field.phase.data;
  const heap = new MaxHeap(magnitude);
  const loudest = peak(magnitude);
  let floor = 0;

  function step(from: number, to: number, gradient: Float32Array): void {
    if (!(magnitude[to] > floor && Number.isNaN(phase[to]))) return;
    phase[to] = wrap(phase[from] + (Math.sign(to - from) * (gradient[from] + gradient[to])) / 2);
    if (to % stride === 0) phase[to] = nearestRealPhase(phase[to]);
    heap.push(to);
    observer?.reached(to, from);
  }

  function spread(): void {
    while (heap.size > 0) {
      const index = heap.pop();
      observer?.taken(index);
      const bin = index % stride;
      if (index + stride < phase.length) step(index, index + stride, field.timeGradient.data);
      if (index >= stride) step(index, index - stride, field.timeGradient.data);
      if (bin + 1 < bins) step(index, index + 1, field.frequencyGradient.data);
      if (bin > 0) step(index, index - 1, field.frequencyGradient.data);
    }
  }

  function forEachAboveFloor(known: boolean, visit: (index: number) => void): void {
    for (let index = 0; index < phase.length; index++) {
      if (magnitude[index] > floor && Number.isNaN(phase[index]) !== known) visit(index);
    }
  }

  for (const tolerance of tolerances) {
    floor = tolerance * loudest;
    forEachAboveFloor(true, (index) => {
      heap.push(index);
      observer?.queued(index);
    });
    spread();

    // No path leads to what is left, so each island starts at its loudest point with phase 0.
    const unreached = new MaxHeap(magnitude);
    forEachAboveFloor(false, (index) => unreached.push(index));
    while (unreached.size > 0) {
      const index = unreached.pop();
      if (!Number.isNaN(phase[index])) continue;
      phase[index] = 0;
      heap.push(index);
      observer?.reached(index, index);
      spread();
    }
  }
}
