// Sparse factors A = L D⁻¹ U in a heap, with the pivots D on the diagonals of both L and U. For order n it holds:
// - n numbers: a vector, by step of elimination;
// - n integers: the supernode of each step; and n more as room for work;
// - a record for each supernode and one for the end: its first step, where its columns and its panel begin,
//   and room for work;
// - the columns of each supernode, as ascending steps, its own first;
// - the panels of U, each row-major; those of Lᵀ, `lower` further on, which is 0 if Lᵀ = U; and room for work.
import { checkpoint } from "@zeroset/expr";

/** A heap, with the one kernel that these build on. */
interface Heap {
  readonly heap: Float64Array;
  readonly integers: Int32Array;
  dot(length: number, x: number, y: number): number;
}

/** The integers in a record. */
export const RECORD = 6;

/** The row of U that an elimination step made: its diagonal entry, and the list of its columns from there on. */
function rowOf(
  integers: Int32Array,
  n: number,
  step: number,
): { diagonal: number; from: number; to: number } {
  const record = 4 * n + RECORD * integers[2 * n + step];
  const r = step - integers[record];
  const [columns, to] = [integers[record + 1], integers[record + RECORD + 1]];
  return { diagonal: integers[record + 2] + r * (to - columns) + r, from: columns + r, to };
}

/** The pivot of a step. */
export function pivotOf({ heap, integers }: Heap, n: number, step: number): number {
  return heap[rowOf(integers, n, step).diagonal];
}

/** `DenseKernels.factorPanels`, a step at a time. */
export function factorPanels(
  kernels: Heap,
  n: number,
  lower: number,
  maxGrowth: number,
  positiveOnly: boolean,
): boolean {
  const { heap, integers } = kernels;
  for (let step = 0; step < n; step++) {
    const { diagonal, from, to } = rowOf(integers, n, step);
    const length = to - from;
    const pivot = heap[diagonal];
    const size = positiveOnly ? pivot : Math.abs(pivot);
    const square = (at: number): number => kernels.dot(length - 1, at + 1, at + 1);
    const growth = Math.sqrt(square(diagonal) * square(lower + diagonal));
    if (!(size > heap[step] && growth <= maxGrowth * size)) return false;
    checkpoint(length * length);
    for (let i = 1; i < length; i++) {
      const target = rowOf(integers, n, integers[from + i]);
      const ofUpper = heap[lower + diagonal + i] / pivot;
      const ofLower = heap[diagonal + i] / pivot;
      for (let j = i, k = 0; j < length; j++) {
        while (integers[target.from + k] !== integers[from + j]) k++;
        heap[target.diagonal + k] -= ofUpper * heap[diagonal + j];
        if (lower) heap[lower + target.diagonal + k] -= ofLower * heap[lower + diagonal + j];
      }
    }
  }
  return true;
}

/** `DenseKernels.solvePanels`, a step at a time. */
export function solvePanels({ heap, integers }: Heap, n: number, lower: number): void {
  for (let step = 0; step < n; step++) {
    const { diagonal, from, to } = rowOf(integers, n, step);
    const known = heap[step] / heap[diagonal];
    for (let j = 1; from + j < to; j++) heap[integers[from + j]] -= known * heap[lower + diagonal + j];
  }
  for (let step = n - 1; step >= 0; step--) {
    const { diagonal, from, to } = rowOf(integers, n, step);
    let sum = heap[step];
    for (let j = 1; from + j < to; j++) sum -= heap[diagonal + j] * heap[integers[from + j]];
    heap[step] = sum / heap[diagonal];
  }
}
