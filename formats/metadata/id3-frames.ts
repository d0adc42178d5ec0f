import { tagAt, viewOf } from '../byte-source.ts';

const ID3_HEAD_BYTES = 10;
const [UNSYNCHRONISED, EXTENDED, HAS_FOOTER] = [128, 64, 16];

interface Id3Frame {
  id: string;
  /** Null if it is compressed or encrypted. */
  body: Uint8Array | null;
}

/** Seven bits a byte, so that the number never looks like the start of an MPEG frame. */
function syncSafe(bytes: Uint8Array): number {
  return bytes.reduce((size, byte) => size * 128 + byte, 0);
}

/** The whole size of the ID3v2 tag that starts with these ten bytes, or 0 if none does. */
export function id3Size(head: Uint8Array): number {
  const size = head.subarray(6, ID3_HEAD_BYTES);
  if (size.length < 4 || tagAt(head, 0, 3) !== 'ID3' || head[3] < 2 || head[3] > 4) return 0;
  if (size.some((byte) => byte > 127)) return 0;
  return ID3_HEAD_BYTES * (head[5] & HAS_FOOTER ? 2 : 1) + syncSafe(size);
}

function resynchronised(bytes: Uint8Array): Uint8Array {
  return bytes.filter((byte, at) => byte !== 0 || bytes[at - 1] !== 0xff);
}

/** The frames of a whole tag of version 2.2, 2.3 or 2.4. Throws a `RangeError` at one that is cut. */
export function* framesOfTag(tag: Uint8Array): Generator<Id3Frame> {
  const [version, flags] = [tag[3], tag[5]];
  let body = tag.subarray(ID3_HEAD_BYTES, ID3_HEAD_BYTES + syncSafe(tag.subarray(6, 10)));
  if (flags & UNSYNCHRONISED && version < 4) body = resynchronised(body);
  if (flags & EXTENDED) {
    body = body.subarray(
      version === 4 ? syncSafe(body.subarray(0, 4)) : 4 + viewOf(body).getUint32(0),
    );
  }
  yield* framesIn(body, version, version === 4 && (flags & UNSYNCHRONISED) !== 0);
}

export function* framesIn(
  bytes: Uint8Array,
  version: number,
  isUnsynchronised = false,
): Generator<Id3Frame> {
  const view = viewOf(bytes);
  const [idBytes, headBytes] = version === 2 ? [3, 6] : [4, 10];
  const startsFrame = (at: number): boolean =>
    /^[A-Z\d]{3}[A-Z\d ]?$/.test(tagAt(bytes, at, idBytes));
  const isBoundary = (at: number): boolean =>
    at === bytes.length || startsFrame(at) || tagAt(bytes, at) === '\0\0\0\0';
  for (let at = 0; at + headBytes <= bytes.length && startsFrame(at);) {
    const start = at + headBytes;
    let size = version === 2 ? view.getUint32(at + 2) & 0xffffff : view.getUint32(at + 4);
    if (version === 4) {
      // Some programs write the plain sizes of version 2.3.
      const safe = syncSafe(bytes.subarray(at + 4, at + 8));
      if (isBoundary(start + safe) || !isBoundary(start + size)) size = safe;
    }
    if (start + size > bytes.length) throw new RangeError('The frame is cut short.');
    const flags = version === 2 ? 0 : bytes[at + 9];
    const [opaque, grouped, sized, unsynchronised] =
      version === 4 ? [12, 64, 1, 2] : [192, 32, 0, 0];
    let body = bytes.subarray(start, start + size);
    if (isUnsynchronised || flags & unsynchronised) body = resynchronised(body);
    body = body.subarray((flags & grouped ? 1 : 0) + (flags & sized ? 4 : 0));
    yield { id: tagAt(bytes, at, idBytes), body: flags & opaque ? null : body };
    at = start + size;
  }
}
