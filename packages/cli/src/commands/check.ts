import { checkGradient, checkJacobian, compile, type CheckResult, type Mismatch } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import { namesOf } from "../arguments/values.js";
import { badArgument, reworded } from "../failures.js";
import { gradientEntries, readClaim, respelt, type Claim } from "../input/claim.js";
import { deliver } from "../output/answer.js";
import { pointText } from "../output/layout.js";
import { formatNumber } from "../numbers.js";
import { wordsOf } from "../table/headings.js";
import { withSystem } from "./system.js";

const MOST_MISMATCHES = 20;

export function run(request: Request): Promise<number> {
  const { flags, io } = request;
  const sources = flags.jacobian ?? flags.gradient;
  if (!Array.isArray(sources))
    throw badArgument("check needs the derivatives to check: --jacobian FILE or --gradient FILE.");
  return withSystem(request, async (system, options) => {
    const { params, variables: order, bounds } = options;
    const { variables } = compile(system, { params, variables: order, given: namesOf(bounds) });
    const claim = respelt(await readClaim(sources, io), wordsOf(system));
    const result = blaming(claim, () =>
      flags.jacobian
        ? checkJacobian(system, claim.rows, options)
        : checkGradient(system, gradientEntries(claim, variables), options),
    );
    const text = (): string[] => report(result, flags.jacobian !== undefined);
    return deliver({ found: result.verdict === "correct", result, warnings: result.warnings, text }, request);
  });
}

/** The system has been read by now, so a complaint concerns the claim. */
function blaming({ label, mayHaveDecimalCommas }: Claim, check: () => CheckResult): CheckResult {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof ZerosetError)) throw error;
    const isSplit = error.code === "shape" && mayHaveDecimalCommas;
    const advice = isSplit ? " A comma ends an entry: write 0.5, not a decimal comma." : "";
    throw reworded(error, (message) => label + message + advice);
  }
}

function report({ verdict, message, mismatches }: CheckResult, hasRows: boolean): string[] {
  const untold = mismatches.length - MOST_MISMATCHES;
  return [
    `${verdict}: ${message}`,
    ...mismatches.slice(0, MOST_MISMATCHES).flatMap((mismatch) => ["", ...mismatchLines(mismatch, hasRows)]),
    ...(untold > 0 ? ["", `And ${untold} more; --json gives every one.`] : []),
  ];
}

function mismatchLines(
  { row, column, variable, at, claimed, exact, expected, hint }: Mismatch,
  hasRows: boolean,
): string[] {
  return [
    hasRows
      ? `Row ${row + 1}, column ${column + 1} (df${row + 1}/d${variable})`
      : `Entry ${column + 1} (df/d${variable})`,
    `  should be  ${expected}`,
    `  at         ${pointText(Object.keys(at), Object.values(at))}`,
    `  claimed    ${formatNumber(claimed)}`,
    `  exact      ${formatNumber(exact)}`,
    ...(hint === undefined ? [] : [`  ${hint}`]),
  ];
}
