const ALIGNMENT = 64;

/**
 * Hands out WebAssembly memory as a stack. The memory never grows, as that would detach the arrays
 * in use; the system commits only the pages that are touched.
 */
export class Arena {
  private next: number;

  constructor(
    private readonly buffer: ArrayBuffer,
    firstFree: number,
  ) {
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
    const address = this.reserve(4 * length);
    return new Float32Array(this.buffer, address, (this.next - address) / 4)
      .fill(0)
      .subarray(0, length);
  }

  /** The address of a copy of `values`. */
  store(values: ArrayLike<number>): number {
    const copy = this.allocate(values.length);
    copy.set(values);
    return copy.byteOffset;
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
