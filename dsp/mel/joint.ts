/*
 * Mel inversion that solves magnitudes and phase jointly (compare Masuyama, Ueno and Ono 2023).
 *
 * A guess at the magnitudes is not the spectrogram of any sound, so no phase fits it well. Here the
 * magnitudes stay free. Griffin-Lim's projection onto them gives way to a gain that only corrects
 * the level in each band, with F the filter bank and m the mel spectrogram:
 *
 *     c ← c · Fᵀ(m / F|c|) / Fᵀ1
 *
 * The projection onto the consistent coefficients then fills in the detail within the bands.
 */

import { copyInto } from '../kernels/plane.ts';
import { ACCELERATED, griffinLim } from '../retrieval/griffin-lim.ts';
import type { Problem, Solution } from '../retrieval/problem.ts';
import { Search, type Projection } from '../retrieval/search.ts';
import type { MelFilters } from './filters.ts';

export const JOINT_ITERATIONS = { min: 0, max: 10000, default: 100 };

/** Bins under no band fade by this much in each step, or they would collect what the others shed. */
const UNCOVERED_GAIN = 0.7;
/** Each step mixes in this much of the guess, or a wide band's level would gather in a few bins. */
const PULL = 0.01;
/** A band that is next to silent has no detail worth raising further at once. */
const MOST_GAIN = 1000;
const TINY = 1e-30;

export interface MelTarget {
  filters: MelFilters;
  /** For each frame, the levels of its bands. */
  levels: Float32Array[];
  /** For each frame that has any, magnitudes that are to be met exactly, and NaN for the free ones. */
  fixed?: (Float32Array | null)[];
}

function bandProjection(
  { filters, levels, fixed }: MelTarget,
  guesses: Float32Array[],
): Projection {
  const { kernels, grid, bank } = filters;
  const [magnitudes, gains, merged] = Array.from({ length: 3 }, () =>
    kernels.allocate(grid.stride),
  );
  const ratios = filters.allocateBands();
  const interpolate = filters.createFading(UNCOVERED_GAIN);

  return (spectrum, frame, pinned) => {
    const wanted = levels[frame];
    kernels.magnitude(spectrum, magnitudes);
    filters.levels(magnitudes, ratios);
    kernels.mix(magnitudes, 1 - PULL, guesses[frame], PULL, magnitudes);
    let squaredError = 0;
    for (let band = 0; band < bank.bands; band++) {
      const missing = wanted[band] - ratios[band];
      const ratio = wanted[band] / (ratios[band] + PULL * missing + TINY);
      squaredError += missing * missing;
      ratios[band] = ratio < MOST_GAIN ? ratio : MOST_GAIN;
    }
    interpolate(ratios, gains);
    kernels.multiply(magnitudes, gains);
    const own = fixed?.[frame];
    if (own) {
      merged.set(own);
      kernels.fillUnknown(merged, magnitudes, 0);
    }
    kernels.projectOntoMagnitudes(spectrum, own ? merged : magnitudes, pinned);
    return squaredError;
  };
}

/**
 * Improves `spectra` in place, which hold the problem's magnitudes, a first guess, with some phase.
 * The squared errors of the solution are those of the band levels.
 */
export function solveJointly(
  problem: Problem,
  spectra: Float32Array[],
  target: MelTarget,
  iterations: number,
): Solution {
  if (iterations === 0) return { spectra };
  const search = new Search(
    problem,
    spectra,
    iterations,
    bandProjection(target, problem.magnitudes.rows),
  );
  griffinLim(search, copyInto(problem.transform.kernels, search.best), iterations, ACCELERATED);
  return search.solution();
}
