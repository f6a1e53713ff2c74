import type { CurrentIterate } from "../../iteration/iterate.js";
import { project } from "../../model/box.js";
import type { Problem } from "../../model/problem.js";
import { measureNoise } from "./noise.js";
import { INSIDE } from "./set-follower.js";

/**
 * The points to try when unknowns are dwindling towards zero. Near a root at zero, as of x³, no residual is small
 * against its own terms. So tiny unknowns are set to exactly zero: first all of them, then only those that are in an
 * equation that does not hold yet, or that no equation can feel. That is a root of x³, and none of x³ = 1e-44.
 * An unknown is tiny up to `limit` of its typical size.
 */
export function pointsWithZeros(
  problem: Problem,
  { at, scale, box }: CurrentIterate,
  limit: (typical: number) => number,
): Float64Array[] {
  const { x, f, entries } = at;
  const { rows, rowStart, columnIndex } = problem.pattern;
  const isTiny = (value: number, j: number): boolean =>
    value !== 0 && Math.abs(value) <= limit(scale.typical[j]);
  if (!x.some(isTiny)) return [];

  const noise = new Float64Array(rows);
  const [isFelt, isFailing] = [new Uint8Array(x.length), new Uint8Array(x.length)];
  measureNoise(problem, at, noise);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = columnIndex[k];
      if (Math.abs(f[i]) > noise[i]) isFailing[j] = 1;
      if (Math.abs(entries[k] * x[j]) > INSIDE * noise[i]) isFelt[j] = 1;
    }
  }
  const all = x.map((value, j) => (isTiny(value, j) ? 0 : value));
  const some = x.map((value, j) => (isFailing[j] || !isFelt[j] ? all[j] : value));
  const differs = (other: Float64Array): boolean => some.some((value, j) => value !== other[j]);
  const points = differs(all) && differs(x) ? [all, some] : [all];
  for (const point of points) project(point, box);
  return points;
}
