// Derivatives of one expression at one point. They are interpreted: for many points, use `compile`.
import { LIMITS, ZerosetError, byName, checkKeys, readPoint, type NodeId, type Point } from "@zeroset/expr";
import { Algebra } from "../calculus/algebra.js";
import { forward } from "../calculus/forward.js";
import { reverse } from "../calculus/reverse.js";
import { numericFunction } from "../machine/interpreter.js";
import { isExtreme, wideFunction } from "../machine/wide-function.js";
import { pointProblem } from "./at-a-point-problem.js";
import type { DerivativeOptions, PointProblem, ScalarFunction } from "./at-a-point-problem.js";
import { modeOf, type ModeOptions } from "./compile.js";

const OPTIONS = ["params", "functions"];

function gradientNodes({ graph, root, leaves }: PointProblem): NodeId[] {
  const m = new Algebra(graph, "guarded");
  const adjoints = reverse(m, [root], [m.one], (leaf) => graph.op(leaf) === "symbol");
  return leaves.map((leaf) => adjoints.get(leaf) ?? m.zero);
}

/** The tangents of some nodes at the point, as a function of the direction. */
function tangents(
  { graph, leaves, x }: PointProblem,
  roots: readonly NodeId[],
  evaluator: typeof numericFunction,
): (direction: Float64Array) => number[] {
  const seeds = new Map(leaves.map((leaf, k) => [leaf, graph.leaf("input", k)]));
  const outputs = forward(new Algebra(graph, "guarded"), roots, seeds);
  const evaluate = evaluator(graph, [...leaves, ...seeds.values()], outputs);
  const values = new Float64Array(2 * x.length);
  values.set(x);
  return (direction) => {
    values.set(direction, x.length);
    return evaluate(values).map(unsignZero);
  };
}

/** It takes a sweep for each axis, so the slower wide arithmetic is kept for the points that need it. */
function alongEachAxis(problem: PointProblem, roots: readonly NodeId[]): number[][] {
  const { graph, leaves, x } = problem;
  const along = tangents(problem, roots, isExtreme(graph, leaves, roots, x) ? wideFunction : numericFunction);
  return leaves.map((_, k) => along(new Float64Array(x.length).fill(1, k, k + 1)));
}

function unsignZero(value: number): number {
  return value + 0;
}

/**
 * The partial derivative with respect to each name of the point.
 * @example
 * gradient("x^2*y", { x: 3, y: 2 }); // { x: 12, y: 9 }
 * gradient("sum(i in 1..2: k*u[i]^2)", { u: [1, 2] }, { params: { k: 3 } }); // { "u[1]": 6, "u[2]": 12 }
 */
export function gradient(
  expression: ScalarFunction,
  at: Point,
  options: ModeOptions & DerivativeOptions = {},
): Record<string, number> {
  checkKeys("gradient", options, ["mode", ...OPTIONS]);
  const problem = pointProblem(expression, at, options);
  const { graph, root, unknowns, leaves, x } = problem;
  const slopes =
    modeOf("gradient", { mode: options.mode }) === "forward"
      ? alongEachAxis(problem, [root]).flat()
      : wideFunction(graph, leaves, gradientNodes(problem))(x).map(unsignZero);
  return byName(unknowns.names, slopes);
}

/**
 * The second derivatives, by forward mode over reverse mode. Rows and columns are the point's names in natural
 * order, or the variables of a system in theirs.
 * @example
 * hessian("x^2*y", { x: 3, y: 2 }); // [[4, 6], [6, 0]]
 */
export function hessian(expression: ScalarFunction, at: Point, options: DerivativeOptions = {}): number[][] {
  checkKeys("hessian", options, OPTIONS);
  const problem = pointProblem(expression, at, options);
  const n = problem.x.length;
  if (n * n > LIMITS.denseEntries)
    throw new ZerosetError("limit", `A ${n} by ${n} Hessian is too large to hold dense.`);
  const matrix = alongEachAxis(problem, gradientNodes(problem));
  // The two orders of differentiation round differently.
  for (let j = 0; j < n; j++) for (let i = 0; i < j; i++) matrix[j][i] = matrix[i][j];
  return matrix;
}

/**
 * ∇f·direction, by one forward sweep. The direction is not normalised, and names that it leaves out do not move.
 * @example
 * directionalDerivative("x^2*y", { x: 3, y: 2 }, { x: 1, y: -2 }); // -6
 */
export function directionalDerivative(
  expression: ScalarFunction,
  at: Point,
  direction: Point,
  options: DerivativeOptions = {},
): number {
  checkKeys("directionalDerivative", options, OPTIONS);
  const problem = pointProblem(expression, at, options);
  const v = new Float64Array(problem.x.length);
  readPoint(direction, problem.unknowns, v, "direction");
  return tangents(problem, [problem.root], wideFunction)(v)[0];
}
