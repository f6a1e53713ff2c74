import type { Real } from "../types.js";

/** A binary heap of items, the one with the lowest key on top. */
export class MinHeap {
  private readonly keys: Float64Array;
  private readonly items: Int32Array;
  private size = 0;

  constructor(capacity: number) {
    this.keys = new Float64Array(capacity);
    this.items = new Int32Array(capacity);
  }

  clear(): void {
    this.size = 0;
  }

  /** Infinity if the heap is empty. */
  lowestKey(): Real {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  push(key: Real, item: number): void {
    const { keys, items } = this;
    let at = this.size++;
    for (let above = (at - 1) >> 1; at > 0 && keys[above] > key; at = above, above = (at - 1) >> 1) {
      this.put(at, keys[above], items[above]);
    }
    this.put(at, key, item);
  }

  pop(): number {
    const { keys, items } = this;
    const top = items[0];
    const last = --this.size;
    let at = 0;
    for (let below = 1; below < last; at = below, below = 2 * at + 1) {
      if (below + 1 < last && keys[below + 1] < keys[below]) below++;
      if (keys[below] > keys[last]) break;
      this.put(at, keys[below], items[below]);
    }
    this.put(at, keys[last], items[last]);
    return top;
  }

  private put(at: number, key: Real, item: number): void {
    this.keys[at] = key;
    this.items[at] = item;
  }
}
