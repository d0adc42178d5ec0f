/** Packs numbers into bytes, the most significant bit first. */
export class BitWriter {
  private readonly buffer: Uint8Array<ArrayBuffer>;
  private length = 0;
  /** Its lowest `pendingBits` bits, fewer than 8, wait for their byte to fill. */
  private pending = 0;
  private pendingBits = 0;

  constructor(mostBytes: number) {
    this.buffer = new Uint8Array(mostBytes);
  }

  /** The whole bytes so far, not copied. */
  get bytes(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  /** Takes any width, with negative values in two's complement and large ones up to 2^53. */
  write(value: number, bits: number): void {
    if (bits > 24) {
      this.write(Math.floor(value / 2 ** 24), bits - 24);
      bits = 24;
    }
    this.pending = (this.pending << bits) | (value & ((1 << bits) - 1));
    this.pendingBits += bits;
    while (this.pendingBits >= 8) {
      this.pendingBits -= 8;
      this.buffer[this.length++] = this.pending >>> this.pendingBits;
    }
  }

  /** Fills the last byte with zeros. */
  align(): void {
    if (this.pendingBits > 0) this.write(0, 8 - this.pendingBits);
  }
}
