import type { DenseKernels } from "./kernels.js";

/**
 * heap[rowsᵢ + columnsⱼ] −= Σₚ lₚᵢ uₚⱼ / dₚ for i < m, i ≤ j < n and p < k: the upper part of L D⁻¹ U, scattered.
 * `l`, `u` and `pivot` are where Lᵀ, U and the diagonal of D start in panels whose rows are `down` apart.
 * Compiled code has a SIMD twin in its place, which may also write the places with j < i.
 */
export function subtractTrapezoid(
  { heap }: DenseKernels,
  m: number,
  n: number,
  k: number,
  pivot: number,
  l: number,
  u: number,
  down: number,
  rows: Int32Array,
  columns: Int32Array,
): void {
  for (let i = 0; i < m; i++) {
    for (let p = 0, row = rows[i]; p < k; p++) {
      const factor = heap[l + p * down + i] / heap[pivot + p * down + p];
      for (let j = i, from = u + p * down; j < n; j++) heap[row + columns[j]] -= factor * heap[from + j];
    }
  }
}
