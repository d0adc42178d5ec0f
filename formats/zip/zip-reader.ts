import { Inflate, strFromU8, ZipPassThrough } from 'fflate';
import { viewOf } from '../byte-source.ts';
import { damaged, piecesOf, type AsyncBytes, type Entry } from './entry.ts';

const END = { signature: 0x06054b50, size: 22, longestComment: 0xffff };
const LISTING = { signature: 0x02014b50, size: 46 };
const LOCAL_HEADER = { signature: 0x04034b50, size: 30 };
const [STORED, DEFLATED] = [0, 8];

const MOST_DIRECTORY_BYTES = 2 ** 22;
/** Deflate expands up to a thousandfold, so it is fed little at a time. */
const DEFLATED_PIECE_BYTES = 2 ** 14;
const mostUnpackedBytes = (fileSize: number): number => 2 ** 26 + 16 * fileSize;

interface Listing {
  name: string;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  offset: number;
}

/**
 * The entries of a zip archive, by name. fflate's own readers hold the whole archive or search the
 * data for signatures, and neither checks a CRC. An entry here throws unless it arrives intact.
 */
export async function openZip(file: AsyncBytes): Promise<Map<string, Entry>> {
  const listings = listingsIn(await readDirectory(file));
  if (listings.reduce((sum, { size }) => sum + size, 0) > mostUnpackedBytes(file.size)) {
    throw damaged('it claims to hold far more than its size allows');
  }
  return new Map(
    listings.map((listing) => [
      listing.name,
      { size: listing.size, pieces: () => checked(listing, unpacked(file, listing)) },
    ]),
  );
}

async function readDirectory(file: AsyncBytes): Promise<Uint8Array> {
  const tailSize = Math.min(file.size, END.size + END.longestComment);
  const tail = viewOf(await file.read(file.size - tailSize, tailSize));
  let at = tail.byteLength - END.size;
  while (at >= 0 && tail.getUint32(at, true) !== END.signature) at--;
  if (at < 0) throw damaged('it is cut short');
  const [size, offset] = [tail.getUint32(at + 12, true), tail.getUint32(at + 16, true)];
  if (size > MOST_DIRECTORY_BYTES || offset + size > file.size) throw brokenDirectory();
  return file.read(offset, size);
}

function brokenDirectory(): Error {
  return damaged('its list of contents cannot be read');
}

function listingsIn(directory: Uint8Array): Listing[] {
  const view = viewOf(directory);
  const listings: Listing[] = [];
  for (let at = 0; at < directory.length;) {
    const short = (field: number): number => view.getUint16(at + field, true);
    const long = (field: number): number => view.getUint32(at + field, true);
    const nameAt = at + LISTING.size;
    if (nameAt > directory.length || long(0) !== LISTING.signature) throw brokenDirectory();
    listings.push({
      name: strFromU8(directory.subarray(nameAt, nameAt + short(28)), true),
      method: short(10),
      crc: long(16),
      packedSize: long(20),
      size: long(24),
      offset: long(42),
    });
    at = nameAt + short(28) + short(30) + short(32);
  }
  return listings;
}

async function* unpacked(file: AsyncBytes, listing: Listing): AsyncGenerator<Uint8Array> {
  const { name, method, packedSize, offset } = listing;
  const header = viewOf(await file.read(offset, LOCAL_HEADER.size));
  const isWhole = header.byteLength === LOCAL_HEADER.size;
  if (!isWhole || header.getUint32(0, true) !== LOCAL_HEADER.signature) {
    throw damaged(`${name} is not where it should be`);
  }
  const start =
    offset + LOCAL_HEADER.size + header.getUint16(26, true) + header.getUint16(28, true);
  if (method === STORED) return yield* piecesOf(file, start, packedSize);
  if (method !== DEFLATED) throw damaged(`${name} is packed in an unknown way`);

  const ready: Uint8Array[] = [];
  const inflater = new Inflate((piece) => ready.push(piece));
  let left = packedSize;
  for await (const piece of piecesOf(file, start, packedSize, DEFLATED_PIECE_BYTES)) {
    left -= piece.length;
    try {
      inflater.push(Uint8Array.from(piece), left === 0); // It keeps what it is given.
    } catch {
      throw damaged(`${name} cannot be unpacked`);
    }
    yield* ready.splice(0);
  }
}

async function* checked(
  { name, size, crc }: Listing,
  pieces: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  // fflate offers its CRC only as a by-product of writing.
  const tally = new ZipPassThrough(name);
  tally.ondata = () => {};
  for await (const piece of pieces) {
    tally.push(piece);
    if (tally.size > size) break;
    yield piece;
  }
  tally.push(new Uint8Array(), true);
  if (tally.size !== size || tally.crc >>> 0 !== crc) throw damaged(`${name} fails its checksum`);
}
