import { InputError } from '../../dsp/input-error.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import type { DecodedSound } from '../../formats/audio/decoded-sound.ts';
import { nonFiniteWarnings, zeroNonFinite } from '../../formats/audio/faults.ts';
import { recognise, withMetadata } from '../../formats/audio/sound-formats.ts';
import { readContainerSpan, spanToKeep } from '../../formats/audio/stated-span.ts';
import { byteSourceOf } from '../../formats/byte-source.ts';
import { MetadataCollector } from '../../formats/metadata/collector.ts';
import { readContainerChapters } from '../../formats/metadata/container-chapters.ts';
import { checkSize } from '../../formats/size-limit.ts';
import { readStatedFormat } from './stated-format.ts';

const FALLBACK_RATE = 48000;
/** A hidden tab may put off loading media for ever. */
const METADATA_WAIT_MS = 1500;
/** A stated duration may be an estimate, and may count samples that an encoder adds. */
const LEAST_WHOLE_SHARE = 0.9;
const MOST_PADDING = 4096;
/** The browser takes a file whole, in one buffer. */
const MOST_BYTES = 2 ** 31 - 2 ** 21;
/** A file of unknown length is taken only if it would fit at this many kbit/s, which speech may use. */
const LOWEST_BIT_RATE = 4;

/**
 * Null if the browser cannot decode the file, of which `head` is the start. The browser's decoder
 * cannot be stopped, so the length is checked first.
 */
export async function decodeInBrowser(
  file: Blob,
  head: Uint8Array,
  mostSamples: number,
): Promise<DecodedSound | null> {
  const found = new MetadataCollector();
  found.format = recognise(byteSourceOf(head)).format?.name ?? found.format;
  const probe = await (await import('./probe-container.ts')).probeContainer(file, found);
  const stated = probe ?? readStatedFormat(head);
  const { sampleRate, channelCount } = stated ?? { sampleRate: FALLBACK_RATE, channelCount: 1 };
  const seconds = await statedSeconds(file);
  const length = probe?.length ?? Math.round(seconds * sampleRate);
  checkSize({ sampleRate, channelCount, length }, mostSamples);
  const longest = (file.size / (125 * LOWEST_BIT_RATE)) * sampleRate * channelCount;
  if (length === 0 && longest > mostSamples) return null;
  if (file.size > MOST_BYTES) {
    throw new InputError(
      'The browser cannot decode a file of over 2 GB. Save its sound alone, or use the phasebrush command.',
    );
  }

  const bytes = await file.arrayBuffer();
  const container = byteSourceOf(new Uint8Array(bytes));
  const statedSpan = readContainerSpan(container);
  readContainerChapters(container, found);
  const whole = await decodeAt(sampleRate, bytes);
  if (!whole) return null;
  const kept = spanToKeep(statedSpan, sampleRate, whole.channels[0].length);
  const channels = whole.channels.map((samples) =>
    samples.subarray(kept.delay, kept.delay + kept.length),
  );
  const sound = { sampleRate, channels };
  checkSize(shapeOf(sound), mostSamples);

  const warnings = [...(probe?.warnings ?? []), ...nonFiniteWarnings(zeroNonFinite(channels))];
  if (!stated) warnings.push('Its sample rate is unknown, so it opened at 48 kHz.');
  if (!probe) found.lose('the tags, if the source had any');
  if (kept.length < LEAST_WHOLE_SHARE * seconds * sampleRate - MOST_PADDING) {
    warnings.push('The sound is shorter than the file states, so the file may end early.');
  }
  return withMetadata({ sound, warnings }, found);
}

/** The browser resamples to its context's rate, so the context gets the sound's own. */
async function decodeAt(sampleRate: number, bytes: ArrayBuffer): Promise<Sound | null> {
  try {
    const buffer = await new OfflineAudioContext(1, 1, sampleRate).decodeAudioData(bytes);
    const channels = Array.from({ length: buffer.numberOfChannels }, (_, channel) =>
      buffer.getChannelData(channel),
    );
    return { sampleRate, channels };
  } catch {
    return null;
  }
}

/** The duration that the browser finds without decoding, or 0 if it finds none. */
async function statedSeconds(file: Blob): Promise<number> {
  const url = URL.createObjectURL(file);
  const audio = new Audio();
  await new Promise((resolve) => {
    audio.onloadedmetadata = audio.onerror = resolve;
    setTimeout(resolve, METADATA_WAIT_MS);
    audio.preload = 'metadata';
    audio.src = url;
  });
  const { duration } = audio;
  audio.removeAttribute('src');
  audio.load();
  URL.revokeObjectURL(url);
  return Number.isFinite(duration) ? duration : 0;
}
