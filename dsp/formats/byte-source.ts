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
