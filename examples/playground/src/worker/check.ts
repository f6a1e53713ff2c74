import { ZerosetError, checkJacobian, type CheckResult, type CompiledSystem, type Expression } from "zeroset";
import { numberText } from "../numbers.js";
import type { Finding } from "../replies.js";
import { claimKey, type Session } from "../session.js";
import { withoutPlace } from "./faults.js";

type Entry = Expression | string;
type Verdict = Pick<Finding, "verdict" | "message">;

/** Checks each entry that has been filled in. */
export function checkClaims(
  system: CompiledSystem,
  exact: readonly Entry[][],
  claims: Session["claims"],
): Finding[] {
  return exact.flatMap((entries, row) =>
    system.variables.flatMap((variable, column) => {
      const claim = claims.get(claimKey(row, variable))?.trim();
      if (!claim) return [];
      // Among exact entries, whatever the checker finds is about this one.
      return [{ row, variable, ...verdictOn(system, exact.with(row, entries.with(column, claim))) }];
    }),
  );
}

function verdictOn(system: CompiledSystem, claimed: Entry[][]): Verdict {
  try {
    const result = checkJacobian(system, claimed);
    const warnings = result.warnings
      .filter((warning) => !system.warnings.includes(warning))
      .map(withoutPlace);
    return { verdict: result.verdict, message: [explain(result), ...warnings].join(" ") };
  } catch (error) {
    if (!(error instanceof ZerosetError)) throw error;
    return { verdict: "unreadable", message: `cannot be read. ${withoutPlace(error.message)}` };
  }
}

function explain({ verdict, mismatches, message }: CheckResult): string {
  if (verdict === "correct") return "is correct.";
  if (verdict === "inconclusive") return `could not be checked. ${message}`;
  const [{ at, claimed, exact, hint = "" }] = mismatches;
  const point = Object.entries(at).map(([name, value]) => `${name} = ${numberText(value, 6)}`);
  return `is wrong. ${hint} At ${point.join(", ")} yours is ${numberText(claimed, 8)}, not ${numberText(exact, 8)}.`;
}
