import type { SparseMatrix, SparsityPattern } from "@zeroset/autodiff";
import { pivotRows } from "./pivot-rows.js";

/**
 * A square matrix with its rows moved so that the likely pivots lie on the diagonal, and split as P A = B + C.
 * A row with one entry, such as a boundary condition, fixes its unknown. C has the other entries in the
 * columns of those unknowns: without them, B fills less and shows any symmetry. det B = det P A.
 */
export class AlignedMatrix {
  /** The row of A that holds the pivot of each column. */
  readonly rowOf: Int32Array;
  /** B. */
  readonly core: SparseMatrix;
  private readonly coupling: SparseMatrix;
  private readonly isFixed: Uint8Array;
  private readonly moved: Float64Array;
  /** Whether B is A, as is usual on a mesh. They then share their pattern. */
  private readonly isPlain: boolean;

  /** Finds the pivots from these entries. */
  constructor(
    private readonly pattern: SparsityPattern,
    entries: Float64Array,
  ) {
    const { rows: n, rowStart, columnIndex } = pattern;
    const rowOf = (this.rowOf = pivotRows(pattern, entries));
    const isFixed = (this.isFixed = new Uint8Array(n));
    let coupled = 0;
    let isPlain = true;
    for (let j = 0; j < n; j++) {
      isPlain &&= rowOf[j] === j;
      const at = rowStart[rowOf[j]];
      if (rowStart[rowOf[j] + 1] !== at + 1 || columnIndex[at] !== j) continue;
      isFixed[j] = 1;
      coupled--;
    }
    if (coupled < 0) for (let k = 0; k < rowStart[n]; k++) coupled += isFixed[columnIndex[k]];
    this.isPlain = isPlain && coupled === 0;
    const blank = (size: number): SparseMatrix => ({
      rows: n,
      columns: n,
      rowStart: new Int32Array(n + 1),
      columnIndex: new Int32Array(size),
      values: new Float64Array(size),
    });
    this.core = this.isPlain
      ? { rows: n, columns: n, rowStart, columnIndex, values: new Float64Array(rowStart[n]) }
      : blank(rowStart[n] - coupled);
    this.coupling = blank(coupled);
    this.moved = new Float64Array(n);
    this.load(entries);
  }

  load(entries: Float64Array): void {
    const { rowOf, isFixed, core, coupling } = this;
    const { rows, rowStart, columnIndex } = this.pattern;
    if (this.isPlain) {
      core.values.set(entries.subarray(0, rowStart[rows]));
      return;
    }
    for (let i = 0, kept = 0, coupled = 0; i < rows; i++) {
      for (let k = rowStart[rowOf[i]]; k < rowStart[rowOf[i] + 1]; k++) {
        const j = columnIndex[k];
        if (isFixed[j] && j !== i) {
          coupling.columnIndex[coupled] = j;
          coupling.values[coupled++] = entries[k];
        } else {
          core.columnIndex[kept] = j;
          core.values[kept++] = entries[k];
        }
      }
      core.rowStart[i + 1] = kept;
      coupling.rowStart[i + 1] = coupled;
    }
  }

  /** Overwrites the b of A x = b with that of B x = P b − C x. */
  reduce(b: Float64Array): void {
    if (this.isPlain) return;
    const { rowOf, moved, core } = this;
    const { rowStart, columnIndex, values } = this.coupling;
    moved.set(b);
    for (let i = 0; i < b.length; i++) {
      let sum = moved[rowOf[i]];
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        const j = columnIndex[k];
        sum -= values[k] * (moved[rowOf[j]] / core.values[core.rowStart[j]]);
      }
      b[i] = sum;
    }
  }
}
