// What a graph keeps its nodes in.

/** Bytes in a buffer that small graphs share. Making a buffer costs more than parsing an equation. */
const SLAB = 16_384;
let slab: ArrayBuffer | undefined;
let slabUsed = 0;

export function allocate(length: number): Int32Array {
  if (!slab || slabUsed + 4 * length > SLAB) [slab, slabUsed] = [new ArrayBuffer(SLAB), 0];
  return new Int32Array(slab, (slabUsed += 4 * length) - 4 * length, length);
}

/** Of 30 bits, which every engine holds without boxing. */
export function hash(code: number, a: number, b: number, c: number, payload: number): number {
  let h = Math.imul(code ^ (payload << 7), 0x9e3779b1);
  h = Math.imul(h ^ (h >>> 15) ^ a, 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13) ^ b ^ (c << 11), 0xc2b2ae35);
  return (h ^ (h >>> 16)) >> 2;
}

const double = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Int32Array(double.buffer);

/** Both zeros, and every NaN, have one hash. */
export function hashOfNumber(value: number): number {
  double[0] = value || 0;
  return hash(0, halves[0], halves[1], 0, 0);
}

/** Gives each distinct key a small number. Keys that are objects are told apart by `identify`. */
export class Interned<Key> {
  readonly keys: Key[] = [];
  private readonly ids = new Map<unknown, number>();

  constructor(private readonly identify?: (key: Key) => string) {}

  id(key: Key): number {
    const identity = this.identify ? this.identify(key) : key;
    let id = this.ids.get(identity);
    if (id === undefined) this.ids.set(identity, (id = this.keys.push(key) - 1));
    return id;
  }
}

/** Ascending sets of loop indices, each known by a number. 0 is the empty set. */
export class IndexSets {
  readonly sets: (readonly number[])[] = [[]];

  single(index: number): number {
    return this.sets.push([index]) - 1;
  }

  without(set: number, index: number): number {
    const rest = this.sets[set].filter((other) => other !== index);
    return rest.length === 0 ? 0 : this.sets.push(rest) - 1;
  }

  union(first: number, second: number): number {
    if (first === second || second === 0) return first;
    if (first === 0) return second;
    const indices = [...new Set([...this.sets[first], ...this.sets[second]])];
    if (indices.length === this.sets[first].length) return first;
    return this.sets.push(indices.sort((i, j) => i - j)) - 1;
  }
}
