import type { CurrentIterate } from "../../iteration/iterate.js";
import { project } from "../../model/box.js";
import type { Problem } from "../../model/problem.js";
import { measureNoise, UNDERFLOW } from "./noise.js";

/**
 * The points to try when unknowns are dwindling towards zero. Near a root at zero, as of x³, no residual is small
 * against its own terms. So unknowns below a share of their typical size are set to exactly zero: first all of
 * them, then only those in the equations that do not hold yet. That is a root of x³, and none of x³ = 1e-44.
 */
export function pointsWithZeros(
  problem: Problem,
  { at, scale, box }: CurrentIterate,
  share: number,
): Float64Array[] {
  const { x, f } = at;
  const { rows, rowStart, columnIndex } = problem.pattern;
  const isTiny = (value: number, j: number): boolean =>
    value !== 0 && Math.abs(value) <= Math.min(share * scale.typical[j], share < 1 ? Infinity : 1);
  if (!x.some(isTiny)) return [];

  const all = x.map((value, j) => (isTiny(value, j) ? 0 : value));
  const some = x.slice();
  const noise = new Float64Array(rows);
  measureNoise(problem, at, noise);
  for (let i = 0; i < rows; i++) {
    const hasUnderflowed = noise[i] > 0 && noise[i] < UNDERFLOW;
    if (!(Math.abs(f[i]) > noise[i]) && !hasUnderflowed) continue;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) some[columnIndex[k]] = all[columnIndex[k]];
  }
  const differs = (other: Float64Array): boolean => some.some((value, j) => value !== other[j]);
  const points = differs(all) && differs(x) ? [all, some] : [all];
  for (const point of points) project(point, box);
  return points;
}
