import type { SparseMatrix } from "@zeroset/autodiff";

export type Random = () => number;
export type Triplet = [row: number, column: number, value: number];

/** Seeded numbers in (−1, 1), by Marsaglia's xorshift. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  };
}

export function randomIndex(n: number, random: Random): number {
  return Math.min(n - 1, Math.floor(Math.abs(random()) * n));
}

export function randomVector(n: number, random: Random): Float64Array {
  return Float64Array.from({ length: n }, random);
}

export function randomRows(m: number, n: number, random: Random): number[][] {
  return Array.from({ length: m }, () => Array.from({ length: n }, random));
}

export function shuffled(n: number, random: Random): number[] {
  const order = Array.from({ length: n }, (_, i) => i);
  for (let i = n - 1; i > 0; i--) {
    const j = randomIndex(i + 1, random);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

/** Entries given twice are summed. Zeros stay in the pattern. */
export function fromTriplets(rows: number, columns: number, triplets: Triplet[]): SparseMatrix {
  const rowStart = new Int32Array(rows + 1);
  const columnIndex: number[] = [];
  const values: number[] = [];
  let previous = -1;
  for (const [i, j, value] of triplets.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (i * columns + j === previous) values[values.length - 1] += value;
    else {
      rowStart[i + 1]++;
      columnIndex.push(j);
      values.push(value);
    }
    previous = i * columns + j;
  }
  for (let i = 0; i < rows; i++) rowStart[i + 1] += rowStart[i];
  return {
    rows,
    columns,
    rowStart,
    columnIndex: Int32Array.from(columnIndex),
    values: Float64Array.from(values),
  };
}

export function tripletsOf(rows: number[][]): Triplet[] {
  return rows.flatMap((row, i) => row.map((value, j): Triplet => [i, j, value]));
}

export function fromRows(rows: number[][]): SparseMatrix {
  return fromTriplets(rows.length, rows[0].length, tripletsOf(rows));
}

export function toRows({ rows, columns, rowStart, columnIndex, values }: SparseMatrix): number[][] {
  return Array.from({ length: rows }, (_, i) => {
    const row = new Array<number>(columns).fill(0);
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) row[columnIndex[k]] = values[k];
    return row;
  });
}

export function band(
  n: number,
  lower: number,
  upper: number,
  value: (i: number, j: number) => number,
): Triplet[] {
  const triplets: Triplet[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = Math.max(0, i - lower); j <= Math.min(n - 1, i + upper); j++)
      triplets.push([i, j, value(i, j)]);
  }
  return triplets;
}

/** The five-point stencil on a grid of `width` x `height` points. */
export function grid(width: number, height: number, value: (i: number, j: number) => number): Triplet[] {
  const triplets: Triplet[] = [];
  for (let i = 0; i < width * height; i++) {
    const neighbours = [
      i - width,
      i % width > 0 ? i - 1 : -1,
      i,
      (i + 1) % width > 0 ? i + 1 : -1,
      i + width,
    ];
    for (const j of neighbours) if (j >= 0 && j < width * height) triplets.push([i, j, value(i, j)]);
  }
  return triplets;
}

/** `perRow` entries in each row, at random places. */
export function scattered(rows: number, columns: number, perRow: number, random: Random): Triplet[] {
  return Array.from({ length: rows * perRow }, (_, k) => [k % rows, randomIndex(columns, random), random()]);
}

/** Adds a full row n and a full column n. */
export function bordered(
  inner: Triplet[],
  n: number,
  row: (j: number) => number,
  column: (i: number) => number,
) {
  const triplets = [...inner];
  for (let k = 0; k < n; k++) triplets.push([n, k, row(k)], [k, n, column(k)]);
  triplets.push([n, n, 0]);
  return triplets;
}

/** max |b − A x|ᵢ / (‖row i‖₁ ‖x‖∞ + |bᵢ|): the backward error, whatever the units of the rows. */
export function backwardError(a: SparseMatrix, x: Float64Array, b: Float64Array): number {
  const size = x.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  let worst = 0;
  for (let i = 0; i < a.rows; i++) {
    let residual = b[i];
    let bound = Math.abs(b[i]);
    for (let k = a.rowStart[i]; k < a.rowStart[i + 1]; k++) {
      residual -= a.values[k] * x[a.columnIndex[k]];
      bound += Math.abs(a.values[k]) * size;
    }
    worst = Math.max(worst, Math.abs(residual) / bound);
  }
  return worst;
}

/** max |xᵢ − yᵢ|, or NaN. */
export function distance(x: ArrayLike<number>, y: ArrayLike<number>): number {
  if (x.length !== y.length) return NaN;
  return Array.from(x).reduce((largest, value, i) => Math.max(largest, Math.abs(value - y[i])), 0);
}

/** The rows of a matrix written as "1 2; 3 4". */
export function parseRows(text: string): number[][] {
  return text.split("; ").map((row) => row.split(" ").map(Number));
}

/** The seven-point stencil on a cube. `link(i, axis, direction)` is the entry that joins i to a neighbour, negated. */
export function cube(
  side: number,
  link: (i: number, axis: number, direction: number) => number,
  shift = 0,
): Triplet[] {
  const triplets: Triplet[] = [];
  for (let i = 0; i < side ** 3; i++) {
    let diagonal = shift;
    for (let k = 0; k < 6; k++) {
      const [axis, direction] = [k >> 1, k % 2 === 0 ? -1 : 1];
      const place = (Math.floor(i / side ** axis) % side) + direction;
      diagonal += link(i, axis, direction);
      if (place >= 0 && place < side)
        triplets.push([i, i + direction * side ** axis, -link(i, axis, direction)]);
    }
    triplets.push([i, i, diagonal]);
  }
  return triplets;
}
