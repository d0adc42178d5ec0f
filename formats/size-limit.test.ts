import { expect, test } from 'vitest';
import { byteSourceOf } from './byte-source.ts';
import { checkSize } from './size-limit.ts';
import { decodeWav } from './audio/wav-reader.ts';
import { wavChunks } from './audio/wav-writer.ts';

/** The header of a 16-bit 48 kHz stereo file that claims so many bytes of samples. */
function headClaiming(dataSize: number) {
  const channels = [new Float32Array(1), new Float32Array(1)];
  const [head] = wavChunks({ sampleRate: 48000, channels }, '16');
  new DataView(head.buffer).setUint32(head.length - 4, dataSize, true);
  return head;
}

const BYTES_PER_MINUTE = 60 * 48000 * 4;

test('half an hour of 48 kHz stereo opens', () => {
  expect(() => checkSize({ sampleRate: 48000, channelCount: 2, length: 86_400_000 })).not.toThrow();
});

test.each([
  [48000, 2, 40, 'lasts 40 min, and the limit at 48 kHz stereo is 31 min.'],
  [44100, 1, 90, 'lasts 1 h 30 min, and the limit at 44.1 kHz mono is 1 h 7 min 28 s.'],
  [96000, 6, 6, 'lasts 6 min, and the limit at 96 kHz with 6 channels is 5 min 10 s.'],
])('the limit is stated for %i Hz and %i channels', (sampleRate, channelCount, minutes, text) => {
  const length = minutes * 60 * sampleRate;
  expect(() => checkSize({ sampleRate, channelCount, length })).toThrow(text);
});

test.each([40 * BYTES_PER_MINUTE, 0xffffffff, 0])(
  'a header that claims %i bytes is refused only if the file holds too many',
  (claim) => {
    const open = (size: number) => () =>
      decodeWav(byteSourceOf(headClaiming(claim), size), () => {
        throw new Error('Memory was asked for.');
      });
    expect(open(44 + 40 * BYTES_PER_MINUTE)).toThrow('40 min');
    expect(open(BYTES_PER_MINUTE)).toThrow('Memory was asked for.');
  },
);
