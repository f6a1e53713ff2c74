/** 0, 1, ..., n − 1. */
export function identityPermutation(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return order;
}

/** `table[indices[k]]` for each k. */
export function gather(table: Int32Array, indices: Int32Array): Int32Array {
  const picked = new Int32Array(indices.length);
  for (let k = 0; k < indices.length; k++) picked[k] = table[indices[k]];
  return picked;
}

/** The place of each item in an order. */
export function inversePermutation(order: Int32Array): Int32Array {
  const place = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) place[order[k]] = k;
  return place;
}

/** +1 for an even permutation, −1 for an odd one. */
export function permutationSign(order: Int32Array): number {
  const seen = new Uint8Array(order.length);
  let sign = 1;
  for (let first = 0; first < order.length; first++) {
    if (seen[first]) continue;
    for (let i = order[first]; i !== first; i = order[i]) {
      seen[i] = 1;
      sign = -sign;
    }
  }
  return sign;
}

/** Exchanges two elements. */
export function swap(array: Int32Array | Float64Array, i: number, j: number): void {
  const held = array[i];
  array[i] = array[j];
  array[j] = held;
}
