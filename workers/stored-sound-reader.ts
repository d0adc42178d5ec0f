import { readPadded, type SoundReader } from '../dsp/sound.ts';
import type { StoredSound } from './stored-sound.ts';

export function storedSoundReader(stored: StoredSound): SoundReader {
  const { blob, atHand, attachments = {}, ...shape } = stored;
  const readers = Object.entries(attachments).map(([name, own]) => [name, storedSoundReader(own)]);
  const byteAt = (channel: number, sample: number): number =>
    Float32Array.BYTES_PER_ELEMENT * (channel * shape.length + sample);
  return {
    ...shape,
    attachments: Object.fromEntries(readers),
    read(channel, start, out) {
      const from = Math.min(Math.max(start, 0), shape.length);
      const to = Math.min(Math.max(start + out.length, from), shape.length);
      if (atHand && atHand.start <= from && to <= atHand.start + atHand.channels[0].length) {
        return readPadded(atHand.channels[channel], start - atHand.start, out);
      }
      const piece = blob.slice(byteAt(channel, from), byteAt(channel, to));
      readPadded(
        new Float32Array(new FileReaderSync().readAsArrayBuffer(piece)),
        start - from,
        out,
      );
    },
  };
}
