import type { Kernels } from "@zeroset/autodiff";
import { NONE, type BoundSystem } from "@zeroset/expr";

/** How a system is read as x′ = F(x): equation `rows[k]` is the rate of the unknown whose `places` entry is k. */
export interface Dynamics {
  readonly rows: readonly number[];
  /** −1 for the parameter, and for an unknown that a boundary condition holds. */
  readonly places: Int32Array;
}

/** Pairs equations with unknowns in order, leaving out each boundary condition and the element that it holds. */
export function dynamicsOf({ system, pattern }: Kernels): Dynamics {
  const { rows: n, rowStart, columnIndex } = pattern;
  const places = new Int32Array(n + 1).fill(-1, n);
  const conditions = boundaryConditions(system);
  const rows: number[] = [];
  for (const family of system.equations) {
    const isCondition = conditions.includes(family);
    for (let row = family.firstRow; row < family.firstRow + family.domain.count; row++) {
      const held = isCondition ? Math.min(...columnIndex.subarray(rowStart[row], rowStart[row + 1]), n) : n;
      if (places[held] < 0) rows.push(row);
      else places[held] = -1;
    }
  }
  for (let j = 0, next = 0; j < n; j++) if (places[j] === 0) places[j] = next++;
  return { rows, places };
}

/** The equations such as u[0] = 1, whose right side holds no unknown, if a `for` gives others. */
function boundaryConditions({
  equations,
  graph,
  dependence,
  options,
}: BoundSystem): BoundSystem["equations"] {
  const isGiven = (name: number): boolean =>
    dependence.isStatic(name) || options.free?.includes(graph.name(name)) === true;
  const conditions = equations.filter(
    ({ equation: { left, right } }) =>
      right !== NONE && graph.op(left) === "element" && dependence.namesIn([right]).every(isGiven),
  );
  const hasInterior = equations.some(
    (family) => family.equation.ranges.length > 0 && !conditions.includes(family),
  );
  return hasInterior ? conditions : [];
}
