/** A binary heap of indices into `keys`, which gives the index of the largest key first. */
export class MaxHeap {
  size = 0;
  private readonly items: Int32Array;

  constructor(private readonly keys: Float32Array) {
    this.items = new Int32Array(keys.length);
  }

  push(item: number): void {
    const { items, keys } = this;
    let slot = this.size++;
    while (slot > 0 && keys[items[(slot - 1) >> 1]] < keys[item]) {
      items[slot] = items[(slot - 1) >> 1];
      slot = (slot - 1) >> 1;
    }
    items[slot] = item;
  }

  pop(): number {
    const { items, keys } = this;
    const largest = items[0];
    const item = items[--this.size];
    let slot = 0;
    for (let child = 1; child < this.size; child = 2 * slot + 1) {
      if (child + 1 < this.size && keys[items[child + 1]] > keys[items[child]]) child++;
      if (keys[items[child]] <= keys[item]) break;
      items[slot] = items[child];
      slot = child;
    }
    items[slot] = item;
    return largest;
  }
}
