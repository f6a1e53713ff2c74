import type { SparseMatrix } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import type { Real } from "../types.js";
import { RowBuilder } from "./row-builder.js";

/** A neighbour is strong if it pulls against the diagonal by this share of the strongest (Ruge and Stüben). */
const STRONG = 0.25;
/** A row whose neighbours pull by less than this share of its diagonal is solved by smoothing alone. */
const DOMINATED = 0.2;
/** The damping of Jacobi's method that best smooths the prolongator, times the spectral radius. */
const DAMPING = 4 / 3;
/** A coarse matrix may have this many entries for each fine one. On graphs with no geometry it fills up. */
const COARSE_FILL = 2;

/** A coarse level: the prolongator P, and Pᵀ W A P. */
export interface Coarsening {
  readonly prolongator: SparseMatrix;
  readonly coarse: SparseMatrix;
}

/**
 * Smoothed aggregation (Vaněk, Mandel and Brezina), for a matrix with these diagonal entries and row weights
 * W. Undefined if it has no useful coarse level.
 */
export function coarsen(
  a: SparseMatrix,
  diagonal: Int32Array,
  weights: Float64Array,
): Coarsening | undefined {
  checkpoint(20 * a.rowStart[a.rows]);
  const prolongator = smoothedProlongator(a, strongEntries(a, diagonal));
  const coarse = prolongator.columns > 0 ? galerkinProduct(a, prolongator, weights) : undefined;
  if (!coarse) return undefined;
  return { prolongator, coarse };
}

/** P = (I − ω D⁻¹ A) T, where T is 1 on each aggregate and A has its weak entries lumped on the diagonal. */
function smoothedProlongator(a: SparseMatrix, isStrong: Uint8Array): SparseMatrix {
  const { rows, rowStart, columnIndex, values } = a;
  const aggregateOf = new Int32Array(rows).fill(-1);
  checkpoint(10 * rowStart[rows]);
  const p = new RowBuilder(rows, aggregate(a, isStrong, aggregateOf), rowStart[rows]);
  for (let i = 0; i < rows; i++, p.endRow()) {
    if (aggregateOf[i] < 0) continue;
    let own: Real = 0;
    let pull: Real = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (isStrong[k]) pull -= values[k];
      else own += values[k];
    }
    const step: Real = pull === 0 ? 0 : DAMPING / (pull + (pull > 0 ? Math.abs(own) : -Math.abs(own)));
    p.add(aggregateOf[i], 1 - step * own);
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      if (isStrong[k] && aggregateOf[columnIndex[k]] >= 0)
        p.add(aggregateOf[columnIndex[k]], -step * values[k]);
  }
  return p.matrix;
}

/** Pᵀ W A P, unless it fills up. */
function galerkinProduct(a: SparseMatrix, p: SparseMatrix, weights: Float64Array): SparseMatrix | undefined {
  const { rows, rowStart, columnIndex, values } = transpose(p);
  const coarse = new RowBuilder(rows, rows, COARSE_FILL * a.rowStart[a.rows]);
  const fine = new RowBuilder(1, a.rows, 0);
  const { columnIndex: reached, values: sums } = fine.matrix;
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      fine.addRow(values[k] * weights[columnIndex[k]], a, columnIndex[k]);
    for (let k = 0; k < fine.count; k++) coarse.addRow(sums[k], p, reached[k]);
    fine.clearRow();
    coarse.sortRow();
    if (!coarse.endRow()) return undefined;
  }
  return coarse.matrix;
}

function transpose({ rows, columns, rowStart, columnIndex, values }: SparseMatrix): SparseMatrix {
  const count = rowStart[rows];
  const start = new Int32Array(columns + 1);
  const rowIndex = new Int32Array(count);
  const moved = new Float64Array(count);
  for (let k = 0; k < count; k++) start[columnIndex[k]]++;
  for (let j = 0; j < columns; j++) start[j + 1] += start[j];
  for (let i = rows - 1; i >= 0; i--) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const at = --start[columnIndex[k]];
      rowIndex[at] = i;
      moved[at] = values[k];
    }
  }
  return { rows: columns, columns: rows, rowStart: start, columnIndex: rowIndex, values: moved };
}

function strongEntries({ rows, rowStart, values }: SparseMatrix, diagonal: Int32Array): Uint8Array {
  const isStrong = new Uint8Array(rowStart[rows]);
  for (let i = 0; i < rows; i++) {
    const unit = -1 / values[diagonal[i]];
    let strongest: Real = 0;
    let total: Real = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const pull = unit * values[k];
      if (pull > strongest) strongest = pull;
      if (pull > 0) total += pull;
    }
    if (total < DOMINATED) continue;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      if (unit * values[k] >= STRONG * strongest) isStrong[k] = 1;
  }
  return isStrong;
}

/**
 * An unknown whose strong neighbours are all free forms an aggregate with them, and then each of the rest
 * joins one of those. An unknown with no strong neighbour is in none, and keeps the number −1.
 * Returns the number of aggregates.
 */
function aggregate(
  { rows, rowStart, columnIndex }: SparseMatrix,
  isStrong: Uint8Array,
  aggregateOf: Int32Array,
): number {
  const joins = aggregateOf.slice();
  let count = 0;
  for (let i = 0; i < rows; i++) {
    if (aggregateOf[i] >= 0) continue;
    let neighbours = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1] && joins[i] < 0; k++) {
      if (!isStrong[k]) continue;
      joins[i] = aggregateOf[columnIndex[k]];
      neighbours++;
    }
    if (neighbours === 0 || joins[i] >= 0) continue;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) if (isStrong[k]) aggregateOf[columnIndex[k]] = count;
    aggregateOf[i] = count++;
  }
  for (let i = 0; i < rows; i++) if (aggregateOf[i] < 0) aggregateOf[i] = joins[i];
  return count;
}
