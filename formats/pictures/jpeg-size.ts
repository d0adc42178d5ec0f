import { viewOf, type ByteSource } from '../byte-source.ts';
import { damaged } from '../zip/entry.ts';

/** The markers from 0xc0 to 0xcf start a frame, but for these. */
const NO_FRAMES = [0xc4, 0xc8, 0xcc];

/** The size that a JPEG file states, so that it can be refused before a decoder takes memory. */
export function jpegSize(file: ByteSource): { width: number; height: number } {
  for (let at = 2; at + 9 <= file.size;) {
    const segment = viewOf(file.read(at, 9));
    const marker = segment.getUint8(1);
    if (segment.getUint8(0) !== 0xff || marker === 0xff) at++;
    else if (marker >> 4 === 0xc && !NO_FRAMES.includes(marker)) {
      return { width: segment.getUint16(7), height: segment.getUint16(5) };
    } else at += 2 + segment.getUint16(2);
  }
  throw damaged('it has no header');
}
