import { ZerosetError, checkJacobian, type CompiledSystem, type Expression } from "zeroset";
import { numberText } from "../numbers.js";
import type { Finding } from "../replies.js";
import { claimKey, type Session } from "../session.js";
import { causeOf } from "./faults.js";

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
    const { verdict, mismatches } = checkJacobian(system, claimed);
    if (verdict === "correct") return { verdict, message: "is correct." };
    if (verdict === "inconclusive") return { verdict, message: "could not be tested at any point." };
    const [{ at, claimed: yours, exact, hint = "" }] = mismatches;
    const point = Object.entries(at).map(([name, value]) => `${name} = ${numberText(value, 6)}`);
    const values = `At ${point.join(", ")} yours is ${numberText(yours, 8)}, not ${numberText(exact, 8)}.`;
    return { verdict, message: `is wrong. ${hint} ${values}` };
  } catch (error) {
    if (!(error instanceof ZerosetError)) throw error;
    return { verdict: "unreadable", message: `cannot be read. ${causeOf(error)}` };
  }
}
