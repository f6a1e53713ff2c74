import type { SparsityPattern } from "@zeroset/autodiff";
import { pivotRows } from "./pivot-rows.js";

/**
 * A square matrix with its rows moved so that the likely pivots lie on the diagonal, and split as P A = B + C.
 * A row with one entry, such as a boundary condition, fixes its unknown. C has the other entries in the
 * columns of those unknowns: without them, B fills less and shows any symmetry. det B = det P A.
 */
export class AlignedMatrix {
  /** The row of A that holds the pivot of each column. */
  readonly rowOf: Int32Array;
  /** The pattern of B. It is that of A where B is A, as is usual on a mesh. */
  readonly core: SparsityPattern;
  /** The entries of B, and from the end backwards those of C: their places in A, their columns and their values. */
  private readonly source: Int32Array;
  private readonly columns: Int32Array;
  private readonly values: Float64Array;
  /** The rows of the entries of C. */
  private readonly coupledRows: number[] = [];
  private readonly moved: Float64Array;

  /** Finds the pivots from these entries. */
  constructor(
    private readonly pattern: SparsityPattern,
    entries: Float64Array,
  ) {
    const { rows: n, rowStart, columnIndex } = pattern;
    const rowOf = (this.rowOf = pivotRows(pattern, entries));
    const isFixed = new Uint8Array(n);
    let isPlain = true;
    for (let j = 0; j < n; j++) {
      const at = rowStart[rowOf[j]];
      if (rowStart[rowOf[j] + 1] === at + 1 && columnIndex[at] === j) isFixed[j] = 1;
      if (rowOf[j] !== j || isFixed[j]) isPlain = false;
    }
    const size = isPlain ? 0 : rowStart[n];
    this.source = new Int32Array(size);
    this.columns = new Int32Array(size);
    this.values = new Float64Array(size);
    this.moved = new Float64Array(isPlain ? 0 : n);
    this.core = isPlain ? pattern : this.split(isFixed);
  }

  /** Takes in the entries of A, and returns those of B. */
  load(entries: Float64Array): Float64Array {
    const { source, values, core } = this;
    for (let k = 0; k < source.length; k++) values[k] = entries[source[k]];
    return (core === this.pattern ? entries : values).subarray(0, core.rowStart[core.rows]);
  }

  /** Overwrites the b of A x = b with that of B x = P b − C x. */
  reduce(b: Float64Array): void {
    const { rowOf, moved, columns, values, coupledRows, core } = this;
    if (core === this.pattern) return;
    moved.set(b);
    for (let i = 0; i < b.length; i++) b[i] = moved[rowOf[i]];
    for (let count = 0, k = values.length - 1; count < coupledRows.length; count++, k--)
      b[coupledRows[count]] -= values[k] * (b[columns[k]] / values[core.rowStart[columns[k]]]);
  }

  private split(isFixed: Uint8Array): SparsityPattern {
    const { rowOf, source, columns, coupledRows } = this;
    const { rows, rowStart, columnIndex } = this.pattern;
    const start = new Int32Array(rows + 1);
    for (let i = 0, kept = 0; i < rows; start[++i] = kept) {
      for (let k = rowStart[rowOf[i]], end = rowStart[rowOf[i] + 1]; k < end; k++) {
        const j = columnIndex[k];
        const at = isFixed[j] && j !== i ? source.length - coupledRows.push(i) : kept++;
        source[at] = k;
        columns[at] = j;
      }
    }
    return { rows, columns: rows, rowStart: start, columnIndex: columns.subarray(0, start[rows]) };
  }
}
