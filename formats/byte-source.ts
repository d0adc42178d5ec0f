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

export function joinBytes(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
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

const WINDOW_BYTES = 2 ** 20;

/** For many small reads, each near the last. What it returns stays valid. */
export function buffered(file: ByteSource): ByteSource {
  let [start, window] = [0, new Uint8Array()];
  return {
    size: file.size,
    read(offset, wanted) {
      const count = Math.min(wanted, file.size - offset);
      if (count <= 0) return new Uint8Array();
      if (offset < start || offset + count > start + window.length) {
        [start, window] = [offset, new Uint8Array(file.read(offset, 2 * count + WINDOW_BYTES))];
      }
      return window.subarray(offset - start, offset - start + count);
    },
  };
}

/** Text of single bytes as those bytes. */
export function latin1(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Whole numbers of `size` bytes each, lowest byte first. */
export function littleEndian(size: number, ...values: number[]): Uint8Array {
  return Uint8Array.from({ length: size * values.length }, (_, at) =>
    Math.floor(values[Math.floor(at / size)] / 256 ** (at % size)),
  );
}

export function bigEndian(size: number, ...values: number[]): Uint8Array {
  return littleEndian(size, ...values.reverse()).reverse();
}
