// Describing the wrong entries: the point, the right formula and the likely slip.
import { Expression, ZerosetError, byName, shownRoot } from "@zeroset/expr";
import { differentiate, symbolsUnder } from "../symbolic/derivative.js";
import type { Observation } from "./evidence.js";
import type { FunctionClaim } from "./function-claim.js";
import { misplacementHints, type Snapshot } from "./misplacement.js";
import type { CheckProblem } from "./problem.js";
import { likelySlip, type Formulas } from "./slips.js";
import type { Mismatch } from "./types.js";

/** Only this many wrong entries are searched for a slip of their own. */
const MAX_DIAGNOSED = 100;

/** A wrong entry, with the points that show it. The first is the one to report. */
export interface Finding {
  readonly row: number;
  readonly column: number;
  readonly conflicts: readonly Observation[];
  /** It is right at other points like that first one. */
  readonly agreesInPart: boolean;
}

/** Whether an equation calls the caller's code, whose derivative has no formula. */
function callsCode({ graph, kind, equations }: CheckProblem, row: number): boolean {
  const nodes = graph.postorder([equations[kind === "Hessian" ? 0 : row]]);
  return nodes.some((node) => graph.op(node) === "call" && graph.callee(node).lists.length === 0);
}

/** The function that each of some rows is the gradient of. They share one graph. */
function rowFormulas(
  { graph, kind, equations, unknowns }: CheckProblem,
  rows: readonly number[],
): Expression[] {
  if (kind !== "Hessian") return rows.map((row) => new Expression(graph, equations[row]));
  return differentiate(
    graph,
    rows.map((row) => [equations[0], unknowns[row]]),
  );
}

function formulasFor(problem: CheckProblem, wrong: readonly Finding[]): Map<Finding, Formulas> {
  const rows = [...new Set(wrong.map(({ row }) => row))].filter((row) => !callsCode(problem, row));
  if (rows.length === 0) return new Map();
  const functions = rowFormulas(problem, rows);
  const [{ graph }] = functions;
  const byRow = new Map(rows.map((row, k) => [row, functions[k]]));
  const written = wrong.flatMap((finding) => {
    const differentiated = byRow.get(finding.row);
    return differentiated ? [{ finding, differentiated }] : [];
  });
  const slopes = differentiate(
    graph,
    written.map(({ finding, differentiated }) => [
      shownRoot(differentiated),
      graph.symbol(problem.variables[finding.column]),
    ]),
  );
  return new Map(
    written.map(({ finding, differentiated }, k) => [finding, { differentiated, expected: slopes[k] }]),
  );
}

function hintFor(
  problem: CheckProblem,
  finding: Finding,
  formulas: Formulas | undefined,
): string | undefined {
  const { graph, kind, residuals, unknowns, variables } = problem;
  const { row, column, conflicts, agreesInPart } = finding;
  const [{ claimed, exact, rounding }] = conflicts;
  if (!Number.isFinite(claimed)) return "The claim has no value here, though the derivative does.";
  if (!symbolsUnder(graph, [residuals[row]]).includes(unknowns[column])) {
    const subject = {
      gradient: "expression",
      Jacobian: "equation",
      Hessian: `derivative by ${variables[row]}`,
    };
    return `The ${subject[kind]} does not depend on ${variables[column]}.`;
  }
  if (Math.abs(claimed - exact) <= 2 * rounding)
    return "Only the last digit is off: it is not rounded to the nearest.";
  const slip = likelySlip(problem, variables[column], conflicts, formulas);
  if (!agreesInPart) return slip;
  const advice = "check each branch, abs and sign.";
  return slip
    ? `${slip} That is so only at some points: ${advice}`
    : `It is right at some points only: ${advice}`;
}

/** Heavy use of `let` can make a formula far too long to write out. */
function textOf(formulas: Formulas | undefined): string {
  try {
    return formulas?.expected.toString() ?? "(no formula: the equation calls code)";
  } catch (error) {
    if (error instanceof ZerosetError) return "(too long to write out)";
    throw error;
  }
}

export function describeMismatches(
  problem: CheckProblem,
  snapshots: readonly Snapshot[],
  wrong: readonly Finding[],
  code: FunctionClaim | undefined,
): Mismatch[] {
  if (wrong.length === 0) return [];
  const { variables } = problem;
  const allFormulas = formulasFor(problem, wrong);
  const misplaced = misplacementHints(problem, snapshots);
  return wrong.map((finding, k) => {
    const { row, column, conflicts } = finding;
    const [{ x, claimed, exact }] = conflicts;
    const [formulas, thrown] = [allFormulas.get(finding), code?.thrown.get(x)];
    const hint =
      thrown === undefined
        ? (misplaced(row, column) ?? (k < MAX_DIAGNOSED ? hintFor(problem, finding, formulas) : undefined))
        : `The function threw here, though the derivative exists. ${thrown}`;
    const at = byName(variables, x);
    const mismatch = {
      row,
      column,
      variable: variables[column],
      at,
      claimed,
      exact,
      expected: textOf(formulas),
    };
    return hint === undefined ? mismatch : { ...mismatch, hint };
  });
}
