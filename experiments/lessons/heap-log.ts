import type { HeapObserver } from '../../dsp/retrieval/pghi.ts';

/** What can happen to a coefficient. With any but the first two, it gets its phase. */
export const HEAP_EVENT = {
  taken: 0,
  queued: 1,
  started: 2,
  fromEarlier: 3,
  fromLater: 4,
  fromBelow: 5,
  fromAbove: 6,
} as const;

const KIND_BITS = 3;

export function packEvent(index: number, kind: number): number {
  return (index << KIND_BITS) | kind;
}

export function indexOfEvent(event: number): number {
  return event >> KIND_BITS;
}

export function kindOfEvent(event: number): number {
  return event & ((1 << KIND_BITS) - 1);
}

/** Writes down all that happens to a heap, one integer an event. */
export class HeapLog implements HeapObserver {
  /** Added to every index, for a heap that works on part of the plane. */
  origin = 0;
  private readonly buffer: Int32Array;
  private length = 0;

  /** A coefficient enters and leaves the heap at most twice: in two passes, or with two frames. */
  constructor(coefficients: number) {
    this.buffer = new Int32Array(4 * coefficients);
  }

  queued(index: number): void {
    this.add(index, HEAP_EVENT.queued);
  }

  reached(index: number, from: number): void {
    if (from === index) this.add(index, HEAP_EVENT.started);
    else if (from === index - 1) this.add(index, HEAP_EVENT.fromBelow);
    else if (from === index + 1) this.add(index, HEAP_EVENT.fromAbove);
    else this.add(index, from < index ? HEAP_EVENT.fromEarlier : HEAP_EVENT.fromLater);
  }

  taken(index: number): void {
    this.add(index, HEAP_EVENT.taken);
  }

  events(): Int32Array {
    return this.buffer.slice(0, this.length);
  }

  private add(index: number, kind: number): void {
    this.buffer[this.length++] = packEvent(this.origin + index, kind);
  }
}
