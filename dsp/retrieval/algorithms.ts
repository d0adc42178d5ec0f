import { DEFAULT_BUDGET, solveBest } from './best.ts';
import { ACCELERATED, FAST, griffinLimSolver, PLAIN } from './griffin-lim.ts';
import { onAnyLattice } from './hexagonal.ts';
import { createHybrid } from './hybrid.ts';
import { solveLeRoux } from './le-roux.ts';
import { solvePghi } from './pghi.ts';
import type { Parameters, Solver, StartPhase } from './problem.ts';
import { ADMM_BETA, RAAR_BETA, raarSolver } from './raar.ts';
import { createRtisi } from './rtisi.ts';
import { Rtpghi } from './rtpghi.ts';
import { createSpsi } from './spsi.ts';
import { streamSolver, type StreamFactory } from './stream.ts';
import { createRandomPhase, createZeroPhase, solveWithOriginal } from './trivial.ts';

interface ParameterRange {
  min: number;
  max: number;
  default: number;
}

export interface Algorithm {
  label: string;
  help: string;
  citation: string | null;
  lookahead?: ParameterRange;
  iterations?: ParameterRange;
  takesStartPhase?: boolean;
  /** It shows a phase as it is, so nothing may improve on it. */
  isBaseline?: boolean;
  /** Its frames must all have the same bins, which rules out the hexagonal lattice. */
  needsRectangularLattice?: boolean;
  solve: Solver;
  /** Present if it can run in real time. */
  createStream?: StreamFactory;
}

function streaming(
  createStream: StreamFactory,
  adapt = (solve: Solver): Solver => solve,
): Pick<Algorithm, 'solve' | 'createStream'> {
  return { createStream, solve: adapt(streamSolver(createStream)) };
}

function iterative(solve: Solver): Omit<Algorithm, 'label' | 'help' | 'citation'> {
  return {
    iterations: { min: 1, max: 10000, default: 32 },
    takesStartPhase: true,
    solve,
  };
}

const ROWS = {
  pghi: {
    label: 'PGHI',
    help: 'Reads the slopes of the phase from the magnitude, and integrates them along the ridges.',
    citation: 'Průša, Balazs and Søndergaard 2017',
    solve: onAnyLattice(solvePghi),
  },
  rtpghi: {
    label: 'RTPGHI',
    help: 'PGHI in real time: each frame takes its phase from the one before.',
    citation: 'Průša and Søndergaard 2016',
    lookahead: { min: 0, max: 1, default: 1 },
    ...streaming((transform, parameters) => new Rtpghi(transform, parameters), onAnyLattice),
  },
  hybrid: {
    label: 'Hybrid',
    help: 'Starts each frame by RTPGHI and refines the newest few. The most accurate in real time.',
    citation: 'After Průša and Rajmic 2017',
    lookahead: { min: 0, max: 64, default: 4 },
    iterations: { min: 1, max: 1000, default: 8 },
    needsRectangularLattice: true,
    ...streaming(createHybrid),
  },
  best: {
    label: 'Best',
    help: 'A long-sighted hybrid, then a search for as many iterations as you allow. The most accurate.',
    citation: null,
    iterations: { min: 1, max: 100000, default: DEFAULT_BUDGET },
    needsRectangularLattice: true,
    solve: solveBest,
  },
  spsi: {
    label: 'SPSI',
    help: 'Takes every peak for a steady sine. Good on held notes, poor on attacks and glides.',
    citation: 'Beauregard, Harish and Wyse 2015',
    ...streaming(createSpsi, onAnyLattice),
  },
  rtisi: {
    label: 'RTISI-LA',
    help: 'Griffin-Lim in real time: iterates on the newest few frames only.',
    citation: 'Zhu, Beauregard and Wyse 2007',
    lookahead: { min: 0, max: 64, default: 1 },
    iterations: { min: 1, max: 1000, default: 16 },
    needsRectangularLattice: true,
    ...streaming(createRtisi),
  },
  gla: {
    label: 'Griffin-Lim',
    help: 'Goes back and forth between the wanted magnitude and a real signal.',
    citation: 'Griffin and Lim 1984',
    ...iterative(griffinLimSolver(PLAIN)),
  },
  fgla: {
    label: 'Fast Griffin-Lim',
    help: 'Griffin-Lim with momentum.',
    citation: 'Perraudin, Balazs and Søndergaard 2013',
    ...iterative(griffinLimSolver(FAST)),
  },
  agla: {
    label: 'Accelerated Griffin-Lim',
    help: 'Griffin-Lim with two momentum terms and over-relaxation.',
    citation: 'Nenov, Nguyen, Balazs and Boţ 2023',
    ...iterative(griffinLimSolver(ACCELERATED)),
  },
  raar: {
    label: 'RAAR',
    help: 'Reflects where Griffin-Lim projects, and so leaves local minima that it would stay in.',
    citation: 'Luke 2005',
    ...iterative(raarSolver(RAAR_BETA)),
  },
  admm: {
    label: 'ADMM',
    help: 'Adds up the inconsistency and feeds it back. Gains most over hundreds of iterations.',
    citation: 'Masuyama, Yatabe and Oikawa 2019',
    ...iterative(raarSolver(ADMM_BETA)),
  },
  leroux: {
    label: 'Le Roux',
    help: 'Gives each coefficient the phase of a weighted sum of its neighbours, the loud ones first.',
    citation: 'Le Roux, Kameoka, Ono and Sagayama 2010',
    needsRectangularLattice: true,
    ...iterative(solveLeRoux),
  },
  original: {
    label: 'Original phase',
    help: 'Keeps the phase of the recording. Exact until you edit the magnitude.',
    citation: null,
    isBaseline: true,
    solve: solveWithOriginal,
  },
  zero: {
    label: 'Zero phase',
    help: 'Sets every phase to zero, which gives a robot voice at the frame rate.',
    citation: null,
    isBaseline: true,
    ...streaming(createZeroPhase),
  },
  random: {
    label: 'Random phase',
    help: 'Draws every phase at random, which turns any sound into a whisper.',
    citation: null,
    isBaseline: true,
    ...streaming(createRandomPhase),
  },
} satisfies Record<string, Algorithm>;

export type AlgorithmName = keyof typeof ROWS;

/** The one table behind the menus, the command line and the tests. */
export const ALGORITHMS: Record<AlgorithmName, Algorithm> = ROWS;

export interface RetrievalSettings {
  algorithm: AlgorithmName;
  /** Every future frame that the algorithm sees; null takes the algorithm's default. */
  lookahead: number | null;
  /** Null takes the algorithm's default. */
  iterations: number | null;
  startPhase: StartPhase;
  seed: number;
}

export const DEFAULT_RETRIEVAL: Readonly<RetrievalSettings> = {
  algorithm: 'pghi',
  lookahead: null,
  iterations: null,
  startPhase: 'zero',
  seed: 1,
};

/** Whether the user's seed decides the phase, and not only that of the inaudible bins. */
export function startsAtRandom({ algorithm, startPhase }: RetrievalSettings): boolean {
  return (
    algorithm === 'random' ||
    (Boolean(ALGORITHMS[algorithm].takesStartPhase) && startPhase === 'random')
  );
}

export function parametersOf(settings: RetrievalSettings): Parameters {
  const { lookahead, iterations } = ALGORITHMS[settings.algorithm];
  return {
    lookahead: lookahead ? (settings.lookahead ?? lookahead.default) : 0,
    iterations: iterations ? (settings.iterations ?? iterations.default) : 0,
    startPhase: settings.startPhase,
    seed: settings.seed,
  };
}
