import type { SparsityPattern } from "@zeroset/autodiff";
import { maximumMatching } from "../linear/matching.js";
import { transposePattern } from "../linear/sparse-matrix.js";

/**
 * For a square A, makes a function that clears the entries of x = A⁻¹b which the pattern shows to be zero. Pivoting
 * leaves rounding noise in them. With each row matched to an unknown, the others are those that a nonzero of b
 * reaches (Gilbert, Predicting structure in sparse matrix computations, 1994).
 */
export function structuralZeros(pattern: SparsityPattern): (b: Float64Array, x: Float64Array) => void {
  const { columnOfRow } = maximumMatching(pattern);
  const readers = transposePattern(pattern);
  return (b, x) => {
    const isReached = new Uint8Array(x.length);
    const stack: number[] = [];
    const reach = (row: number): void => {
      const column = columnOfRow[row];
      if (isReached[column] === 0) stack.push(column);
      isReached[column] = 1;
    };
    for (let row = 0; row < b.length; row++) if (b[row] !== 0) reach(row);
    for (let column = stack.pop(); column !== undefined; column = stack.pop()) {
      for (let k = readers.rowStart[column]; k < readers.rowStart[column + 1]; k++)
        reach(readers.columnIndex[k]);
    }
    for (let j = 0; j < x.length; j++) if (isReached[j] === 0) x[j] = 0;
  };
}
