import type { Limit } from "../iteration/outcome.js";
import { LIMIT_MESSAGES } from "./limits.js";
import { plural, rounded, type Messages } from "./table.js";

/** How a method for A x = b ended. */
export type LinearOutcome =
  | { readonly status: "converged"; readonly reason: "solution" }
  | { readonly status: "converged"; readonly reason: "within-tolerance"; readonly tolerance: number }
  | { readonly status: "singular"; readonly reason: "no-solution" | "many-solutions" }
  | { readonly status: "diverged"; readonly reason: "overflow" };

/** The real and imaginary parts of an eigenvalue. */
export type Complex = readonly [number, number];

/** How the power method ended. */
export type PowerOutcome =
  | { readonly status: "converged"; readonly reason: "dominant-eigenvalue"; readonly eigenvalue: number }
  | {
      readonly status: "stalled";
      readonly reason: "no-dominant-eigenvalue";
      readonly tied: readonly Complex[];
    }
  | { readonly status: "diverged"; readonly reason: "overflow" };

const DIGITS = 6;

export function linearMessages(): Messages<LinearOutcome | Limit> {
  return {
    ...LIMIT_MESSAGES,
    solution: "The residual is at the level of rounding.",
    "within-tolerance": ({ tolerance }) => `The residual is within ${tolerance} of the size of b.`,
    "no-solution":
      "A is singular to working precision, and the equations contradict each other: there is no solution.",
    "many-solutions":
      "A is singular to working precision: there are infinitely many solutions, and x is only the shortest.",
    overflow: "The residual overflowed. Rescale A, b or the start.",
  };
}

export function powerMessages(): Messages<PowerOutcome | Limit> {
  return {
    ...LIMIT_MESSAGES,
    "iteration-limit": ({ iterations }, terms) =>
      `Not converged after ${plural(iterations, "iteration")}. Raise ${terms.option("maxIterations")}, or try another start. Either no eigenvalue dominates, or the next largest is close to it in size.`,
    "dominant-eigenvalue": ({ eigenvalue }) => `The dominant eigenvalue is ${rounded(eigenvalue, DIGITS)}.`,
    "no-dominant-eigenvalue": ({ tied }, terms) =>
      `No eigenvalue dominates: ${tied.map(showComplex).join(" and ")} have the same magnitude. Try a shifted matrix A + cI, or ${terms.routine("symmetricEigen")} if A is symmetric.`,
    overflow: "A x overflowed. Rescale A.",
  };
}

export function restartWarning(eigenvalue: number): string {
  return `The start has no part along the dominant eigenvector, and led to the eigenvalue ${rounded(eigenvalue, DIGITS)}. The method went on from another start.`;
}

/** `error` bounds the relative error of x. */
export function conditionWarning(condition: number, error: number): string {
  const digits = plural(Math.max(0, Math.floor(-Math.log10(error))), "digit");
  return `A is ill-conditioned: its condition number is about ${condition.toExponential(0)}. Trust only about ${digits} of the largest unknowns, and fewer if A or b was rounded.`;
}

function showComplex([real, imaginary]: Complex): string {
  if (imaginary === 0) return `${rounded(real, DIGITS)}`;
  return `${rounded(real, DIGITS)} ${imaginary < 0 ? "-" : "+"} ${rounded(Math.abs(imaginary), DIGITS)}i`;
}
