import { describeValue, listedUnknowns, ZerosetError, type Unknowns } from "@zeroset/expr";

/** A matrix as a list of rows. */
export type Matrix = readonly ArrayLike<number>[];

/** An n x n matrix, row-major. */
export interface Square {
  readonly n: number;
  readonly entries: Float64Array;
}

/** The relative difference between mirrored entries that counts as rounding. */
const ASYMMETRY = 1e-12;

/** Copies a caller's list of n finite numbers. */
export function readVector(list: unknown, n: number, label: string): Float64Array {
  if (!Array.isArray(list) && !(ArrayBuffer.isView(list) && "length" in list)) {
    throw new ZerosetError("argument", `${label} must be an array of numbers, not ${describeValue(list)}.`);
  }
  const { length } = list as ArrayLike<unknown>;
  if (length !== n) {
    throw new ZerosetError(
      "shape",
      `${label} has length ${length}, but must have length ${n}: the number of rows of A.`,
    );
  }
  return Float64Array.from(list as ArrayLike<unknown>, (value, k) => {
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw new ZerosetError(
      "argument",
      `${label}[${k}] must be a finite number, not ${describeValue(value)}.`,
    );
  });
}

/** Copies a caller's square matrix of finite numbers. */
export function readSquare(matrix: unknown): Square {
  if (!Array.isArray(matrix)) {
    throw new ZerosetError("argument", `A must be an array of rows, not ${describeValue(matrix)}.`);
  }
  const n = matrix.length;
  if (n === 0) throw new ZerosetError("shape", "A has no rows.");
  const rows = Array.from(matrix, (row, i) => readVector(row, n, `A[${i}]`));
  const entries = new Float64Array(n * n);
  rows.forEach((row, i) => {
    entries.set(row, i * n);
  });
  return { n, entries };
}

/** Copies a matrix that is symmetric up to rounding, and makes it exactly so. */
export function readSymmetric(matrix: unknown): Square {
  const { n, entries: a } = readSquare(matrix);
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      const above = a[i * n + j];
      const below = a[j * n + i];
      const diagonal = Math.sqrt(Math.abs(a[i * n + i])) * Math.sqrt(Math.abs(a[j * n + j]));
      if (Math.abs(above - below) > ASYMMETRY * Math.max(Math.abs(above), diagonal)) {
        const clash = `A[${i}][${j}] is ${above} but A[${j}][${i}] is ${below}`;
        throw new ZerosetError("matrix", `A is not symmetric: ${clash}.`);
      }
      a[i * n + j] = a[j * n + i] = above + (below - above) / 2;
    }
  }
  return { n, entries: a };
}

/** x1, x2, ..., xn. */
export function numberedUnknowns(n: number): Unknowns {
  return listedUnknowns(Array.from({ length: n }, (_, j) => `x${j + 1}`));
}

/** Views of the rows. */
export function rowsOf({ n, entries }: Square): Float64Array[] {
  return Array.from({ length: n }, (_, i) => entries.subarray(i * n, (i + 1) * n));
}
