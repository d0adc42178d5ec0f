import type { SoundDocument } from '../document/document.ts';
import { dot } from '../dsp/dot.ts';
import type { SoundReader } from '../dsp/sound.ts';

/** Unrelated recordings stay well under this. */
const LEAST_CORRELATION = 0.2;
/** A long sound is judged by this many samples, spread evenly over it. */
const MOST_SAMPLES = 2 ** 17;
const EXCERPT_LENGTH = 64;

/** Warns if rebuilding each channel alone has thrown away a relation between them. */
export function unlinkedWarnings({ source, settings }: SoundDocument): string[] {
  if (settings.linkChannels || settings.algorithm === 'original') return [];
  const correlation = strongestCorrelation(
    source.onDisk ? excerptsOf(source.onDisk) : source.channels,
  );
  if (Math.abs(correlation) < LEAST_CORRELATION) return [];
  return [
    `The channels are correlated (${correlation.toFixed(2)}) but were rebuilt one by one, which ` +
      'changes the stereo image. Add --link-channels to keep it, or use phasebrush repair.',
  ];
}

/** Short stretches from all over a sound that is too long to load. */
function excerptsOf(sound: SoundReader): Float32Array[] {
  return Array.from({ length: sound.channelCount }, (_, channel) => {
    const samples = new Float32Array(MOST_SAMPLES);
    for (let at = 0; at < MOST_SAMPLES; at += EXCERPT_LENGTH) {
      sound.read(
        channel,
        Math.floor((at / MOST_SAMPLES) * sound.length),
        samples.subarray(at, at + EXCERPT_LENGTH),
      );
    }
    return samples;
  });
}

/** Pearson's coefficient of the pair of channels for which it is furthest from 0. */
function strongestCorrelation(channels: Float32Array[]): number {
  if (channels.length === 1) return 0;
  const centred = channels.map(centredSelection);
  const norms = centred.map((samples) => Math.sqrt(dot(samples, samples)));
  let strongest = 0;
  for (let first = 0; first < channels.length; first++) {
    for (let second = 0; second < first; second++) {
      // A silent channel gives NaN, which is never the stronger.
      const correlation = dot(centred[first], centred[second]) / (norms[first] * norms[second]);
      if (Math.abs(correlation) > Math.abs(strongest)) strongest = correlation;
    }
  }
  return strongest;
}

function centredSelection(samples: Float32Array): Float64Array {
  const selection = new Float64Array(Math.min(samples.length, MOST_SAMPLES));
  const step = samples.length / selection.length;
  let sum = 0;
  for (let i = 0; i < selection.length; i++) {
    selection[i] = samples[Math.floor(i * step)];
    sum += selection[i];
  }
  const mean = sum / selection.length;
  for (let i = 0; i < selection.length; i++) selection[i] -= mean;
  return selection;
}
