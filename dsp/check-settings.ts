import { InputError } from './input-error.ts';
import { ALGORITHMS } from './retrieval/algorithms.ts';
import { FFT_SIZES, REBUILD_SCOPES, START_PHASES, WINDOW_NAMES } from './settings.ts';
import type { Settings, TransformSettings } from './settings.ts';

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

/** Throws an `InputError` that names the first setting out of range. */
export function checkSettings(settings: Settings): void {
  checkTransform(settings);
  checkChoice('algorithm', settings.algorithm, Object.keys(ALGORITHMS));
  checkChoice('start phase', settings.startPhase, START_PHASES);
  checkChoice('scope of the rebuild', settings.rebuild, REBUILD_SCOPES);
  checkChoice('linking of channels', settings.linkChannels, [true, false]);
  checkWhole('seed', settings.seed, { min: 0, max: 2 ** 32 - 1 });
  const { label, lookahead, iterations } = ALGORITHMS[settings.algorithm];
  if (lookahead && settings.lookahead !== null) {
    checkWhole(`look-ahead of ${label}`, settings.lookahead, lookahead);
  }
  if (iterations && settings.iterations !== null) {
    checkWhole(`number of iterations of ${label}`, settings.iterations, iterations);
  }
}
