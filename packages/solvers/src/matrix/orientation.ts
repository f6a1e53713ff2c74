import { maxNorm } from "../linear/vector.js";

/** Gives an eigenvector the sign that makes its largest component positive: the first, if several tie. */
export function orient(x: Float64Array): void {
  const tie = (1 - 1e-8) * maxNorm(x);
  if ((x.find((value) => Math.abs(value) >= tie) ?? 0) >= 0) return;
  for (let i = 0; i < x.length; i++) x[i] = 0 - x[i];
}
