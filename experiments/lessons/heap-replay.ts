import { HEAP_EVENT, indexOfEvent, kindOfEvent, packEvent } from './heap-log.ts';
import type { CellBox } from './spectrogram.ts';

/** The part of a recording that falls in a box. */
interface HeapFilm {
  box: CellBox;
  /** As in heap-log.ts, by cell. */
  events: number[];
  /** How many events have happened after each step. Step 0 is before the first. */
  stepEnds: number[];
}

export interface HeapState {
  /** For each cell, the event that gave it its phase, or 0 while it has none. */
  arrivals: Uint8Array;
  inHeap: Uint8Array;
  /** The cells that have a phase, in the order in which they got it. */
  reached: number[];
  /** How many of them the latest step added. */
  added: number;
}

/**
 * Cuts a recording down to a box. A step ends when a coefficient has handed its phase on to cells
 * of the box; those that leave the heap with no one to hand it to go with the next step.
 */
export function filmOf(recorded: Int32Array, stride: number, box: CellBox): HeapFilm {
  const events: number[] = [];
  const stepEnds = [0];
  let hasGrown = false;
  for (let at = 0; at < recorded.length; at++) {
    const kind = kindOfEvent(recorded[at]);
    if (hasGrown && kind <= HEAP_EVENT.started) {
      stepEnds.push(events.length);
      hasGrown = false;
    }
    const index = indexOfEvent(recorded[at]);
    const frame = Math.floor(index / stride) - box.firstFrame;
    const bin = (index % stride) - box.firstBin;
    if (frame < 0 || frame >= box.frames || bin < 0 || bin >= box.bins) continue;
    events.push(packEvent(frame * box.bins + bin, kind));
    hasGrown ||= kind >= HEAP_EVENT.started;
  }
  if (events.length > 0) stepEnds.push(events.length);
  return { box, events, stepEnds };
}

export function stateAfter({ box, events, stepEnds }: HeapFilm, step: number): HeapState {
  const arrivals = new Uint8Array(box.frames * box.bins);
  const inHeap = new Uint8Array(arrivals.length);
  const reached: number[] = [];
  let added = 0;
  for (let at = 0; at < stepEnds[step]; at++) {
    const [cell, kind] = [indexOfEvent(events[at]), kindOfEvent(events[at])];
    inHeap[cell] = kind === HEAP_EVENT.taken ? 0 : 1;
    if (kind < HEAP_EVENT.started) continue;
    arrivals[cell] = kind;
    reached.push(cell);
    if (at >= stepEnds[step - 1]) added++;
  }
  return { arrivals, inHeap, reached, added };
}

const TO_PARENT: Record<number, [number, number]> = {
  [HEAP_EVENT.fromEarlier]: [-1, 0],
  [HEAP_EVENT.fromLater]: [1, 0],
  [HEAP_EVENT.fromBelow]: [0, -1],
  [HEAP_EVENT.fromAbove]: [0, 1],
};

/** The frames and bins from a cell to the one that gave it its phase. */
export function offsetToParent(arrival: number): [frames: number, bins: number] {
  return TO_PARENT[arrival] ?? [0, 0];
}

/** The cell that gave this one its phase, or null if it started an island or got it from outside. */
export function parentOf(box: CellBox, { arrivals }: HeapState, cell: number): number | null {
  const [frames, bins] = offsetToParent(arrivals[cell]);
  const frame = Math.floor(cell / box.bins) + frames;
  const bin = (cell % box.bins) + bins;
  const isInside = frame >= 0 && frame < box.frames && bin >= 0 && bin < box.bins;
  return isInside && (frames !== 0 || bins !== 0) ? frame * box.bins + bin : null;
}

/** For each cell, how many have their phase by way of it, itself included. */
export function descendantCounts(box: CellBox, state: HeapState): Int32Array {
  const counts = new Int32Array(state.arrivals.length);
  for (let at = state.reached.length - 1; at >= 0; at--) {
    const cell = state.reached[at];
    const parent = parentOf(box, state, cell);
    counts[cell]++;
    if (parent !== null) counts[parent] += counts[cell];
  }
  return counts;
}
