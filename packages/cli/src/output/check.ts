// The verdict on a hand-made derivative, with each wrong entry.
import type { CheckResult, Mismatch } from "@zeroset/autodiff";
import { formatNumber } from "../numbers.js";
import type { Kind } from "./derivatives.js";
import { pointText } from "./layout.js";

const MOST_MISMATCHES = 20;

/** `name` is what the user called the function. */
export function checkLines(
  { verdict, message, mismatches, variables }: CheckResult,
  kind: Kind,
  name = "f",
): string[] {
  const placeOf = ({ row, column, variable }: Mismatch): string => {
    if (kind === "gradient") return `Entry ${column + 1} (d${name}/d${variable})`;
    const entry =
      kind === "hessian" ? `d²${name}/d${variables[row]} d${variable}` : `df${row + 1}/d${variable}`;
    return `Row ${row + 1}, column ${column + 1} (${entry})`;
  };
  const untold = mismatches.length - MOST_MISMATCHES;
  return [
    `${verdict}: ${message}`,
    ...mismatches
      .slice(0, MOST_MISMATCHES)
      .flatMap((mismatch) => ["", placeOf(mismatch), ...evidenceLines(mismatch)]),
    ...(untold > 0 ? ["", `And ${untold} more; --json gives every one.`] : []),
  ];
}

function evidenceLines({ at, claimed, exact, expected, hint }: Mismatch): string[] {
  return [
    `  should be  ${expected}`,
    `  at         ${pointText(Object.keys(at), Object.values(at))}`,
    `  claimed    ${formatNumber(claimed)}`,
    `  exact      ${formatNumber(exact)}`,
    ...(hint === undefined ? [] : [`  ${hint}`]),
  ];
}
