/*
 * Best: an anytime method, whose iterations are a budget.
 *
 * The hybrid finds a good valley, since it never has to reconcile two patches of phase that grew
 * apart. Accelerated Griffin-Lim, which sees the future too, then descends to the bottom of it. Any
 * further budget goes on rounds that look for a deeper one. A round shakes the phase with the step
 * of hybrid.ts, at a feedback so high that it is nearly ADMM, and lets both weights fall as in
 * annealing. Then it descends again.
 *
 * No step depends on the budget, and the best iterate is kept. So a larger budget does all that a
 * smaller one does, and cannot end worse.
 */

import type { OpenFrame, RefinementWeights } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import { ACCELERATED, griffinLim } from './griffin-lim.ts';
import { createHybrid } from './hybrid.ts';
import type { Parameters, Problem, Solution } from './problem.ts';
import { Search } from './search.ts';
import { streamSolver } from './stream.ts';

const HYBRID = { lookahead: 8, iterations: 16 };
/** The length of the first descent. */
export const DEFAULT_BUDGET = 160;
/** The first rounds are short, so that a small budget gains too. Later ones end at each thousand. */
const FIRST_ROUND_ENDS = [DEFAULT_BUDGET, 200, 300, 500];
const LONGEST_ROUND = 1000;
/** The weights at both ends of a shake. Much more momentum than this breaks the phase up for good. */
const HOT: RefinementWeights = { momentum: 0.75, feedback: 1 };
const COOL: RefinementWeights = { momentum: 0.55, feedback: 0.8 };
/** After a round that found nothing better, the next has this share of its momentum. */
const COOLING = 0.85;

/** The next budget above `iterations` at which a round is complete. */
export function roundEndAfter(iterations: number): number {
  const early = FIRST_ROUND_ENDS.find((end) => end > iterations);
  return early ?? LONGEST_ROUND * (Math.floor(iterations / LONGEST_ROUND) + 1);
}

/** Sweeps to and fro over the frames of `signal`. Each frame's change is heard by the next at once. */
function shake(search: Search, signal: Float32Array, sweeps: number, heat: number): void {
  const { transform, frames, magnitudes } = search.problem;
  const { kernels, grid } = transform;
  const analysed = kernels.allocate(2 * grid.stride);
  const open = magnitudes.rows.map((magnitude, row): OpenFrame => {
    search.analyse(signal, row, analysed);
    const [spectrum, lastAnalysed] = [copyInto(kernels, analysed), copyInto(kernels, analysed)];
    return { magnitude, spectrum, lastAnalysed, pinned: search.pinned[row] };
  });
  // The running sum lacks the gain at both ends, so the windows there take it on.
  const windows = open.map((_, row) => {
    if (row > 2 * grid.overlap && row < open.length - 2 * grid.overlap) return transform.window;
    const gained = transform.window.map((height, l) => height * search.gain[row * grid.hop + l]);
    return copyInto(kernels, gained);
  });
  signal.fill(0);
  open.forEach(({ spectrum }, row) => search.synthesiseAdd(spectrum, row, signal));

  for (let sweep = 0; sweep < sweeps && search.remaining > 0; sweep++) {
    const between = (hot: number, cool: number): number => hot + ((cool - hot) * sweep) / sweeps;
    const weights = {
      momentum: heat * between(HOT.momentum, COOL.momentum),
      feedback: between(HOT.feedback, COOL.feedback),
    };
    for (let step = 0; step < open.length; step++) {
      const row = sweep % 2 === 0 ? step : open.length - 1 - step;
      transform.analyse(frames.start + row, signal, row * grid.hop, analysed, windows[row]);
      kernels.refine(analysed, open[row], weights);
      search.synthesiseAdd(analysed, row, signal);
    }
    search.record();
  }
  kernels.multiply(signal, search.gain);
}

/** Fixes the frames that the next block starts from, so that its result does not hang on the budget. */
function pinHandover(search: Search): void {
  const { handover, transform } = search.problem;
  if (!handover || search.remaining === 0) return;
  const { spectra } = search.solution();
  for (let row = handover.start; row < handover.end; row++) {
    search.pinned[row] = copyInto(transform.kernels, spectra[row]);
  }
}

/** The error after each iteration is that of the best iterate so far. */
function withLeastErrors({ spectra, squaredErrors = [] }: Solution): Solution {
  let least = Infinity;
  return { spectra, squaredErrors: squaredErrors.map((own) => (least = Math.min(least, own))) };
}

export function solveBest(problem: Problem, parameters: Parameters): Solution {
  const { kernels } = problem.transform;
  const { spectra } = streamSolver(createHybrid)(problem, { ...parameters, ...HYBRID });
  const spent = HYBRID.lookahead * HYBRID.iterations;
  const share = spent / (spent + parameters.iterations);
  const watch: Problem['watch'] = (progress, snapshot) =>
    problem.watch?.(share + (1 - share) * progress, () => withLeastErrors(snapshot()));

  const search = new Search({ ...problem, watch }, spectra, parameters.iterations);
  const signal = copyInto(kernels, search.best);
  const descend = (iterations: number): void =>
    griffinLim(search, signal, Math.min(iterations, search.remaining), ACCELERATED);
  descend(DEFAULT_BUDGET);
  pinHandover(search);
  // The more the frames overlap, the less momentum they bear.
  let heat = Math.min((4 / problem.transform.grid.overlap) ** 0.25, 1);
  while (search.remaining > 0) {
    const before = search.leastError;
    const done = parameters.iterations - search.remaining;
    const length = roundEndAfter(done) - done;
    const descent = Math.round(2.5 * Math.sqrt(length));
    kernels.scoped(() => shake(search, signal, length - descent, heat));
    descend(descent);
    if (search.leastError < before) continue;
    heat *= COOLING;
    signal.set(search.best);
  }
  return withLeastErrors(search.solution());
}
