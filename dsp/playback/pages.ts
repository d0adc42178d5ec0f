import type { SoundReader, Span } from '../sound.ts';
import { speakerGains } from './speaker-gains.ts';

/** Samples in a page, the unit in which sound travels to the audio thread. */
export const PAGE_LENGTH = 4096;

/** One of the sounds that a listener can switch among. */
export interface Voice {
  reader: SoundReader;
  /** A linear factor; 1 if left out. */
  gain?: number;
}

/** Pages by number. Each holds `PAGE_LENGTH` samples for the left and right of every voice in turn. */
export type Pages = ReadonlyMap<number, Float32Array>;

const channelSamples = new Float32Array(PAGE_LENGTH);

function addScaled(samples: Float32Array, factor: number, sum: Float32Array): void {
  for (let i = 0; i < samples.length; i++) sum[i] += factor * samples[i];
}

/** Reads one page of every voice, mixed to stereo. */
export function readPage(voices: readonly Voice[], pageNumber: number): Float32Array {
  const page = new Float32Array(voices.length * 2 * PAGE_LENGTH);
  voices.forEach(({ reader, gain = 1 }, voice) => {
    speakerGains(reader.channelCount).forEach((toSides, channel) => {
      reader.read(channel, pageNumber * PAGE_LENGTH, channelSamples);
      toSides.forEach((toSide, side) => {
        if (toSide === 0) return;
        addScaled(channelSamples, gain * toSide, page.subarray((voice * 2 + side) * PAGE_LENGTH));
      });
    });
  });
  return page;
}

/** A sample of a voice's left (0) or right (1) side; zero where it is not held. */
export function sampleAt(pages: Pages, voice: number, side: number, position: number): number {
  const page = pages.get(Math.floor(position / PAGE_LENGTH));
  return page?.[(voice * 2 + side) * PAGE_LENGTH + (position % PAGE_LENGTH)] ?? 0;
}

/** The numbers of the pages that cover the spans. What lies before the sound counts as page 0. */
export function pagesCovering(spans: readonly Span[]): Set<number> {
  const numbers = new Set<number>();
  for (const { start, end } of spans) {
    const first = Math.floor(Math.max(start, 0) / PAGE_LENGTH);
    const last = Math.floor(Math.max(end - 1, 0) / PAGE_LENGTH);
    for (let pageNumber = first; pageNumber <= last; pageNumber++) numbers.add(pageNumber);
  }
  return numbers;
}
