import { Zlib } from 'fflate';
import { PNG_SIGNATURE } from '../arrays/signature.ts';
import { latin1, viewOf } from '../byte-source.ts';
import { chunkBytes } from './png-chunks.ts';

const BYTES_PER_CHUNK = 2 ** 18;
const LEFT_FILTER = 1;

/** A 16-bit grey PNG of rows from the top, with Latin-1 text under a keyword. */
export function* greyPngChunks(
  greys: Uint16Array,
  width: number,
  { keyword, text }: { keyword: string; text: string },
): Generator<Uint8Array<ArrayBuffer>> {
  const height = greys.length / width;
  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header[8] = 16;
  yield latin1(PNG_SIGNATURE);
  yield chunkBytes('IHDR', header);
  yield chunkBytes('tEXt', latin1(`${keyword}\0${text}`));

  const ready: Uint8Array[] = [];
  const deflater = new Zlib({ level: 3 }, (piece) => ready.push(piece));
  const lineBytes = 1 + 2 * width;
  const step = Math.ceil(BYTES_PER_CHUNK / lineBytes);
  for (let top = 0; top < height; top += step) {
    const lines = new Uint8Array(Math.min(step, height - top) * lineBytes);
    for (let at = 0, pixel = top * width; at < lines.length;) {
      lines[at++] = LEFT_FILTER;
      for (let left = 0, end = pixel + width; pixel < end; left = greys[pixel++]) {
        lines[at++] = (greys[pixel] >> 8) - (left >> 8);
        lines[at++] = greys[pixel] - left;
      }
    }
    deflater.push(lines, top + step >= height);
    for (const piece of ready.splice(0)) yield chunkBytes('IDAT', piece);
  }
  yield chunkBytes('IEND', new Uint8Array());
}
