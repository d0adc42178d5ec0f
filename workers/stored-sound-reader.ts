import { readPadded, type SoundReader, type Span } from '../dsp/sound.ts';
import type { StoredSound } from './stored-sound.ts';

/** Each read of a blob waits milliseconds for another process, so a walk through it reads ahead. */
const READ_AHEAD_SAMPLES = 2 ** 18;

export function storedSoundReader(stored: StoredSound): SoundReader {
  const { blob, atHand, attachments = {}, ...shape } = stored;
  const readers = Object.entries(attachments).map(([name, own]) => [name, storedSoundReader(own)]);
  const byteAt = (channel: number, sample: number): number =>
    Float32Array.BYTES_PER_ELEMENT * (channel * shape.length + sample);
  let last = { channel: -1, start: 0, end: 0, samples: new Float32Array() };

  function pieceWith(channel: number, { start, end }: Span): typeof last {
    const goesOn = channel === last.channel && last.start <= start && start <= last.end;
    if (goesOn && end <= last.end) return last;
    if (goesOn) end = Math.min(Math.max(end, start + READ_AHEAD_SAMPLES), shape.length);
    const piece = blob.slice(byteAt(channel, start), byteAt(channel, end));
    const samples = new Float32Array(new FileReaderSync().readAsArrayBuffer(piece));
    return (last = { channel, start, end, samples });
  }

  return {
    ...shape,
    attachments: Object.fromEntries(readers),
    read(channel, start, out) {
      const from = Math.min(Math.max(start, 0), shape.length);
      const to = Math.min(Math.max(start + out.length, from), shape.length);
      if (atHand && atHand.start <= from && to <= atHand.start + atHand.channels[0].length) {
        return readPadded(atHand.channels[channel], start - atHand.start, out);
      }
      const piece = pieceWith(channel, { start: from, end: to });
      readPadded(piece.samples, start - piece.start, out);
    },
  };
}
