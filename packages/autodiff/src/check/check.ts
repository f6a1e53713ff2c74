import type { System } from "../compile/compile.js";
import { counted, describeEntry, type Layout } from "./claims.js";
import { compare, type Comparison } from "./comparison.js";
import { FunctionClaim } from "./function-claim.js";
import { describeMismatches, type Finding } from "./mismatches.js";
import { NoiseFilter } from "./noise.js";
import { readProblem, type CheckProblem } from "./problem.js";
import type { CheckOptions, CheckResult, ClaimedGradient, ClaimedHessian, ClaimedJacobian } from "./types.js";

/** Sorts the entries that are not right into wrong and untested. */
function judge(
  problem: CheckProblem,
  { evidence, points, scales }: Comparison,
  code?: FunctionClaim,
): { wrong: Finding[]; untested: number[] } {
  const filter = code && new NoiseFilter(problem, code, points, scales);
  const width = problem.variables.length;
  const wrong: Finding[] = [];
  const untested: number[] = [];
  for (const [entry, record] of [...evidence].sort(([a], [b]) => a - b)) {
    const conflicts = filter ? filter.mistakes(entry, record) : record.conflicts;
    if (conflicts && conflicts.length > 0) {
      const agreesInPart = record.agreesAt(conflicts[0].scale ?? 0);
      wrong.push({ row: Math.floor(entry / width), column: entry % width, conflicts, agreesInPart });
    } else if (!conflicts || !(record.isTested || (code && problem.exact[entry] === problem.algebra.zero))) {
      untested.push(entry);
    }
  }
  return { wrong, untested };
}

function describeUntested(problem: CheckProblem, untested: readonly number[]): string {
  if (untested.length === 0) return "";
  const [where, remedy] = problem.at ? ["at this point", "another"] : ["at every point", "other bounds"];
  return (
    `${counted(untested.length, "entry", "entries")} could not be tested, starting with ${describeEntry(problem, untested[0])}: ` +
    `${where} the derivative has no value, or rounding hides it or the claim. Try ${remedy}.`
  );
}

function summarize(
  problem: CheckProblem,
  points: number,
  wrong: number,
  untested: readonly number[],
): Pick<CheckResult, "verdict" | "message"> {
  const entries = counted(problem.exact.length, "entry", "entries");
  if (points === 0) {
    const message = problem.at
      ? "At this point an equation has no value, or has a kink or a jump. Try another."
      : "No point was found where every equation has a value. If there is one, give bounds around it.";
    return { verdict: "inconclusive", message };
  }
  const doubt = describeUntested(problem, untested);
  if (wrong > 0) {
    return {
      verdict: "wrong",
      message: `${wrong} of ${entries} ${wrong === 1 ? "is" : "are"} wrong. ${doubt}`.trim(),
    };
  }
  if (doubt) return { verdict: "inconclusive", message: doubt };
  const digits = problem.rounding.some((each) => each > 0) ? ", to the digits given" : "";
  const message = problem.at
    ? `The ${problem.kind} is correct at this point${digits}: ${entries} checked.`
    : `The ${problem.kind} is correct: ${entries} checked at ${counted(points, "point")}.`;
  return { verdict: "correct", message };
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
  const { verdict, message } = summarize(problem, found.points, wrong.length, untested);
  return {
    verdict,
    mismatches: describeMismatches(problem, found.snapshots, wrong, code),
    message,
    variables: [...problem.variables],
    points: found.points,
    warnings: [...problem.warnings, ...found.warnings],
  };
}

/**
 * Compares a hand-written Jacobian with automatic differentiation at many seeded points, and explains what is wrong.
 * @example
 * checkJacobian("x^2 + y^2 = 4; x*y = 1", [["2x", "2y"], ["y", "x"]]).verdict; // "correct"
 */
export function checkJacobian(
  system: System,
  claimed: ClaimedJacobian,
  options: CheckOptions = {},
): CheckResult {
  return check("Jacobian", system, claimed, options);
}

/**
 * The same for the gradient of one expression, which may follow declarations. Every mismatch is in row 0.
 * @example
 * checkGradient("sin(x^2)", ["cos(x^2)"]).mismatches[0].hint; // "Missing the chain-rule factor 2*x, ..."
 */
export function checkGradient(
  expression: System,
  claimed: ClaimedGradient,
  options: CheckOptions = {},
): CheckResult {
  return check("gradient", expression, claimed, options);
}

/**
 * The same for the second derivatives of one expression. Rows and columns are both in variable order.
 * @example
 * checkHessian("x^2*y", [["2y", "2x"], ["2x", 0]]).verdict; // "correct"
 */
export function checkHessian(
  expression: System,
  claimed: ClaimedHessian,
  options: CheckOptions = {},
): CheckResult {
  return check("Hessian", expression, claimed, options);
}
