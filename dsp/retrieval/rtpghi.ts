/*
 * Real-Time Phase Gradient Heap Integration, RTPGHI (Průša and Søndergaard 2016).
 *
 * This is PGHI (see pghi.ts for the notation) one frame at a time. The previous frame's phase is
 * final. Each bin of the current frame takes its phase from there, by the instantaneous frequency,
 * or from the bin below or above it, by the group delay, whichever path is louder:
 *
 *     φ(m, n) = φ(m, n−1) + (φt(m, n−1) + φt(m, n)) / 2
 *     φ(m, n) = φ(m∓1, n) ± (φω(m∓1, n) + φω(m, n)) / 2
 *
 * The centred difference in φω needs one frame of look-ahead. Without it, a backward difference
 * takes its place (eq. 15):
 *
 *     φω(m, n) = −γ/(2aM) · (3·L(m, n) − 4·L(m, n−1) + L(m, n−2))
 *
 * The paper chooses the paths with a heap. Within one frame, a sweep up the bins and a sweep down
 * find the same ones; that loop is `integrateFrame` in kernels/plain/sweep-integration.ts.
 */

import type { PhaseFrame } from '../kernels/kernels.ts';
import { nearestRealPhase } from '../phase.ts';
import type { Transform } from '../transform/transform.ts';
import { createFrequencyGradient } from './pghi.ts';
import type { Parameters } from './problem.ts';
import { createQuietPhase } from './quiet-phase.ts';
import { rotate, type PhaseStream } from './stream.ts';

const TOLERANCE = 1e-6;

interface Frame extends PhaseFrame {
  log: Float32Array;
}

/** The causal φω of the newest of three frames (eq. 15). */
function createCausalFrequencyGradient(
  transform: Transform,
): (oldest: Float32Array, middle: Float32Array, newest: Float32Array, out: Float32Array) => void {
  // With out = (4L₋₁ − L₋₂)/3, the difference is (L₀ − out) over two thirds of a frame.
  const gradient = createFrequencyGradient(transform, 2 / 3);
  return (oldest, middle, newest, out) => {
    transform.kernels.mix(middle, 4 / 3, oldest, -1 / 3, out);
    gradient(out, newest, out);
  };
}

/** RTPGHI as a stream, with a look-ahead of one frame or none. */
export class Rtpghi implements PhaseStream {
  readonly lookahead: number;
  /** The last three frames, oldest first. */
  private readonly frames: Frame[];
  private readonly unknownPhase: Float32Array;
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
    this.unknownPhase = row().fill(NaN);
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
    newest.phase.set(knownPhase ?? this.unknownPhase);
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
