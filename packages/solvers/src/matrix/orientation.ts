import { maxNorm } from "../linear/vector.js";

/** Components this close in size tie, since rounding could order them either way. */
const TIE = 1e-8;

/** Gives an eigenvector the sign that makes its largest component positive: the first, if several tie. */
export function orient(x: Float64Array): void {
  const tie = (1 - TIE) * maxNorm(x);
  if ((x.find((value) => Math.abs(value) >= tie) ?? 0) >= 0) return;
  for (let i = 0; i < x.length; i++) x[i] = 0 - x[i];
}
