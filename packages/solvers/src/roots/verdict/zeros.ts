import { project } from "../../model/box.js";
import type { Search } from "../search.js";

/**
 * The points to try when unknowns are fading towards zero. Near a root at zero, as of x³, no residual is
 * small against its own terms. So unknowns below a share of their typical size are set to exactly zero:
 * first all of them, then only those in the equations that `fails`. That is a root of x³, and none of x³ =
 * 1e-44.
 */
export function pointsWithZeros(
  search: Search,
  share: number,
  fails: (row: number) => boolean,
): Float64Array[] {
  const { typical, box } = search;
  const { x } = search.cursor.at;
  const { rows, rowStart, columnIndex } = search.problem.pattern;
  const isTiny = (value: number, j: number): boolean => value !== 0 && Math.abs(value) <= share * typical[j];
  if (!x.some(isTiny)) return [];

  const all = x.map((value, j) => (isTiny(value, j) ? 0 : value));
  const some = x.slice();
  for (let i = 0; i < rows; i++) {
    if (!fails(i)) continue;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) some[columnIndex[k]] = all[columnIndex[k]];
  }
  const differs = (other: Float64Array): boolean => some.some((value, j) => value !== other[j]);
  const points = differs(all) && differs(x) ? [all, some] : [all];
  for (const point of points) project(point, box);
  return points;
}
