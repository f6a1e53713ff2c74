// Full Newton steps and the quick test for a root, written out for one small pattern. With three unknowns the loops and
// calls of the general code cost several times its arithmetic. The source holds only numbers and fixed names.
import type { SparsityPattern } from "@zeroset/autodiff";
import type { Evaluation } from "../../iteration/evaluation.js";
import type { SquareSolver } from "../../linear/types.js";
import type { Box } from "../../model/box.js";
import type { Hazards } from "../../model/hazards.js";
import { irregular } from "../../model/irregular.js";
import type { Problem } from "../../model/problem.js";
import { PROBE, ROUNDING } from "../../termination/root/noise.js";
import { LONG_PROBE, MISS } from "../../termination/root/response.js";
import { LAST_CORRECTION, LAST_STEP } from "../../termination/root/root-test.js";
import { SAME_ROOT } from "../auto/intent.js";
import { MOST_SLOPE } from "../methods/full-steps.js";

/** Quadratic convergence needs no more steps than this. */
const MAX_STEPS = 8;

/** What the code works with. It writes the last point in `at`, and F at the start in `origin`. */
export interface Workspace {
  readonly problem: Problem;
  readonly box: Box | undefined;
  readonly lu: SquareSolver;
  readonly at: Evaluation;
  readonly origin: Evaluation;
  readonly probe: Evaluation;
  readonly delta: Float64Array;
  /** Whether the first step, which is in `delta`, has leapt over roots. */
  hasLeapt(): boolean;
}

/** Returns the number of steps that led to a root, or -1 at the first sign that the problem is not an easy one. */
export type UnrolledNewton = (start: Float64Array) => number;

/** Undefined where generating code is forbidden. */
export function unrollNewton(workspace: Workspace, hazards: Hazards): UnrolledNewton | undefined {
  const source = writeSource(workspace.problem.pattern, workspace.box !== undefined, hazards);
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this file's job
    return (new Function("workspace", source) as (workspace: Workspace) => UnrolledNewton)(workspace);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}

function writeSource(
  { rows, rowStart, columnIndex }: SparsityPattern,
  isBounded: boolean,
  { cancellation, jumps }: Hazards,
): string {
  const isScalar = rows === 1;
  const each = (write: (i: number) => string, separator = "\n"): string =>
    Array.from({ length: rows }, (_, i) => write(i)).join(separator);
  const largest = (write: (i: number) => string): string => `max(${each(write, ", ")})`;
  const giveUpUnless = (write: (i: number) => string): string => `if (!(${each(write, " && ")})) return -1;`;
  /** ROUNDING · Σⱼ |Jᵢⱼ vⱼ|. */
  const noise = (i: number, v: string): string => {
    const row = Array.from(columnIndex.subarray(rowStart[i], rowStart[i + 1]));
    return `${ROUNDING} * (${row.map((j, k) => `abs(J[${rowStart[i] + k}] * ${v}${j})`).join(" + ") || "0"})`;
  };
  const isWithinRounding = each((i) => `abs(f[${i}]) <= ${noise(i, "x")}`, " && ");
  const factor = isScalar ? "pivot = J[0];" : "if (!lu.factor(J)) return -1;";
  /** d = J⁻¹ b. */
  const solve = (b: (i: number) => string): string =>
    isScalar
      ? `d0 = ${b(0)} / pivot;`
      : `${each((i) => `delta[${i}] = ${b(i)};`)} lu.solve(delta); ${each((j) => `d${j} = delta[${j}];`)}`;
  /** Whether each |dⱼ| is below a share of the size of unknown j, at the point v. */
  const isBelow = (share: number, v = "x"): string =>
    each((j) => `(abs(d${j}) < ${share} * typical${j} || abs(d${j}) < ${share} * abs(${v}${j}))`, " && ");
  const keepInBox = (point: string): string =>
    isBounded
      ? giveUpUnless((j) => `${point}[${j}] >= box.lower[${j}] && ${point}[${j}] <= box.upper[${j}]`)
      : "";
  const probe = (side: number): string => `
    ${each((j) => `y[${j}] = x${j} + ${side} * d${j};`)}
    ${keepInBox("y")}
    problem.residual(y, g);
    ${giveUpUnless((i) => `abs(g[${i}] - f[${i}] - ${side} * target${i}) < ${MISS} * abs(target${i})`)}`;
  const ifScalar = (lines: string): string => (isScalar ? lines : "");

  return `"use strict";
    const { problem, box, lu, at, origin, probe, delta } = workspace;
    const { x, f, entries: J } = at, { x: y, f: g } = probe, { abs, max, min } = Math;
    return (start) => {
      ${each((j) => `let x${j} = (x[${j}] = start[${j}]), d${j} = 0, before${j} = 0;`)}
      ${each((j) => `const typical${j} = abs(x${j}) || 1;`)}
      problem.linearize(x, f, J);
      ${each((i) => `origin.f[${i}] = f[${i}];`)}
      let norm = (origin.residualNorm = ${largest((i) => `abs(f[${i}])`)});
      let steps = 0, pivot = J[0], opposite = Infinity;

      while (!(${isWithinRounding})) {
        if (steps === ${MAX_STEPS}) return -1;
        ${factor}
        ${solve((i) => `-f[${i}]`)}
        ${giveUpUnless((j) => `(abs(d${j}) <= 1 || abs(d${j}) <= typical${j} || abs(d${j}) <= abs(x${j}))`)}
        ${each((j) => `x[${j}] = x${j} = (before${j} = x${j}) + d${j};`)}
        ${keepInBox("x")}
        problem.linearize(x, f, J);
        const next = ${largest((i) => `abs(f[${i}])`)};
        if (!(next < norm / 2 || (steps > 0 && ${isBelow(LAST_STEP, "before")} && ${isWithinRounding}))) return -1;
        norm = next;
        ${ifScalar(`
          if (!(pivot * J[0] > 0)) return -1;
          if (f[0] * origin.f[0] < 0) opposite = min(opposite, abs(x0 - start[0]));`)}
        if (++steps === 1 ${ifScalar(`&& J[0] / pivot > ${MOST_SLOPE / 2}`)}) {
          at.residualNorm = norm;
          ${ifScalar("delta[0] = d0;")}
          if (workspace.hasLeapt()) return -1;
        }
      }
      at.residualNorm = norm;
      ${ifScalar(`if (opposite < abs(x0 - start[0]) - ${SAME_ROOT} * max(abs(x0), typical0)) return -1;`)}

      if (steps === 0) { ${factor} }
      if (norm > 0 && !(${isBelow(LAST_STEP, "before")})) {
        ${solve((i) => `-f[${i}]`)}
        if (!(${isBelow(LAST_CORRECTION)})) return -1;
      }
      ${each((i) => `const target${i} = ${PROBE * irregular(i)} * (${noise(i, "x")} || ${noise(i, "typical")});`)}
      ${solve((i) => `target${i}`)}
      if (!(${isBelow(LONG_PROBE)})) return -1;
      ${probe(1)}
      ${jumps ? probe(-1) : ""}
      ${cancellation ? `problem.roundingErrors(x, g); ${giveUpUnless((i) => `g[${i}] < ${MISS} * abs(target${i})`)}` : ""}
      return steps;
    };`;
}
