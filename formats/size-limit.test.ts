import { expect, test } from 'vitest';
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

function silenceAfter(head: Uint8Array, size: number) {
  const read = (offset: number, count: number) => {
    const bytes = new Uint8Array(count);
    bytes.set(head.subarray(offset, offset + count));
    return bytes;
  };
  return { size, read };
}

const BYTES_PER_MINUTE = 60 * 48000 * 4;

test('an hour of 48 kHz stereo opens', () => {
  expect(() =>
    checkSize({ sampleRate: 48000, channelCount: 2, length: 172_800_000 }),
  ).not.toThrow();
});

test.each([
  [48000, 2, 70, 'lasts 1 h 10 min, and the limit at 48 kHz stereo is 1 h 1 min.'],
  [44100, 1, 150, 'lasts 2 h 30 min, and the limit at 44.1 kHz mono is 2 h 12 min 47 s.'],
  [96000, 6, 12, 'lasts 12 min, and the limit at 96 kHz with 6 channels is 10 min 10 s.'],
])('the limit is stated for %i Hz and %i channels', (sampleRate, channelCount, minutes, text) => {
  const length = minutes * 60 * sampleRate;
  expect(() => checkSize({ sampleRate, channelCount, length })).toThrow(text);
});

test.each([70 * BYTES_PER_MINUTE, 0xffffffff, 0])(
  'a header that claims %i bytes is refused only if the file holds too many',
  (claim) => {
    const open = (size: number) => () =>
      decodeWav(silenceAfter(headClaiming(claim), size), () => {
        throw new Error('Memory was asked for.');
      });
    expect(open(44 + 70 * BYTES_PER_MINUTE)).toThrow('1 h 10 min');
    expect(open(BYTES_PER_MINUTE)).toThrow('Memory was asked for.');
  },
);
