// Whether a root has derivatives at all, and how far they can be trusted.
import { Evaluation } from "../iteration/evaluation.js";
import type { CurrentIterate } from "../iteration/iterate.js";
import { multiply } from "../linear/sparse-matrix.js";
import { maxNorm } from "../linear/vector.js";
import { isBlocked } from "../model/box.js";
import { irregular } from "../model/irregular.js";
import type { Problem } from "../model/problem.js";
import type { ImplicitFunction, Tangent } from "./implicit-function.js";

/** A derivative that the root's own error would change by this share has fewer than two digits. */
const LEAST_ACCURACY = 0.01;
/** The relative step at which a kink is looked for: about √ε, so it stands far above rounding. */
const KINK_STEP = 1e-8;
/** A tenth of the step leaves a hundredth of a smooth remainder, a tenth of a kink's, and all of a jump's. */
const KINK_RATIO = 0.05;
/** Only the size of a solution is wanted. */
const ROUGH = 1e-2;

/**
 * Whether J is singular at the root, as at a fold. A computed root lies a little off, where J is not quite
 * singular; but then a move within the root's error changes J⁻¹ by much of itself.
 */
export function isSingular(iterate: CurrentIterate, problem: Problem): boolean {
  if (!iterate.factor()) return true;
  const { x, f, entries } = iterate.at;
  const [change, error] = [new Float64Array(x.length), new Float64Array(x.length)];
  problem.roundingErrors(x, change);
  for (let i = 0; i < f.length; i++) change[i] = f[i] + (change[i] || 0) * irregular(i);
  iterate.solve(1, change, error, ROUGH);
  const size = iterate.scale.relativeSize(error, x);
  if (!(size < LEAST_ACCURACY)) return true;
  const beside = new Evaluation(iterate.pattern);
  for (let j = 0; j < x.length; j++) beside.x[j] = x[j] + error[j];
  problem.linearize(beside.x, beside.f, beside.entries);
  for (let k = 0; k < entries.length; k++) beside.entries[k] -= entries[k];
  multiply(iterate.pattern, beside.entries, error, change);
  iterate.solve(1, change, error, ROUGH);
  return iterate.scale.relativeSize(error, x) > LEAST_ACCURACY * size;
}

/** Why some results have no derivative by an input. */
export type Obstacle =
  | { readonly kind: "bound"; readonly unknown: number }
  | { readonly kind: "kink"; readonly affects: (result: number) => boolean };

/** A direction that moves each of these inputs by about its own size. */
export function directionOf({ system }: ImplicitFunction, moves: (entry: number) => boolean): Float64Array {
  return Float64Array.from(system.entries, ({ value }, k) =>
    moves(k) ? irregular(k) * (Math.abs(value) || 1) : 0,
  );
}

/** What keeps the root from moving smoothly both ways along a tangent, if anything does. */
export function obstacleAlong(
  iterate: CurrentIterate,
  implicit: ImplicitFunction,
  tangent: Tangent,
): Obstacle | undefined {
  const { box, at, scale } = iterate;
  const moves = (j: number): boolean => Math.abs(tangent.y[j]) > KINK_STEP * scale.size(at.x[j], j);
  const unknown =
    box === undefined
      ? -1
      : at.x.findIndex((_, j) => (isBlocked(box, at.x, j, 1) || isBlocked(box, at.x, j, -1)) && moves(j));
  if (unknown >= 0) return { kind: "bound", unknown };
  if (!(maxNorm(tangent.y) < Infinity)) return { kind: "kink", affects: () => true };

  if (implicit.system.isSmooth) return undefined;

  const n = at.x.length;
  const kinked = new Float64Array(implicit.resultCount);
  for (const side of [1, -1]) {
    const near = implicit.remainder(tangent, side * KINK_STEP);
    if (maxNorm(near.equations) === 0 && maxNorm(near.outputs) === 0) continue;
    const far = implicit.remainder(tangent, 10 * side * KINK_STEP);
    for (const [part, offset] of [
      ["equations", 0],
      ["outputs", n],
    ] as const) {
      near[part].forEach((value, i) => {
        if (!(Math.abs(value) <= KINK_RATIO * Math.abs(far[part][i]))) kinked[offset + i] = irregular(i);
      });
    }
  }
  if (maxNorm(kinked) === 0) return undefined;
  const response = implicit.respond(kinked.subarray(0, n));
  return {
    kind: "kink",
    affects: (result) => response[result] !== 0 || (result >= n && kinked[result] !== 0),
  };
}

/** For each result, the larger of its departures from the linear estimate at the two ends of a tangent. */
export function curvatureAlong(implicit: ImplicitFunction, tangent: Tangent): Float64Array {
  const [ahead, behind] = [1, -1].map((side) => {
    const { equations, outputs } = implicit.remainder(tangent, side);
    const response = implicit.respond(equations);
    outputs.forEach((value, k) => (response[equations.length + k] += value));
    return response;
  });
  return ahead.map((value, k) => Math.max(Math.abs(value), Math.abs(behind[k])));
}
