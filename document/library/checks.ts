import { InputError } from '../../dsp/input-error.ts';
import type { Sound } from '../../dsp/sound.ts';

export function checkSamples(samples: Float32Array): void {
  if (!(samples instanceof Float32Array) || samples.length === 0) {
    throw new InputError('Samples must be a Float32Array that is not empty.');
  }
  for (let n = 0; n < samples.length; n++) {
    if (!Number.isFinite(samples[n])) throw new InputError('Samples must be finite numbers.');
  }
}

export function checkSampleRate(sampleRate: number): void {
  if (sampleRate > 0) return;
  const given = typeof sampleRate === 'number' ? sampleRate : `of the type ${typeof sampleRate}`;
  throw new InputError(`The sample rate cannot be ${given}. Give it as a number of hertz.`);
}

export function checkSound(sound: Sound): void {
  if (!Array.isArray(sound?.channels) || sound.channels.length === 0) {
    throw new InputError('A sound must be { sampleRate, channels }, with at least one channel.');
  }
  const { sampleRate, channels } = sound;
  checkSampleRate(sampleRate);
  channels.forEach(checkSamples);
  if (channels.some(({ length }) => length !== channels[0].length)) {
    throw new InputError('The channels of a sound must all have the same length.');
  }
}

export function checkBinCount(magnitudes: Float32Array, bins: number): void {
  if (magnitudes?.length !== bins) {
    throw new InputError(`A frame must have ${bins} magnitudes, not ${magnitudes?.length ?? 0}.`);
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
