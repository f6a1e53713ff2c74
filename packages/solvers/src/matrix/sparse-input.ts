import type { SparseMatrix } from "@zeroset/autodiff";
import { describeValue, isList, ZerosetError } from "@zeroset/expr";

/** A caller's list, which must have a length for the given reason. Its items are still to be checked. */
export function readList(list: unknown, length: number, label: string, reason: string): ArrayLike<number> {
  if (!isList(list)) {
    throw new ZerosetError("argument", `${label} must be an array of numbers, not ${describeValue(list)}.`);
  }
  if (list.length === length) return list as ArrayLike<number>;
  throw new ZerosetError(
    "shape",
    `${label} has length ${list.length}, but must have length ${length}: ${reason}.`,
  );
}

export function notFinite(row: number, column: number, value: unknown): ZerosetError {
  return new ZerosetError(
    "argument",
    (terms) => `${terms.entry("A", row, column)} must be a finite number, not ${describeValue(value)}.`,
  );
}

/** Copies a caller's square matrix in compressed sparse row form. */
export function readSparse(matrix: Partial<Record<keyof SparseMatrix, unknown>>): SparseMatrix {
  const { rows: n, columns } = matrix;
  if (typeof n !== "number" || !Number.isInteger(n) || n < 1 || columns !== n) {
    const shape = `${describeValue(n)} rows and ${describeValue(columns)} columns`;
    throw new ZerosetError("shape", `A must be square and not empty, but has ${shape}.`);
  }
  const rowStart = readList(matrix.rowStart, n + 1, "A.rowStart", "one more than A.rows");
  for (let i = 0; i <= n; i++)
    requireIndex("rowStart", rowStart, i, i > 0 ? rowStart[i - 1] : 0, i > 0 ? n + rowStart[i - 1] : 0);
  const [columnIndex, values] = (["columnIndex", "values"] as const).map((field) =>
    readList(matrix[field], rowStart[n], `A.${field}`, "the last of A.rowStart"),
  );
  for (let i = 0; i < n; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      requireIndex("columnIndex", columnIndex, k, k > rowStart[i] ? columnIndex[k - 1] + 1 : 0, n - 1);
      if (!Number.isFinite(values[k])) throw notFinite(i, columnIndex[k], values[k]);
    }
  }
  return {
    rows: n,
    columns: n,
    rowStart: new Int32Array(rowStart),
    columnIndex: new Int32Array(columnIndex),
    values: new Float64Array(values),
  };
}

function requireIndex(field: string, list: ArrayLike<number>, k: number, least: number, most: number): void {
  if (Number.isInteger(list[k]) && list[k] >= least && list[k] <= most) return;
  throw new ZerosetError(
    "shape",
    `A.${field}[${k}] cannot be ${describeValue(list[k])}. Indices count from 0, and the columns of each row ascend.`,
  );
}
