import { allocate } from "./storage.js";

const FIRST_SLOTS = 64;

/**
 * Finds handles by a hash of what they stand for, with open addressing. The caller tells apart those that share a
 * hash. A Map would need an object or a string for each key, and takes several times as long.
 */
export class HashIndex {
  /** For each slot, a hash, and a handle plus one or else 0. */
  private slots = allocate(2 * FIRST_SLOTS);
  private count = 0;
  /** The present search, and where it has got to. */
  private hash = 0;
  private at = 0;

  /** Begins a search. Returns a handle with this hash, or -1. */
  first(hash: number): number {
    this.hash = hash;
    this.at = (hash << 1) - 2;
    return this.next();
  }

  /** Another handle with that hash, or -1. */
  next(): number {
    const { slots, hash } = this;
    let { at } = this;
    do at = (at + 2) & (slots.length - 1);
    while (slots[at + 1] !== 0 && slots[at] !== hash);
    this.at = at;
    return slots[at + 1] - 1;
  }

  /** Adds a handle under the hash of a search that has just ended with -1. */
  add(handle: number): void {
    const { slots, at } = this;
    slots[at] = this.hash;
    slots[at + 1] = handle + 1;
    if (4 * ++this.count > slots.length) this.grow();
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(4 * old.length));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = (old[from] << 1) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}
