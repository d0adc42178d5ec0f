import { zlibSync } from 'fflate';
import { PNG_SIGNATURE } from '../arrays/signature.ts';
import { joinBytes, latin1, viewOf } from '../byte-source.ts';
import { chunkBytes } from '../pictures/png-chunks.ts';

interface PngHeader {
  width: number;
  height: number;
  depth?: number;
  colourType?: number;
  isInterlaced?: boolean;
  palette?: number[];
}

/** A PNG with no text. Each of the lines starts with the number of its filter. */
export function pngFile(header: PngHeader, lines: ArrayLike<number>): Uint8Array {
  const { width, height, depth = 8, colourType = 2, isInterlaced = false, palette } = header;
  const fields = Uint8Array.of(
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    depth,
    colourType,
    0,
    0,
    Number(isInterlaced),
  );
  viewOf(fields).setUint32(0, width);
  viewOf(fields).setUint32(4, height);
  return joinBytes([
    latin1(PNG_SIGNATURE),
    chunkBytes('IHDR', fields),
    ...(palette ? [chunkBytes('PLTE', Uint8Array.from(palette))] : []),
    chunkBytes('IDAT', zlibSync(Uint8Array.from(lines), { level: 1 })),
    chunkBytes('IEND', new Uint8Array()),
  ]);
}

export function rgbPng(
  width: number,
  height: number,
  colourAt: (x: number, y: number) => ArrayLike<number>,
): Uint8Array {
  const lines = new Uint8Array(height * (1 + 3 * width));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) lines.set(colourAt(x, y), y * (1 + 3 * width) + 1 + 3 * x);
  }
  return pngFile({ width, height }, lines);
}
