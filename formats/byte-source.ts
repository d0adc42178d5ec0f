/** Random access to a file that need not be in memory. */
export interface ByteSource {
  size: number;
  /** Up to `count` bytes from `offset` on; fewer where the file ends. Valid until the next read. */
  read(offset: number, count: number): Uint8Array;
}

/** A file of `size` bytes, of which `bytes` are all or the first. */
export function byteSourceOf(bytes: Uint8Array, size = bytes.length): ByteSource {
  return { size, read: (offset, count) => bytes.subarray(offset, offset + count) };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Bytes as Latin-1 text, for the tags that mark formats and chunks. */
export function tagAt(bytes: Uint8Array, offset: number, count = 4): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + count));
}

export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The part of a file from `start` on, up to `size` bytes of it. */
export function sliceOf(file: ByteSource, start: number, size = Infinity): ByteSource {
  const held = Math.max(Math.min(size, file.size - start), 0);
  return {
    size: held,
    read: (offset, count) => file.read(start + offset, Math.max(Math.min(count, held - offset), 0)),
  };
}
