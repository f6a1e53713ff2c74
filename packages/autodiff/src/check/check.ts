import { ZerosetError, byName, type Expression } from "@zeroset/expr";
import type { System } from "../compile/compile.js";
import { differentiate } from "../symbolic/derivative.js";
import { counted, describeEntry, type Layout } from "./claims.js";
import type { Observation } from "./evidence.js";
import { FunctionClaim } from "./function-claim.js";
import { misplacementHints } from "./misplacement.js";
import { NoiseFilter } from "./noise.js";
import { readProblem, type CheckProblem } from "./problem.js";
import { likelySlip } from "./slips.js";
import { compare, type Comparison } from "./comparison.js";
import type { CheckOptions, CheckResult, ClaimedGradient, ClaimedJacobian, Mismatch } from "./types.js";

/** Only this many wrong entries are searched for a slip of their own. */
const MAX_DIAGNOSED = 100;

/** A wrong entry, with the points that show it. The first is the one to report. */
interface Finding {
  readonly entry: number;
  readonly conflicts: readonly Observation[];
  readonly agreesInPart: boolean;
}

/** Sorts the entries that are not right into wrong and untested. */
function judge(
  problem: CheckProblem,
  { evidence, points }: Comparison,
  code?: FunctionClaim,
): { wrong: Finding[]; untested: number[] } {
  const filter = code && new NoiseFilter(problem, code, points.length);
  const wrong: Finding[] = [];
  const untested: number[] = [];
  for (const [entry, record] of [...evidence].sort(([a], [b]) => a - b)) {
    const conflicts = filter ? filter.mistakes(entry, record) : record.conflicts;
    if (conflicts && conflicts.length > 0)
      wrong.push({ entry, conflicts, agreesInPart: record.agreesInPart });
    else if (!conflicts || !(record.isTested || (code && problem.exact[entry] === problem.algebra.zero)))
      untested.push(entry);
  }
  return { wrong, untested };
}

function hintFor(
  problem: CheckProblem,
  { entry, conflicts, agreesInPart }: Finding,
  expected: Expression,
): string | undefined {
  if (!Number.isFinite(conflicts[0].claimed))
    return "The claim has no value here, though the derivative does.";
  const slip = likelySlip(problem, entry, conflicts, expected);
  if (!agreesInPart) return slip;
  const advice = "check each branch, abs and sign.";
  return slip
    ? `${slip} That is so only at some points: ${advice}`
    : `It is right at some points only: ${advice}`;
}

/** Heavy use of `let` can make a formula far too long to write out. */
function textOf(formula: Expression): string {
  try {
    return formula.toString();
  } catch (error) {
    if (error instanceof ZerosetError) return "(too long to write out)";
    throw error;
  }
}

function explain(
  problem: CheckProblem,
  { snapshots }: Comparison,
  wrong: readonly Finding[],
  code?: FunctionClaim,
): Mismatch[] {
  if (wrong.length === 0) return [];
  const { graph, residuals, unknowns, variables } = problem;
  const places = wrong.map(({ entry }) => [Math.floor(entry / unknowns.length), entry % unknowns.length]);
  const formulas = differentiate(
    graph,
    places.map(([row, column]) => [residuals[row], unknowns[column]]),
  );
  const misplaced = misplacementHints(problem, snapshots);
  return wrong.map((finding, k) => {
    const [row, column] = places[k];
    const [{ x, claimed, exact }] = finding.conflicts;
    const thrown = code?.thrown.get(x);
    const hint =
      thrown === undefined
        ? (misplaced(row, column) ?? (k < MAX_DIAGNOSED ? hintFor(problem, finding, formulas[k]) : undefined))
        : `The function threw here, though the derivative exists. ${thrown}`;
    const at = byName(variables, x);
    const mismatch = {
      row,
      column,
      variable: variables[column],
      at,
      claimed,
      exact,
      expected: textOf(formulas[k]),
    };
    return hint === undefined ? mismatch : { ...mismatch, hint };
  });
}

function summarize(
  problem: CheckProblem,
  points: number,
  wrong: number,
  untested: readonly number[],
): Pick<CheckResult, "verdict" | "message"> {
  const entries = counted(problem.exact.length, "entry", "entries");
  if (points === 0) {
    const message =
      "No point was found where every equation has a value. If there is one, give bounds around it.";
    return { verdict: "inconclusive", message };
  }
  const doubt =
    untested.length === 0
      ? ""
      : `${counted(untested.length, "entry", "entries")} could not be tested, starting with ${describeEntry(problem, untested[0])}: ` +
        "at every point the derivative has no value, or rounding hides it or the claim. Try other bounds.";
  if (wrong > 0)
    return {
      verdict: "wrong",
      message: `${wrong} of ${entries} ${wrong === 1 ? "is" : "are"} wrong. ${doubt}`.trim(),
    };
  if (doubt) return { verdict: "inconclusive", message: doubt };
  return {
    verdict: "correct",
    message: `The ${problem.kind} is correct: ${entries} checked at ${counted(points, "point")}.`,
  };
}

function check(
  kind: Layout["kind"],
  system: System,
  claim: ClaimedJacobian | ClaimedGradient,
  options: CheckOptions,
): CheckResult {
  const problem = readProblem(kind, system, claim, options);
  const code = typeof claim === "function" ? new FunctionClaim(claim, problem) : undefined;
  const found = compare(problem, code);
  const { wrong, untested } = judge(problem, found, code);
  const { verdict, message } = summarize(problem, found.points.length, wrong.length, untested);
  return {
    verdict,
    mismatches: explain(problem, found, wrong, code),
    message,
    variables: [...problem.variables],
    points: found.points.length,
    warnings: [...problem.warnings, ...found.warnings],
  };
}

/** Compares a hand-written Jacobian with automatic differentiation at many seeded points, and explains what is wrong. */
export function checkJacobian(
  system: System,
  claimed: ClaimedJacobian,
  options: CheckOptions = {},
): CheckResult {
  return check("Jacobian", system, claimed, options);
}

/** The same for the gradient of one expression, which may follow declarations. Every mismatch is in row 0. */
export function checkGradient(
  expression: System,
  claimed: ClaimedGradient,
  options: CheckOptions = {},
): CheckResult {
  return check("gradient", expression, claimed, options);
}
