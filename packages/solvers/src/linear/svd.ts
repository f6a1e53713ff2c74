import { checkpoint } from "@zeroset/expr";
import { dot, maxNorm, norm, rotate } from "./vector.js";

/** Sweeps converge quadratically; fewer than ten are usual. */
const MAX_SWEEPS = 60;

/** The singular values of a matrix, descending, and the unit right singular vector of each. */
export interface Svd {
  readonly values: Float64Array;
  readonly vectors: Float64Array[];
}

/**
 * The SVD of a small row-major matrix with n columns, by one-sided Jacobi rotations (Hestenes), which find
 * small singular values to high relative accuracy whatever the scale of the columns.
 */
export function svd(entries: Float64Array, n: number): Svd {
  const unit = maxNorm(entries) || 1;
  const columns: Float64Array[] = [];
  const vectors: Float64Array[] = [];
  for (let j = 0; j < n; j++) {
    columns.push(new Float64Array(entries.length / n).map((_, i) => entries[i * n + j] / unit));
    vectors.push(new Float64Array(n).fill(1, j, j + 1));
  }
  for (let count = 0; count < MAX_SWEEPS; count++) if (!sweep(columns, vectors)) break;
  const triples = columns.map((column, j) => ({ value: unit * norm(column), vector: vectors[j] }));
  triples.sort((a, b) => b.value - a.value);
  return {
    values: Float64Array.from(triples, ({ value }) => value),
    vectors: triples.map(({ vector }) => vector),
  };
}

/** Makes each pair of columns orthogonal in turn. Returns whether any pair needed it. */
function sweep(columns: Float64Array[], vectors: Float64Array[]): boolean {
  let rotated = false;
  for (let j = 1; j < columns.length; j++) {
    checkpoint(10 * j * columns.length);
    for (let i = 0; i < j; i++) {
      const first = dot(columns[i], columns[i]);
      const second = dot(columns[j], columns[j]);
      const overlap = dot(columns[i], columns[j]);
      if (!(Math.abs(overlap) > 2 * Number.EPSILON * Math.sqrt(first) * Math.sqrt(second))) continue;
      const cotangent = (second - first) / (2 * overlap);
      const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
      const cosine = 1 / Math.sqrt(1 + tangent * tangent);
      rotate(columns[i], columns[j], cosine, cosine * tangent);
      rotate(vectors[i], vectors[j], cosine, cosine * tangent);
      rotated = true;
    }
  }
  return rotated;
}
