/** An array index for each instance k of a loop: `base + stride * k`, or `table[k]` where there is no such rule. */
export interface IndexMap {
  readonly base: number;
  readonly stride: number;
  readonly table: Int32Array | undefined;
}

export function strided(base: number, stride: number): IndexMap {
  return { base, stride, table: undefined };
}

export function indexAt({ base, stride, table }: IndexMap, k: number): number {
  return table ? table[k] : base + stride * k;
}

/** The map with these values. It takes no memory if they are evenly spaced. */
export function tabulate(count: number, valueAt: (k: number) => number): IndexMap {
  const base = valueAt(0);
  const stride = count > 1 ? valueAt(1) - base : 0;
  for (let k = 2; k < count; k++) {
    const value = valueAt(k);
    if (value === base + stride * k) continue;
    const table = new Int32Array(count);
    for (let earlier = 0; earlier < k; earlier++) table[earlier] = base + stride * earlier;
    table[k] = value;
    for (let later = k + 1; later < count; later++) table[later] = valueAt(later);
    return { base: 0, stride: 0, table };
  }
  return strided(base, stride);
}
