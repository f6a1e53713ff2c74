import type { SparseMatrix } from "@zeroset/autodiff";
import { describeValue, listedUnknowns, ZerosetError, type Unknowns } from "@zeroset/expr";
import { densePattern } from "../linear/sparse-matrix.js";
import { ASYMMETRY, mirrorEntries } from "../linear/symmetry.js";
import { notFinite, readList, readSparse } from "./sparse-input.js";

/** A matrix as a list of rows. */
export type Matrix = readonly ArrayLike<number>[];

/** Copies a caller's list of n finite numbers. */
export function readVector(list: unknown, n: number, label: string): Float64Array {
  return Float64Array.from(readList(list, n, label, "the number of rows of A"), (value, k) => {
    if (Number.isFinite(value)) return value;
    throw new ZerosetError(
      "argument",
      `${label}[${k}] must be a finite number, not ${describeValue(value)}.`,
    );
  });
}

/** Copies a caller's rows of finite numbers into a square matrix with every entry stored. */
export function readRows(matrix: unknown): SparseMatrix {
  if (!Array.isArray(matrix)) {
    throw new ZerosetError("argument", `A must be an array of rows, not ${describeValue(matrix)}.`);
  }
  const n = matrix.length;
  if (n === 0) throw new ZerosetError("shape", "A has no rows.");
  const rows = Array.from(matrix, (row, i) => readList(row, n, `A[${i}]`, "the number of rows of A"));
  const values = new Float64Array(n * n);
  rows.forEach((row, i) => {
    for (let j = 0; j < n; j++) {
      if (!Number.isFinite(row[j])) throw notFinite(i, j, row[j]);
      values[i * n + j] = row[j];
    }
  });
  return { ...densePattern(n, n), values };
}

/** Copies a caller's square matrix, given by its rows or as a `SparseMatrix`. */
export function readSquare(matrix: unknown): SparseMatrix {
  return typeof matrix === "object" && matrix && "rowStart" in matrix ? readSparse(matrix) : readRows(matrix);
}

/** Makes a matrix that is symmetric up to rounding exactly so, and refuses any other. */
export function symmetrize(matrix: SparseMatrix): SparseMatrix {
  const { rows, rowStart, columnIndex, values } = matrix;
  const mirror = mirrorEntries(matrix);
  const roots = diagonalOf(matrix).map((entry) => Math.sqrt(Math.abs(entry)));
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = columnIndex[k];
      const [entry, image] = [values[k], mirror[k] < 0 ? 0 : values[mirror[k]]];
      if (Math.abs(entry - image) > ASYMMETRY * Math.max(Math.abs(entry), roots[i] * roots[j])) {
        throw new ZerosetError(
          "matrix",
          (terms) =>
            `A is not symmetric: ${terms.entry("A", i, j)} is ${entry} but ${terms.entry("A", j, i)} is ${image}.`,
        );
      }
      if (mirror[k] < 0) values[k] = 0;
      else values[k] = values[mirror[k]] = entry + (image - entry) / 2;
    }
  }
  return matrix;
}

export function diagonalOf({ rows, rowStart, columnIndex, values }: SparseMatrix): Float64Array {
  const diagonal = new Float64Array(rows);
  for (let i = 0; i < rows; i++)
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) if (columnIndex[k] === i) diagonal[i] = values[k];
  return diagonal;
}

/** x1, x2, ..., xn. */
export function numberedUnknowns(n: number): Unknowns {
  return listedUnknowns(Array.from({ length: n }, (_, j) => `x${j + 1}`));
}

/** Views of the stored entries of each row. */
export function rowsOf({ rows, rowStart, values }: SparseMatrix): Float64Array[] {
  return Array.from({ length: rows }, (_, i) => values.subarray(rowStart[i], rowStart[i + 1]));
}
