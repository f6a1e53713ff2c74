import type { Wording } from "@zeroset/expr";
import type { Interruption } from "../iteration/outcome.js";
import { LIMIT_MESSAGES } from "./limits.js";
import { inTerms, rounded, type Messages } from "./table.js";

/** How a branch ended at y, whose last entry is the parameter. */
export type BranchOutcome =
  | Interruption
  | ({ readonly y: Float64Array } & (
      | { readonly status: "left-range"; readonly reason: "left-range" }
      | { readonly status: "closed-loop"; readonly reason: "closed-loop" }
      | { readonly status: "joined"; readonly reason: "joined" }
      | { readonly status: "bound"; readonly reason: "bound"; readonly unknown: number }
      | { readonly status: "diverged"; readonly reason: "asymptote"; readonly unknown: number }
      | {
          readonly status: "domain-error";
          readonly reason: "left-domain";
          readonly fault: string | undefined;
        }
      | { readonly status: "stalled"; readonly reason: "no-step" }
      | { readonly status: "stalled"; readonly reason: "zero-by-zero"; readonly quotient: string }
      | { readonly status: "max-points"; readonly reason: "point-limit"; readonly maxPoints: number }
      | { readonly status: "no-start"; readonly reason: "no-solution"; readonly cause: string | Wording }
      | { readonly status: "no-start"; readonly reason: "singular-start" }
    ));

/** The names of a curve's unknowns. The last is the parameter. */
export interface CurveNames {
  nameOf(position: number): string;
}

const DIGITS = 10;

/** Such as "p = 0.5". By default, of the parameter. */
export function placeOf(names: CurveNames, y: Float64Array, position = y.length - 1): string {
  return `${names.nameOf(position)} = ${rounded(y[position], DIGITS)}`;
}

export const TRACE_MESSAGES: Messages<BranchOutcome, CurveNames> = {
  signal: LIMIT_MESSAGES.signal,
  "time-limit": LIMIT_MESSAGES["time-limit"],
  "left-range": ({ y }, _, names) => `The curve leaves the range at ${placeOf(names, y)}.`,
  "closed-loop": ({ y }, _, names) => `The curve closes on itself at ${placeOf(names, y)}.`,
  joined: ({ y }, _, names) => `The branch joins another at ${placeOf(names, y)}.`,
  bound: ({ y, unknown }, _, names) =>
    `The curve meets the bound ${placeOf(names, y, unknown)} at ${placeOf(names, y)}.`,
  asymptote: ({ y, unknown }, _, names) =>
    `The solution blows up: ${placeOf(names, y, unknown)} at ${placeOf(names, y)}.`,
  "left-domain": ({ y, fault = "a derivative is not finite" }, _, names) =>
    `The equations are not defined beyond ${placeOf(names, y)}: ${fault}.`,
  "no-step": ({ y }, _, names) =>
    `No step succeeds beyond ${placeOf(names, y)}. The curve may end, jump or have a cusp there. Try a start on the other side.`,
  "zero-by-zero": ({ y, quotient }, _, names) =>
    `Near ${placeOf(names, y)}, ${quotient} is 0/0, and rounding hides the curve. Rewrite it without the 0/0, or start on the other side.`,
  "point-limit": ({ y, maxPoints }, terms, names) =>
    `Stopped at ${placeOf(names, y)} by the limit of ${maxPoints} points. Raise ${terms.option("maxPoints")}, or set ${terms.option("bounds")}.`,
  "no-solution": ({ y, cause }, terms, names) =>
    `No solution was found at ${placeOf(names, y)}, or elsewhere in the range. ${inTerms(cause, terms)}`,
  "singular-start": ({ y }, _, names) =>
    `No single curve passes through the solution at ${placeOf(names, y)}: the Jacobian is singular or not finite there. Check that the equations are independent.`,
};

export function notSwitched(names: CurveNames, y: Float64Array, isSimple: boolean): string {
  const cause = isSimple
    ? "none was found within the range and bounds"
    : "several eigenvalues vanish together";
  return `No crossing branch was followed from the branch point at ${placeOf(names, y)}: ${cause}.`;
}

const DOUBTS = {
  sides: "Exchanging the sides of an equation would change it: write each rate of change as `... = 0`.",
  order: "To settle which is which, declare the unknowns with `var` in the order of their equations.",
  boundary: "If one of those is a boundary condition, write it as `u[0] = ...`.",
};

/** The most unknowns that are named one by one. */
const LISTED = 6;

/** What `stable` assumes, given the names of the unknowns that move, in the order of their equations. */
export function describeDynamics(states: readonly string[], heldCount: number): string {
  const listed =
    states.length > LISTED ? [...states.slice(0, LISTED - 2), "...", states[states.length - 1]] : states;
  const which = heldCount > 0 ? "apart from definitions and boundary conditions, " : "";
  const reading =
    states.length > 1 ? "the equations give, in order, the rates" : "the equation gives the rate";
  return `Stability assumes that ${which}${reading} of change of ${listed.join(", ")}.`;
}

export function doubtDynamics(assumption: string, doubt: keyof typeof DOUBTS): string {
  return `${assumption} ${DOUBTS[doubt]}`;
}
