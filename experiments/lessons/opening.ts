import { resampled } from '../../dsp/resample.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';

const AUDIBLE = 1e-3;
const LEAD_SECONDS = 0.5;
const FADE_SECONDS = 0.02;

/**
 * The first seconds of a sound's loudest channel, past any long silence. The channels are not
 * summed, since they may cancel. A cut end fades out, so that it loops without a click.
 */
export function openingOf({ sampleRate, channels }: Sound, mostSeconds: number): Sound {
  const onsets = channels.map((samples) => samples.findIndex((x) => Math.abs(x) > AUDIBLE));
  const onset = Math.min(...onsets.filter((at) => at >= 0));
  const lead = Math.round(Math.min(LEAD_SECONDS, mostSeconds / 2) * sampleRate);
  const start = Number.isFinite(onset) ? Math.max(onset - lead, 0) : 0;
  const end = start + Math.round(mostSeconds * sampleRate);
  const parts = channels.map((samples) => samples.slice(start, end));
  const energies = parts.map((samples) => samples.reduce((sum, x) => sum + x * x, 0));
  const part = parts[energies.indexOf(Math.max(...energies))];
  const fade = end < channels[0].length ? Math.round(FADE_SECONDS * sampleRate) : 0;
  for (let back = 0; back < fade; back++) part[part.length - 1 - back] *= back / fade;
  return { sampleRate, channels: [part] };
}

/** A mono sound at another rate, cut or repeated to a length. */
export function fitted(sound: Sound, sampleRate: number, length: number): Sound {
  const ratio = sound.sampleRate / sampleRate;
  const once = new Float32Array(Math.max(Math.round(sound.channels[0].length / ratio), 1));
  resampled(readerOf(sound), ratio).read(0, 0, once);
  return { sampleRate, channels: [Float32Array.from({ length }, (_, i) => once[i % once.length])] };
}
