const ALIGNMENT = 64;

/**
 * Hands out WebAssembly memory as a stack. The memory never grows, as that would detach the arrays
 * in use; the system commits only the pages that are touched.
 */
export class Arena {
  private next: number;
  private readonly floats: Float32Array;

  constructor(
    private readonly buffer: ArrayBuffer,
    firstFree: number,
  ) {
    this.floats = new Float32Array(buffer);
    // Kernels may read one vector before an array.
    this.next = (Math.ceil(firstFree / ALIGNMENT) + 1) * ALIGNMENT;
  }

  /** The address of memory that is not cleared. */
  reserve(bytes: number): number {
    const address = this.next;
    this.next += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (this.next + ALIGNMENT > this.buffer.byteLength) {
      throw new Error('These settings need more working memory than there is.');
    }
    return address;
  }

  allocate(length: number): Float32Array {
    return this.allocateUnset(length).fill(0);
  }

  /** Only the padding after it is cleared, as kernels run on to a whole vector. */
  allocateUnset(length: number): Float32Array {
    const address = this.reserve(4 * length);
    this.floats.fill(0, address / 4 + length, this.next / 4);
    return new Float32Array(this.buffer, address, length);
  }

  /** The address of a copy of `values`. */
  store(values: ArrayLike<number>): number {
    const copy = this.allocateUnset(values.length);
    copy.set(values);
    return copy.byteOffset;
  }

  /** The same for integers, such as addresses. */
  storeWords(values: ArrayLike<number>): number {
    const address = this.reserve(4 * values.length);
    new Uint32Array(this.buffer, address, values.length).set(values);
    return address;
  }

  scoped<T>(work: () => T): T {
    const mark = this.next;
    try {
      return work();
    } finally {
      this.next = mark;
    }
  }
}
