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

/** base, base + 1, and so on. */
export function consecutive(base: number, count: number): IndexMap {
  return strided(base, count > 1 ? 1 : 0);
}

/** The map with the values of a table. It lets the table go if they are evenly spaced. */
export function compress(table: Int32Array): IndexMap {
  const stride = table.length > 1 ? table[1] - table[0] : 0;
  for (let k = 2; k < table.length; k++)
    if (table[k] - table[k - 1] !== stride) return { base: 0, stride: 0, table };
  return strided(table[0], stride);
}

export function tabulate(count: number, valueAt: (k: number) => number): IndexMap {
  if (count === 1) return strided(valueAt(0), 0);
  const table = new Int32Array(count);
  for (let k = 0; k < count; k++) table[k] = valueAt(k);
  return compress(table);
}

/** The map of only some instances. */
export function select({ base, stride, table }: IndexMap, chosen: Int32Array): IndexMap {
  const selected = new Int32Array(chosen.length);
  for (let k = 0; k < chosen.length; k++) selected[k] = table ? table[chosen[k]] : base + stride * chosen[k];
  return compress(selected);
}
