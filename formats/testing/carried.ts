import type { Sound } from '../../dsp/sound.ts';
import { preciseReaderOf } from '../audio/depth.ts';
import { encodeSound } from '../audio/encode-sound.ts';
import type { Encoding } from '../audio/export-formats.ts';
import type { Carried } from '../metadata/metadata.ts';

/** One of everything that every format has room for, with places that fit 2,400 samples at 48 kHz. */
export const EVERYTHING = {
  tags: [
    { name: 'TITLE', value: 'Été <b>音</b> = "1"' },
    { name: 'ARTIST', value: 'Nobody' },
    { name: 'COMMENT', value: 'two\nlines' },
    { name: 'TAKE', value: '7' },
  ],
  pictures: [
    {
      role: 3,
      mimeType: 'image/gif',
      description: 'Front',
      data: 'R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=',
    },
  ],
  cues: [
    { start: 480, name: 'Début' },
    { start: 960, name: 'Second' },
  ],
  loops: [{ start: 101, end: 2001, direction: 0, playCount: 0 }],
} satisfies Carried;

export async function encoded(
  sound: Sound,
  encoding: Encoding,
  carried: Carried = {},
): Promise<{ bytes: Buffer; unkept: string[] }> {
  const { pieces, unkept } = await encodeSound(preciseReaderOf(sound), encoding, carried);
  return { bytes: Buffer.concat([...pieces]), unkept };
}

/** Each channel is a rising tone of its own, so that a shift or a swap shows. */
export function sweeps(sampleRate: number, channelCount: number, length: number): Sound {
  const channels = Array.from({ length: channelCount }, (_, channel) =>
    Float32Array.from({ length }, (_, i) => {
      const seconds = i / sampleRate;
      return 0.4 * Math.sin(2 * Math.PI * seconds * (200 + 170 * channel + 300 * seconds));
    }),
  );
  return { sampleRate, channels };
}

/** How far below `wanted` the difference lies, in the worst channel. */
export function matchDb(wanted: Float32Array[], got: Float32Array[]): number {
  const ratios = wanted.map((samples, channel) => {
    const error = samples.reduce((sum, sample, i) => sum + (sample - got[channel][i]) ** 2, 0);
    return samples.reduce((sum, sample) => sum + sample ** 2, 0) / error;
  });
  return 10 * Math.log10(Math.min(...ratios));
}
