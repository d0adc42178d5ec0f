import { InputError } from '../../dsp/input-error.ts';

export function checkSamples(samples: Float32Array): void {
  if (!(samples instanceof Float32Array) || samples.length === 0) {
    throw new InputError('Samples must be a Float32Array that is not empty.');
  }
  for (let n = 0; n < samples.length; n++) {
    if (!Number.isFinite(samples[n])) throw new InputError('Samples must be finite numbers.');
  }
}

export function checkBinCount(magnitudes: Float32Array, bins: number): void {
  if (magnitudes.length !== bins) {
    throw new InputError(`A frame must have ${bins} magnitudes, not ${magnitudes.length}.`);
  }
}

export function checkMagnitudes(magnitudes: Float32Array, bins: number): void {
  checkBinCount(magnitudes, bins);
  for (let bin = 0; bin < bins; bin++) {
    if (magnitudes[bin] >= 0 && magnitudes[bin] < Infinity) continue;
    throw new InputError(
      `Magnitudes must be finite and not negative, but one is ${magnitudes[bin]}.`,
    );
  }
}
