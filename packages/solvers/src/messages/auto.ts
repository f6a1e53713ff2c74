import type { Messages } from "./table.js";

/** How the stages of "auto" end, besides the ways in which any method can. */
export type AutoOutcome = { readonly status: "stalled" } & (
  | { readonly reason: "no-root-found" | "inconsistent" | "inconsistent-linear" }
  | { readonly reason: "no-descent" | "slow-progress" | "path-ended" | "path-lost" }
  | { readonly reason: "nearly-consistent"; readonly tolerance: number }
);

export const AUTO_MESSAGES: Messages<AutoOutcome, unknown> = {
  "no-root-found":
    "Neither the start nor any restart led to a root: x is where ‖F‖ was least. " +
    "There may be no real root; if there should be one, give a start or bounds near it.",
  inconsistent:
    "There are more equations than unknowns, and no common root was found: x is the least-squares point.",
  "inconsistent-linear":
    "The linear equations are inconsistent, so there is no root: x is the least-squares point.",
  "nearly-consistent": ({ tolerance }, terms) =>
    `There are more equations than unknowns, and they agree to only ${Math.round(-Math.log10(tolerance))} digits: ` +
    "x is the least-squares point. If their constants are rounded to about as many, " +
    `${terms.option("tolerance")} ${tolerance.toExponential()} accepts it.`,
  "no-descent": "No part of the Newton step brings x closer to a root.",
  "slow-progress": "‖F‖ has almost stopped falling, short of a root.",
  "path-ended": "The homotopy path has reached its end.",
  "path-lost": "The homotopy path cannot be followed to a root.",
};

export const DISTANT_ROOT =
  "This root was found from a distant restart, not from the start. If another is meant, give a start or bounds near it.";

/** `fault` names the equation, the subexpression and its value. */
export function movedStartWarning(fault: string): string {
  return `The start was moved, since it gives ${fault}.`;
}
