import { InputError } from '../../dsp/input-error.ts';

export function checkSamples(samples: Float32Array): void {
  if (!(samples instanceof Float32Array) || samples.length === 0) {
    throw new InputError('Samples must be a Float32Array that is not empty.');
  }
  if (!samples.every(Number.isFinite)) throw new InputError('Samples must be finite numbers.');
}

export function checkMagnitudes(magnitudes: Float32Array, bins: number): void {
  if (magnitudes.length !== bins) {
    throw new InputError(`A frame must have ${bins} magnitudes, not ${magnitudes.length}.`);
  }
  for (let bin = 0; bin < bins; bin++) {
    if (magnitudes[bin] >= 0 && magnitudes[bin] < Infinity) continue;
    throw new InputError(
      `Magnitudes must be finite and not negative, but one is ${magnitudes[bin]}.`,
    );
  }
}
