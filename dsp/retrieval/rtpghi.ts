import type { PhaseFrame } from '../kernels/kernels.ts';
import { nearestRealPhase } from '../phase.ts';
import type { Transform } from '../transform/transform.ts';
import { createCausalFrequencyGradient, createFrequencyGradient } from './frequency-gradient.ts';
import type { Parameters } from './problem.ts';
import { createQuietPhase } from './quiet-phase.ts';
import { rotate, type PhaseStream } from './stream.ts';

const TOLERANCE = 1e-6;

interface Frame extends PhaseFrame {
  log: Float32Array;
}

/**
 * Real-Time Phase Gradient Heap Integration (Průša and Søndergaard 2016): PGHI in which each frame
 * takes its phase from the one before. One look-ahead frame allows a centred time difference.
 */
export class Rtpghi implements PhaseStream {
  readonly lookahead: number;
  /** The last three frames, oldest first. */
  private readonly frames: Frame[];
  private readonly fillQuietPhase: (phase: Float32Array) => void;
  private readonly centredGradient: ReturnType<typeof createFrequencyGradient>;
  private readonly causalGradient: ReturnType<typeof createCausalFrequencyGradient>;

  constructor(
    private readonly transform: Transform,
    { lookahead, seed }: Pick<Parameters, 'lookahead' | 'seed'>,
    private readonly tolerance = TOLERANCE,
  ) {
    const { kernels, grid } = transform;
    const row = (): Float32Array => kernels.allocate(grid.stride);
    this.lookahead = lookahead;
    this.fillQuietPhase = createQuietPhase(transform, seed);
    this.centredGradient = createFrequencyGradient(transform, 2);
    this.causalGradient = createCausalFrequencyGradient(transform);
    this.frames = [0, 1, 2].map(() => ({
      magnitude: row(),
      log: row(),
      timeGradient: row(),
      frequencyGradient: row(),
      phase: row(),
    }));
    for (const frame of this.frames) kernels.logarithm(frame.magnitude, frame.log);
  }

  push(magnitude: Float32Array, knownPhase: Float32Array | null, spectrum: Float32Array): void {
    const { transform, frames } = this;
    const { kernels, grid } = transform;
    rotate(frames);
    const newest = frames[2];
    newest.magnitude.set(magnitude);
    if (knownPhase) newest.phase.set(knownPhase);
    else newest.phase.fill(NaN);
    kernels.logarithm(magnitude, newest.log);
    kernels.timeGradient(newest.log, grid, newest.timeGradient);

    const current = frames[2 - this.lookahead];
    const gradient = current.frequencyGradient;
    if (this.lookahead > 0) this.centredGradient(frames[0].log, newest.log, gradient);
    else this.causalGradient(frames[0].log, frames[1].log, newest.log, gradient);

    kernels.integrateFrame(frames[1 - this.lookahead], current, grid, this.tolerance);
    this.fillQuietPhase(current.phase);
    current.phase[0] = nearestRealPhase(current.phase[0]);
    kernels.fromPolar(current.magnitude, current.phase, spectrum);
  }

  /** Takes a better version of the last frame put out as the one that the next starts from. */
  continueFrom(spectrum: Float32Array): void {
    this.transform.kernels.phase(spectrum, this.frames[2 - this.lookahead].phase);
  }
}
