import { InputError } from '../dsp/input-error.ts';
import { ALGORITHMS, type AlgorithmName } from '../dsp/retrieval/algorithms.ts';
import { START_PHASES } from '../dsp/retrieval/problem.ts';
import { REBUILD_SCOPES, type Settings } from './settings.ts';
import {
  DUALS,
  FFT_SIZES,
  LATTICES,
  WINDOW_NAMES,
  type TransformSettings,
} from '../dsp/transform/settings.ts';
import { checkGabor } from '../dsp/transform/gabor-design.ts';

function checkChoice(what: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new InputError(`The ${what} cannot be ${value}. Choose one of ${choices.join(', ')}.`);
}

function checkWhole(what: string, value: number, { min, max }: { min: number; max: number }): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`The ${what} must be a whole number from ${min} to ${max}, not ${value}.`);
}

/** The hops that give an overlap from 31/32 down to 1/2. */
export function hopRange(fftSize: number): { min: number; max: number } {
  return { min: fftSize / 32, max: fftSize / 2 };
}

function checkTransform({ window, fftSize, hop }: TransformSettings): void {
  checkChoice('window', window, WINDOW_NAMES);
  checkChoice('FFT size', fftSize, FFT_SIZES);
  const range = hopRange(fftSize);
  if (hop > range.max) {
    throw new InputError(
      `A hop of ${hop} cannot be inverted reliably: windows of ${fftSize} samples would overlap ` +
        `too little. Choose a hop from ${range.min} to ${range.max}.`,
    );
  }
  checkWhole(`hop for FFT size ${fftSize}`, hop, range);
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
  checkTransform(settings);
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
}
