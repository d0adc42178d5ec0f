import { allocatePlane } from '../../dsp/kernels/plane.ts';
import { TWO_PI, wrap } from '../../dsp/phase.ts';
import { phaseFieldOf } from '../../dsp/retrieval/pghi.ts';
import type { Problem } from '../../dsp/retrieval/problem.ts';

/**
 * The phase gradient of each coefficient, read as the way from it to the energy that it measures.
 * Both are laid out as the problem's magnitudes are.
 */
export interface Offsets {
  /** From the slope along time: the frequency heard, less the bin's own. */
  hertz: Float32Array;
  /** From the slope along frequency: the moment heard, less the frame's centre. */
  seconds: Float32Array;
}

/** From the magnitudes alone, by the gradients that PGHI integrates. */
export function estimatedOffsets(problem: Problem, sampleRate: number): Offsets {
  const { kernels, grid } = problem.transform;
  const { hop, stride, cyclesPerBin } = grid;
  const field = phaseFieldOf(problem);
  // A flat spectrum gives each bin's own advance, with the kernels' choice between π and −π.
  const binsOwn = kernels.allocate(stride);
  kernels.timeGradient(kernels.allocate(stride), grid, binsOwn);
  const hertz = field.timeGradient.data.map(
    (radians, index) => ((radians - binsOwn[index % stride]) * sampleRate) / (TWO_PI * hop),
  );
  const secondsPerRadian = -1 / (TWO_PI * cyclesPerBin * sampleRate);
  return { hertz, seconds: field.frequencyGradient.data.map((slope) => slope * secondsPerRadian) };
}

/** From the phase itself: the mean of its steps to the neighbours on either side. */
export function trueOffsets({ transform, originals }: Problem, sampleRate: number): Offsets {
  const { kernels, grid } = transform;
  const { stride, bins, hop, cyclesPerBin } = grid;
  const phase = allocatePlane(kernels, originals.length, stride);
  originals.forEach((spectrum, frame) => kernels.phase(spectrum, phase.rows[frame]));

  const hertzPerRadian = sampleRate / (TWO_PI * hop);
  const secondsPerRadian = -1 / (TWO_PI * cyclesPerBin * sampleRate);
  const [hertz, seconds] = [0, 1].map(() => new Float32Array(phase.data.length));
  for (let frame = 1; frame < originals.length - 1; frame++) {
    for (let bin = 1; bin < bins - 1; bin++) {
      const index = frame * stride + bin;
      const binsOwn = TWO_PI * hop * cyclesPerBin * bin;
      hertz[index] = hertzPerRadian * slopeAt(phase.data, index, stride, binsOwn);
      seconds[index] = secondsPerRadian * slopeAt(phase.data, index, 1, 0);
    }
  }
  return { hertz, seconds };
}

/** How much more than `expected` the phase turns in one step. Each step is unwrapped by itself. */
function slopeAt(phase: Float32Array, index: number, step: number, expected: number): number {
  const before = wrap(phase[index] - phase[index - step] - expected);
  const after = wrap(phase[index + step] - phase[index] - expected);
  return (before + after) / 2;
}

/** The root mean square of `a − b`, each coefficient counting by its energy. Null for silence. */
export function mismatch(
  a: Float32Array,
  b: Float32Array,
  magnitudes: Float32Array,
): number | null {
  let [squares, energy] = [0, 0];
  for (let index = 0; index < magnitudes.length; index++) {
    squares += (magnitudes[index] * (a[index] - b[index])) ** 2;
    energy += magnitudes[index] ** 2;
  }
  return energy > 0 ? Math.sqrt(squares / energy) : null;
}

/**
 * The root mean square, in degrees and weighted by energy, of the error in the step to each
 * coefficient from its loudest neighbour. Those are the steps that heap integration prefers.
 */
export function stepErrorDegrees(problem: Problem): number | null {
  const { kernels, grid } = problem.transform;
  const { stride, bins } = grid;
  const { timeGradient, frequencyGradient, magnitude } = phaseFieldOf(problem);
  const phase = allocatePlane(kernels, problem.originals.length, stride);
  problem.originals.forEach((spectrum, frame) => kernels.phase(spectrum, phase.rows[frame]));
  const level = magnitude.data;
  let [squares, energy] = [0, 0];
  for (let frame = 1; frame < phase.rows.length - 1; frame++) {
    for (let to = frame * stride + 2; to < frame * stride + bins - 2; to++) {
      const earlierOrLater = level[to - stride] > level[to + stride] ? to - stride : to + stride;
      const belowOrAbove = level[to - 1] > level[to + 1] ? to - 1 : to + 1;
      const isAlongTime = level[earlierOrLater] > level[belowOrAbove];
      const from = isAlongTime ? earlierOrLater : belowOrAbove;
      const slope = (isAlongTime ? timeGradient : frequencyGradient).data;
      const step = (Math.sign(to - from) * (slope[from] + slope[to])) / 2;
      squares += (level[to] * wrap(phase.data[from] + step - phase.data[to])) ** 2;
      energy += level[to] ** 2;
    }
  }
  return energy > 0 ? (Math.sqrt(squares / energy) * 180) / Math.PI : null;
}
