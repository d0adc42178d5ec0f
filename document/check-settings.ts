import { InputError } from '../dsp/input-error.ts';
import { JOINT_ITERATIONS } from '../dsp/mel/joint.ts';
import { ALGORITHMS, type AlgorithmName } from '../dsp/retrieval/algorithms.ts';
import { START_PHASES } from '../dsp/retrieval/problem.ts';
import { MEL_BANDS_RANGE, REBUILD_SCOPES, type Settings } from './settings.ts';
import {
  DUALS,
  ENDS,
  FFT_SIZE_RANGE,
  LATTICES,
  WINDOW_NAMES,
  type StftSettings,
  type TransformSettings,
} from '../dsp/transform/settings.ts';
import { hopRange, SHORTEST_WINDOW } from '../dsp/transform/hops.ts';
import { checkGabor } from '../dsp/transform/gabor-design.ts';

export function checkChoice(what: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new InputError(`The ${what} cannot be ${value}. Choose one of ${choices.join(', ')}.`);
}

function checkWhole(what: string, value: number, { min, max }: { min: number; max: number }): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`The ${what} must be a whole number from ${min} to ${max}, not ${value}.`);
}

/** Throws an `InputError` for an STFT that cannot be inverted. */
export function checkStft(settings: StftSettings): void {
  const { window, fftSize, hop, winLength = fftSize, frameOffset = 0 } = settings;
  checkChoice('window', window, WINDOW_NAMES);
  checkWhole('FFT size', fftSize, FFT_SIZE_RANGE);
  checkWhole(`window length for FFT size ${fftSize}`, winLength, {
    min: SHORTEST_WINDOW,
    max: fftSize,
  });
  const range = hopRange(settings);
  if (hop > range.max) {
    throw new InputError(
      `A hop of ${hop} cannot be inverted reliably: windows of ${winLength} samples would overlap ` +
        `too little. Choose a hop from ${range.min} to ${range.max}.`,
    );
  }
  checkWhole(`hop for FFT size ${fftSize}`, hop, range);
  if (settings.ends !== undefined) checkChoice('kind of ends', settings.ends, ENDS);
  const most = Math.floor(hop / 2);
  checkWhole('offset of the frames', frameOffset, { min: -most, max: most });
}

/** Why an algorithm cannot work with a transform, or null if it can. */
export function whyUnavailable(
  algorithm: AlgorithmName,
  { gabor }: TransformSettings,
): string | null {
  const { label, needsRectangularLattice } = ALGORITHMS[algorithm];
  if (!needsRectangularLattice || gabor?.lattice !== 'hex') return null;
  return `${label} needs the same bins in every frame. Choose the rectangular lattice, or another algorithm.`;
}

/** Throws an `InputError` that names the first setting out of range. */
export function checkSettings(settings: Settings): void {
  checkStft(settings);
  if (settings.melBands !== undefined) {
    checkWhole('number of mel bands', settings.melBands, MEL_BANDS_RANGE);
  }
  if (settings.gabor !== null) {
    checkChoice('lattice', settings.gabor.lattice, LATTICES);
    checkChoice('dual', settings.gabor.dual, DUALS);
    checkGabor(settings.gabor);
  }
  checkChoice('algorithm', settings.algorithm, Object.keys(ALGORITHMS));
  checkChoice('start phase', settings.startPhase, START_PHASES);
  checkChoice('scope of the rebuild', settings.rebuild, REBUILD_SCOPES);
  checkChoice('linking of channels', settings.linkChannels, [true, false]);
  checkWhole('seed', settings.seed, { min: 0, max: 2 ** 32 - 1 });
  const obstacle = whyUnavailable(settings.algorithm, settings);
  if (obstacle) throw new InputError(obstacle);
  const { label, lookahead, iterations } = ALGORITHMS[settings.algorithm];
  if (lookahead && settings.lookahead !== null) {
    checkWhole(`look-ahead of ${label}`, settings.lookahead, lookahead);
  }
  if (iterations && settings.iterations !== null) {
    checkWhole(`number of iterations of ${label}`, settings.iterations, iterations);
  }
  if (settings.melBands !== undefined) checkJointIterations(settings);
}

/** Where mel bands are inverted, `iterations` counts the joint ones unless the algorithm has its own. */
export function checkJointIterations({ algorithm, iterations }: Settings): void {
  if (ALGORITHMS[algorithm].iterations || iterations === null) return;
  checkWhole('number of iterations of mel inversion', iterations, JOINT_ITERATIONS);
}
