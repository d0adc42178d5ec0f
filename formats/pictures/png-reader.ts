/** Reads every kind of PNG. A browser's own decoder would cut 16 bits down to 8. */
import { evenPieces } from '../arrays/binary-values.ts';
import { tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import { damaged } from '../zip/entry.ts';
import { inflated, MOST_EXPANSION } from '../zip/inflate.ts';
import { chunksOf, contentOf } from './png-chunks.ts';
import { checkPixelCount, type Raster } from './raster.ts';

const PALETTE_TYPE = 3;
const COLOUR_TYPES: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [PALETTE_TYPE]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** The first column and row of each pass, and the steps between its columns and rows. */
const PLAIN = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Header {
  width: number;
  height: number;
  depth: number;
  channels: number;
  hasPalette: boolean;
  passes: number[][];
}

function readHeader(file: ByteSource): Header {
  const [first] = chunksOf(file);
  if (first?.type !== 'IHDR' || first.size !== 13) throw damaged('it has no header');
  const bytes = contentOf(first);
  const [width, height] = [viewOf(bytes).getUint32(0), viewOf(bytes).getUint32(4)];
  const [depth, type, compression, filter, interlace] = bytes.subarray(8);
  const kind = COLOUR_TYPES[type];
  if (
    !kind?.depths.includes(depth) ||
    compression ||
    filter ||
    interlace > 1 ||
    !width ||
    !height
  ) {
    throw damaged('its header is wrong');
  }
  checkPixelCount({ width, height });
  const { channels } = kind;
  if ((width * height * channels * depth) / 8 > MOST_EXPANSION * file.size) {
    throw damaged('it claims to hold more than its size allows');
  }
  const passes = interlace ? ADAM7 : PLAIN;
  return { width, height, depth, channels, hasPalette: type === PALETTE_TYPE, passes };
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

/** A line is the number of its filter, and then the differences from what that predicts. */
function unfilter(line: Uint8Array, before: Uint8Array, step: number): void {
  const filter = line[0];
  if (filter > 4) throw damaged('a row of pixels cannot be read');
  for (let at = 1; filter > 0 && at < line.length; at++) {
    const left = at > step ? line[at - step] : 0;
    const above = before[at];
    if (filter === 1) line[at] += left;
    else if (filter === 2) line[at] += above;
    else if (filter === 3) line[at] += (left + above) >> 1;
    else line[at] += paeth(left, above, at > step ? before[at - step] : 0);
  }
}

function sampleAt(line: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return (line[1 + 2 * index] << 8) | line[2 + 2 * index];
  const bit = index * depth;
  return (line[1 + (bit >>> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

async function readSamples(file: ByteSource, header: Header): Promise<Uint8Array | Uint16Array> {
  const { width, height, depth, channels } = header;
  function* packed(): Generator<Uint8Array> {
    for (const chunk of chunksOf(file)) if (chunk.type === 'IDAT') yield* chunk.pieces();
  }
  const samples = new (depth === 16 ? Uint16Array : Uint8Array)(width * height * channels);
  const pixelBytes = Math.ceil((depth * channels) / 8);
  let offset = 0;
  for (const [left, top, across, down] of header.passes) {
    const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
    if (columns < 1 || rows < 1) continue;
    const lineBytes = 1 + Math.ceil((columns * channels * depth) / 8);
    const before = new Uint8Array(lineBytes);
    // The size is open, so that nothing past the last row is unpacked.
    const lines = { size: Infinity, pieces: () => inflated(packed()) };
    let y = top;
    for await (const line of evenPieces(lines, offset, rows * lineBytes, lineBytes)) {
      unfilter(line, before, pixelBytes);
      before.set(line);
      for (let column = 0; column < columns; column++) {
        const at = (y * width + left + column * across) * channels;
        for (let channel = 0; channel < channels; channel++) {
          samples[at + channel] = sampleAt(line, column * channels + channel, depth);
        }
      }
      y += down;
    }
    offset += rows * lineBytes;
  }
  return samples;
}

/** The pixels, and the text that is stored under `keyword`, if there is any. */
export async function readPng(
  file: ByteSource,
  keyword: string,
): Promise<{ raster: Raster; text?: string }> {
  const header = readHeader(file);
  const { width, height, depth, channels } = header;
  let [palette, opacities]: Uint8Array[] = [new Uint8Array(), new Uint8Array()];
  let text: string | undefined;
  for (const chunk of chunksOf(file)) {
    if (chunk.type === 'PLTE') palette = contentOf(chunk);
    if (chunk.type === 'tRNS') opacities = contentOf(chunk);
    if (chunk.type !== 'tEXt') continue;
    const [key, value] = tagAt(contentOf(chunk), 0, 4096).split('\0');
    if (key === keyword) text = value;
  }
  const stored = await readSamples(file, header);
  if (!header.hasPalette) {
    const samples = depth < 8 ? stored.map((grey) => (255 * grey) / (2 ** depth - 1)) : stored;
    return { raster: { width, height, channelCount: channels, samples }, text };
  }
  const samples = new Uint8Array(4 * stored.length);
  stored.forEach((index, pixel) => {
    if (3 * index + 3 > palette.length) throw damaged('a colour is missing from its palette');
    for (let part = 0; part < 3; part++) samples[4 * pixel + part] = palette[3 * index + part];
    samples[4 * pixel + 3] = opacities[index] ?? 255;
  });
  return { raster: { width, height, channelCount: 4, samples }, text };
}
