import { joinBytes, tagAt, viewOf } from '../byte-source.ts';
import { oggPageChecksum } from '../checksums.ts';

/** One logical stream of an Ogg file (RFC 3533). */
export interface OggStream {
  packets: Uint8Array[];
  /** For each page that ends a packet of sound: the count of samples so far, and of packets. */
  marks: { position: number; packetCount: number }[];
  hasEnd: boolean;
  hasHoles: boolean;
}

interface OpenStream extends OggStream {
  nextPage: number;
  /** The parts of a packet that runs on to the next page, or null if its start is lost. */
  parts: Uint8Array[] | null;
}

const HEAD_BYTES = 27;
const [CONTINUES, FIRST, LAST] = [1, 2, 4];
/** Checking a false page costs up to 64 kB of work, so the search gives up at some point. */
const MOST_FAILED_PAGES = 1000;

/** The streams in the order in which they begin. Damaged pages are left out; a cut one gives its whole packets. */
export function readOggStreams(bytes: Uint8Array): OggStream[] {
  const streams: OggStream[] = [];
  const bySerial = new Map<number, OpenStream>();
  for (const page of pagesOf(bytes)) {
    const serial = viewOf(page).getUint32(14, true);
    if (page[5] & FIRST) {
      const begun = {
        packets: [],
        marks: [],
        hasEnd: false,
        hasHoles: false,
        nextPage: 0,
        parts: [],
      };
      streams.push(begun);
      bySerial.set(serial, begun);
    }
    const stream = bySerial.get(serial);
    if (stream) addPage(stream, page);
  }
  return streams;
}

function* pagesOf(bytes: Uint8Array): Generator<Uint8Array> {
  let cutPage: Uint8Array | undefined;
  for (
    let at = 0, failures = 0;
    at + HEAD_BYTES <= bytes.length && failures < MOST_FAILED_PAGES;
    at++
  ) {
    if (bytes[at] !== 0x4f || tagAt(bytes, at) !== 'OggS') continue;
    const sizes = bytes.subarray(at + HEAD_BYTES, at + HEAD_BYTES + bytes[at + 26]);
    const size = sizes.reduce((sum, part) => sum + part, HEAD_BYTES + bytes[at + 26]);
    const page = new Uint8Array(bytes.subarray(at, at + size));
    const stated = viewOf(page).getUint32(22, true);
    if (page.length === size && oggPageChecksum(page.fill(0, 22, 26)) === stated) {
      yield bytes.subarray(at, at + size);
      at += size - 1;
      cutPage = undefined;
    } else {
      if (page.length < size) cutPage ??= page;
      failures++;
    }
  }
  if (cutPage) yield cutPage;
}

function addPage(stream: OpenStream, page: Uint8Array): void {
  const number = viewOf(page).getUint32(18, true);
  if (number !== stream.nextPage && !(page[5] & FIRST)) {
    stream.hasHoles = true;
    stream.parts = null;
  }
  if (!(page[5] & CONTINUES)) stream.parts = [];
  stream.nextPage = number + 1;

  let at = HEAD_BYTES + page[26];
  for (const size of page.subarray(HEAD_BYTES, at)) {
    if (at + size > page.length) return;
    stream.parts?.push(page.subarray(at, at + size));
    at += size;
    if (size === 255) continue;
    const { parts } = stream;
    if (parts) stream.packets.push(parts.length === 1 ? parts[0] : joinBytes(parts));
    stream.parts = [];
  }
  stream.hasEnd = (page[5] & LAST) !== 0 && at === page.length;
  const position = Number(viewOf(page).getBigInt64(6, true));
  if (position > 0) stream.marks.push({ position, packetCount: stream.packets.length });
}
