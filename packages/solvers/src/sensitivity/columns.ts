import { checkpoint } from "@zeroset/expr";
import type { CurrentIterate } from "../iteration/iterate.js";
import { maxNorm } from "../linear/vector.js";
import type { InputEntry } from "../model/inputs.js";
import { irregular } from "../model/irregular.js";
import type { ImplicitFunction } from "./implicit-function.js";
import { curvatureAlong, directionOf, obstacleAlong, type Obstacle } from "./regularity.js";

/** The derivatives of the chosen results by one input. */
export interface Column {
  readonly entry: InputEntry;
  readonly uncertainty: number;
  readonly derivatives: Float64Array;
  obstacle?: Obstacle;
}

/** The adjoint needs a factorisation of its own, which on a large sparse system costs about this many solves. */
const ADJOINT_SETUP = 20;
/** With more uncertain inputs than this, curvature is looked for along their joint move alone. */
const MAX_PROBED = 32;

/** Fills in the columns of one freed system: a solve for each input, or by the adjoint one for each result. */
export function differentiate(
  iterate: CurrentIterate,
  implicit: ImplicitFunction,
  results: Int32Array,
  columns: readonly Column[],
): void {
  const { length } = columns;
  let mayBeBlocked = true;
  if (results.length + ADJOINT_SETUP < length) {
    results.forEach((result, i) => {
      checkpoint(implicit.resultCount);
      implicit.adjoint(result).forEach((slope, k) => (columns[k].derivatives[i] = slope));
    });
  } else {
    mayBeBlocked = iterate.box !== undefined || !implicit.system.isSmooth;
    columns.forEach(({ derivatives }, k) => {
      checkpoint(implicit.resultCount);
      const tangent = implicit.tangent(new Float64Array(length).fill(1, k, k + 1));
      mayBeBlocked ||= !(maxNorm(tangent.y) < Infinity);
      for (let i = 0; i < results.length; i++) derivatives[i] = tangent.results[results[i]];
    });
  }
  // One joint move clears all the inputs at once; halving finds any that it does not.
  const examine = (from: number, to: number): void => {
    const direction = directionOf(implicit, (k) => k >= from && k < to);
    const obstacle = obstacleAlong(iterate, implicit, implicit.tangent(direction));
    if (!obstacle) return;
    if (to - from > 1) {
      examine(from, (from + to) >> 1);
      examine((from + to) >> 1, to);
      return;
    }
    columns[from].obstacle = obstacle;
    results.forEach((result, i) => {
      if (obstacle.kind === "bound" || obstacle.affects(result)) columns[from].derivatives[i] = NaN;
    });
  };
  if (length > 0 && mayBeBlocked) examine(0, length);
}

/** For each result, its largest departure from the linear estimate within one standard uncertainty. */
export function curvatureOf(implicit: ImplicitFunction, columns: readonly Column[]): Float64Array {
  const uncertain = [...columns.keys()].filter((k) => columns[k].uncertainty > 0 && !columns[k].obstacle);
  const moves = [
    ...(uncertain.length <= MAX_PROBED ? uncertain.map((k) => [k]) : []),
    ...(uncertain.length > 1 ? [uncertain] : []),
  ];
  const largest = new Float64Array(implicit.resultCount);
  for (const moved of moves) {
    const direction = new Float64Array(columns.length);
    for (const k of moved) direction[k] = Math.sign(irregular(k)) * columns[k].uncertainty;
    curvatureAlong(implicit, implicit.tangent(direction)).forEach(
      (size, i) => (largest[i] = Math.max(largest[i], size)),
    );
  }
  return largest;
}
