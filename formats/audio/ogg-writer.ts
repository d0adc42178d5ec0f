import { joinBytes, latin1, littleEndian } from '../byte-source.ts';
import { oggPageChecksum } from '../checksums.ts';
import { CONTINUES, FIRST, LAST } from './ogg-streams.ts';

const MOST_SEGMENTS = 255;

/** Lays the packets of one logical stream out in pages (RFC 3533). */
export class OggWriter {
  private pageCount = 0;

  /** Streams that are to be chained need different serial numbers. */
  constructor(private readonly serial: number) {}

  /** As many pages as the packets need. `positions` has the count of samples up to each one's end. */
  pages(packets: Uint8Array[], positions: number[], isLast = false): Uint8Array {
    const segments = packets.flatMap((packet, index) =>
      Array.from({ length: Math.floor(packet.length / 255) + 1 }, (_, part) => ({
        bytes: packet.subarray(255 * part, 255 * (part + 1)),
        position: positions[index] ?? 0,
      })),
    );
    const pages: Uint8Array[] = [];
    for (let at = 0; at < segments.length; at += MOST_SEGMENTS) {
      const own = segments.slice(at, at + MOST_SEGMENTS);
      const position = own.filter(({ bytes }) => bytes.length < 255).at(-1)?.position;
      const flags =
        (segments[at - 1]?.bytes.length === 255 ? CONTINUES : 0) |
        (this.pageCount === 0 ? FIRST : 0) |
        (isLast && at + own.length === segments.length ? LAST : 0);
      const page = joinBytes([
        latin1('OggS\0'),
        Uint8Array.of(flags),
        littleEndian(8, position ?? -1),
        littleEndian(4, this.serial, this.pageCount++, 0),
        Uint8Array.of(own.length, ...own.map(({ bytes }) => bytes.length)),
        ...own.map(({ bytes }) => bytes),
      ]);
      page.set(littleEndian(4, oggPageChecksum(page)), 22);
      pages.push(page);
    }
    return joinBytes(pages);
  }
}
