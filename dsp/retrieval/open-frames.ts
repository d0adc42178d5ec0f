import type { OpenFrame, RefinementWeights } from '../kernels/kernels.ts';
import { allocateSignal } from '../transform/overlap-add.ts';
import type { Transform } from '../transform/transform.ts';
import { rotate } from './stream.ts';

/** Streams run on the rectangular lattice, where all frames have the same bins. */
const ANY_FRAME = 0;
const PLAIN_PROJECTION: RefinementWeights = { momentum: 0, feedback: 0 };

interface Slot extends OpenFrame {
  pinnedStore: Float32Array;
}

/** The newest frames of a stream, which may still change, and the overlap-add of all so far. */
export class OpenFrames {
  /** Oldest first. */
  readonly frames: Slot[];
  private readonly signal: Float32Array;
  private readonly analysed: Float32Array;

  constructor(
    private readonly transform: Transform,
    count: number,
  ) {
    const { kernels, grid } = transform;
    const spectrum = (): Float32Array => kernels.allocate(2 * grid.stride);
    this.signal = allocateSignal(transform, count);
    this.analysed = spectrum();
    this.frames = Array.from({ length: count }, () => ({
      magnitude: kernels.allocate(grid.stride),
      spectrum: spectrum(),
      lastAnalysed: spectrum(),
      pinned: null,
      pinnedStore: spectrum(),
    }));
  }

  /** Closes the oldest frame and opens a new one, which contributes `start`, or else nothing yet. */
  open(magnitude: Float32Array, knownPhase: Float32Array | null, start: Float32Array | null): void {
    const { transform, frames, signal } = this;
    const { hop } = transform.grid;
    signal.copyWithin(0, hop).fill(0, signal.length - hop);
    rotate(frames);

    const newest = frames[frames.length - 1];
    newest.magnitude.set(magnitude);
    newest.pinned = knownPhase && newest.pinnedStore;
    if (knownPhase) transform.kernels.fromPolar(magnitude, knownPhase, newest.pinnedStore);
    if (start) {
      newest.spectrum.set(start);
      transform.synthesiseAdd(ANY_FRAME, start, signal, (frames.length - 1) * hop);
    } else {
      newest.spectrum.fill(0);
    }
  }

  /** Analyses the sum at one frame, projects it onto its magnitude, and replaces that frame's share. */
  refine(index: number, window: Float32Array, weights: RefinementWeights = PLAIN_PROJECTION): void {
    const { transform, signal, analysed } = this;
    const at = index * transform.grid.hop;
    transform.analyse(ANY_FRAME, signal, at, analysed, window);
    transform.kernels.refine(analysed, this.frames[index], weights);
    transform.synthesiseAdd(ANY_FRAME, analysed, signal, at);
  }
}
