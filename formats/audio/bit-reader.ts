/** Reads fields of any width, highest bit first. Throws a `RangeError` past the end. */
export class BitReader {
  private readonly bytes: Uint8Array;
  private byte: number;
  /** How many bits of the current byte are read. */
  private used = 0;

  constructor(bytes: Uint8Array, offset = 0) {
    this.bytes = bytes;
    this.byte = offset;
  }

  /** Up to 53 bits. */
  unsigned(count: number): number {
    let value = 0;
    while (count > 0) {
      const taken = Math.min(count, 8 - this.used);
      value = value * (1 << taken) + (this.unread() >> (8 - taken));
      this.advance(taken);
      count -= taken;
    }
    return value;
  }

  /** In two's complement. */
  signed(count: number): number {
    return count === 0 ? 0 : this.unsigned(1) * -(2 ** (count - 1)) + this.unsigned(count - 1);
  }

  /** Counts the zeros before the next one, and reads that too. */
  unary(): number {
    let zeros = 0;
    while (this.unread() === 0) {
      zeros += 8 - this.used;
      this.advance(8 - this.used);
    }
    const more = Math.clz32(this.unread()) - 24;
    this.advance(more + 1);
    return zeros + more;
  }

  /** Skips to a whole byte, and returns its offset. */
  align(): number {
    if (this.used > 0) this.advance(8 - this.used);
    return this.byte;
  }

  /** What is left of the current byte, moved to its top. */
  private unread(): number {
    if (this.byte >= this.bytes.length) throw new RangeError('The bits run out.');
    return (this.bytes[this.byte] << this.used) & 255;
  }

  private advance(count: number): void {
    this.byte += (this.used + count) >> 3;
    this.used = (this.used + count) & 7;
  }
}
