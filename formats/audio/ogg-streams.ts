import { joinBytes, tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import { oggPageChecksum } from '../checksums.ts';

/** One logical stream of an Ogg file (RFC 3533). Its pages stay in the file until they are read. */
export interface OggStream {
  pages: { offset: number; size: number }[];
  /** The count of samples that its last page states. */
  lastPosition: number;
}

/** The packets that end on one page. */
export interface OggPage {
  packets: Uint8Array[];
  /** The count of samples up to the last of them, or −1. */
  position: number;
  isLast: boolean;
  /** Pages are missing before it. */
  followsHole: boolean;
}

const PAGE_HEAD_BYTES = 27;
export const [CONTINUES, FIRST, LAST] = [1, 2, 4];
const LARGEST_PAGE_BYTES = PAGE_HEAD_BYTES + 255 * 256;
/** Checking a false page costs up to 64 kB of work, so the search gives up at some point. */
const MOST_FAILED_PAGES = 1000;

function positionOf(page: Uint8Array): number {
  return Number(viewOf(page).getBigInt64(6, true));
}

/**
 * The links of a chain, which play one after another. Each has streams that play at once.
 * Damaged pages are left out. `file` must be buffered.
 */
export function readOggLinks(file: ByteSource): {
  links: OggStream[][];
  hasStrayPages: boolean;
  end: number;
} {
  const links: OggStream[][] = [];
  const bySerial = new Map<number, OggStream>();
  let [isInHeads, hasStrayPages, end] = [false, false, 0];
  for (const { offset, page } of intactPages(file)) {
    const serial = viewOf(page).getUint32(14, true);
    const isFirst = (page[5] & FIRST) !== 0;
    if (isFirst) {
      if (!isInHeads) links.push([]);
      const begun = { pages: [], lastPosition: 0 };
      links[links.length - 1].push(begun);
      bySerial.set(serial, begun);
    }
    isInHeads = isFirst;
    end = offset + page.length;
    const stream = bySerial.get(serial);
    hasStrayPages ||= !stream;
    stream?.pages.push({ offset, size: page.length });
    if (stream && positionOf(page) > 0) stream.lastPosition = positionOf(page);
  }
  return { links, hasStrayPages, end };
}

/** A page that the end of the file cuts short comes too, as it may hold whole packets. */
function* intactPages(file: ByteSource): Generator<{ offset: number; page: Uint8Array }> {
  let cut: { offset: number; page: Uint8Array } | undefined;
  for (let offset = 0, failures = 0; failures < MOST_FAILED_PAGES; offset++) {
    const bytes = file.read(offset, LARGEST_PAGE_BYTES);
    if (bytes.length < PAGE_HEAD_BYTES) break;
    if (tagAt(bytes, 0) !== 'OggS') {
      const next = bytes.indexOf(0x4f, 1);
      offset += (next < 0 ? bytes.length : next) - 1;
      continue;
    }
    const sizes = bytes.subarray(PAGE_HEAD_BYTES, PAGE_HEAD_BYTES + bytes[26]);
    const size = sizes.reduce((sum, part) => sum + part, PAGE_HEAD_BYTES + bytes[26]);
    const page = bytes.slice(0, size);
    const stated = viewOf(page).getUint32(22, true);
    if (page.length === size && oggPageChecksum(page.fill(0, 22, 26)) === stated) {
      yield { offset, page };
      offset += size - 1;
      cut = undefined;
    } else {
      if (page.length < size) cut ??= { offset, page };
      failures++;
    }
  }
  if (cut) yield cut;
}

export function* pagesOf(file: ByteSource, stream: OggStream): Generator<OggPage> {
  let nextNumber: number | undefined;
  /** The parts of a packet that runs on to the next page, or null if its start is lost. */
  let parts: Uint8Array[] | null = [];
  for (const { offset, size } of stream.pages) {
    const page = file.read(offset, size);
    const number = viewOf(page).getUint32(18, true);
    const followsHole = number !== (nextNumber ?? number);
    nextNumber = number + 1;
    if (followsHole) parts = null;
    if (!(page[5] & CONTINUES)) parts = [];

    const packets: Uint8Array[] = [];
    let at = PAGE_HEAD_BYTES + page[26];
    for (const length of page.subarray(PAGE_HEAD_BYTES, at)) {
      at += length;
      if (at > page.length) break;
      parts?.push(page.subarray(at - length, at));
      if (length === 255) continue;
      if (parts) packets.push(parts.length === 1 ? parts[0] : joinBytes(parts));
      parts = [];
    }
    const isWhole = at === page.length;
    const isLast = isWhole && (page[5] & LAST) !== 0;
    yield { packets, position: isWhole ? positionOf(page) : -1, isLast, followsHole };
  }
}
