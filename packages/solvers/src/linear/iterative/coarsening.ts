import type { SparseMatrix } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { transposePattern } from "../sparse-matrix.js";
import { matrixOfRows, SparseRow } from "./sparse-row.js";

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
  const { rows, rowStart, columnIndex, values } = a;
  checkpoint(20 * rowStart[rows]);
  const isStrong = strongEntries(a, diagonal);
  const { count, aggregateOf } = aggregate(a, isStrong);
  // P = (I − ω D⁻¹ A) T, where T is 1 on each aggregate and A has its weak entries lumped on the diagonal.
  const prolongator = matrixOfRows(rows, count, rowStart[rows], (i, row) => {
    if (aggregateOf[i] < 0) return;
    let own = 0;
    let pull = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (isStrong[k]) pull -= values[k];
      else own += values[k];
    }
    const step = pull === 0 ? 0 : DAMPING / (pull + Math.abs(own) * Math.sign(pull));
    row.add(aggregateOf[i], 1 - step * own);
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      if (isStrong[k] && aggregateOf[columnIndex[k]] >= 0)
        row.add(aggregateOf[columnIndex[k]], -step * values[k]);
  });
  if (!prolongator || count === 0) return undefined;

  const restriction = transposePattern(prolongator);
  const fine = new SparseRow(rows);
  const coarse = matrixOfRows(count, count, COARSE_FILL * rowStart[rows], (i, row) => {
    for (let k = restriction.rowStart[i]; k < restriction.rowStart[i + 1]; k++) {
      const j = restriction.columnIndex[k];
      fine.addRow(prolongator.values[restriction.source[k]] * weights[j], a, j);
    }
    for (let k = 0; k < fine.count; k++)
      row.addRow(fine.values[fine.columns[k]], prolongator, fine.columns[k]);
    fine.clear();
    row.columns.subarray(0, row.count).sort();
  });
  return coarse && { prolongator, coarse };
}

function strongEntries({ rows, rowStart, values }: SparseMatrix, diagonal: Int32Array): Uint8Array {
  const isStrong = new Uint8Array(rowStart[rows]);
  for (let i = 0; i < rows; i++) {
    const unit = -1 / values[diagonal[i]];
    let strongest = 0;
    let total = 0;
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
 * joins one of those. An unknown with no strong neighbour is in none, and has the number −1.
 */
function aggregate(
  { rows, rowStart, columnIndex }: SparseMatrix,
  isStrong: Uint8Array,
): { count: number; aggregateOf: Int32Array } {
  const aggregateOf = new Int32Array(rows).fill(-1);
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
  return { count, aggregateOf };
}
