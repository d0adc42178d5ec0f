import { zeroNonFinite } from '../../formats/audio/faults.ts';
import { checkSize } from '../../formats/size-limit.ts';
import type { DecodedSound } from '../../formats/audio/wav-reader.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import { readStatedFormat } from './stated-format.ts';

const FALLBACK_RATE = 48000;
/** A hidden tab may put off loading media for ever. */
const METADATA_WAIT_MS = 1500;
/** A stated duration may be an estimate, and may count samples that an encoder adds. */
const LEAST_WHOLE_SHARE = 0.9;
const MOST_PADDING = 4096;

/**
 * Null if the browser cannot decode the file. `head` is its start, and one that it shows to be too
 * long is not read any further.
 */
export async function decodeInBrowser(file: Blob, head: Uint8Array): Promise<DecodedSound | null> {
  const format = readStatedFormat(head) ?? { sampleRate: FALLBACK_RATE, channelCount: 1 };
  const seconds = await statedSeconds(file);
  checkSize({ ...format, length: Math.round(seconds * format.sampleRate) });

  // An M4A file may state its rate at its end.
  const bytes = new Uint8Array(await file.arrayBuffer());
  const statedRate = readStatedFormat(bytes)?.sampleRate;
  const sound = await decodeAt(statedRate ?? FALLBACK_RATE, bytes.buffer);
  if (!sound) return null;
  checkSize(shapeOf(sound));
  const warnings = statedRate ? [] : ['Its sample rate is unknown, so it opened at 48 kHz.'];
  if (sound.channels[0].length < LEAST_WHOLE_SHARE * seconds * sound.sampleRate - MOST_PADDING) {
    warnings.push('The sound is shorter than the file states, so the file may end early.');
  }
  return { sound, warnings: [...warnings, ...zeroNonFinite(sound.channels)] };
}

/** The browser resamples to its context's rate, so the context gets the rate the file states. */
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
