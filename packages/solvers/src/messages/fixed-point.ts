import type { Terms } from "@zeroset/expr";
import type { Limit } from "../iteration/outcome.js";
import { LIMIT_MESSAGES } from "./limits.js";
import { rounded, type Messages } from "./table.js";

/** How `fixedPoint` can end, short of a limit. */
export type FixedPointOutcome =
  | { readonly status: "converged"; readonly reason: "fixed-point" }
  | { readonly status: "diverged"; readonly reason: "runaway" }
  | { readonly status: "stalled"; readonly reason: "cycle"; readonly period: number }
  | { readonly status: "stalled"; readonly reason: "indeterminate"; readonly form: string }
  | { readonly status: "stalled"; readonly reason: "overflow"; readonly fault: string }
  | { readonly status: "stalled"; readonly reason: "held-by-bounds" | "standstill" }
  | {
      readonly status: "domain-error";
      readonly reason: "undefined-start" | "left-domain";
      readonly fault: string;
    };

/** The spectral radius of G′ after a failure. A fixed point attracts plain iteration if that is below 1. */
export interface Contraction {
  readonly spectralRadius: number;
  /** Whether it was taken at a fixed point, and not merely at the best iterate. */
  readonly isAtFixedPoint: boolean;
}

/** A spectral radius this near to 1 is shown with more digits. */
const NEAR_ONE = 1e-3;

/** The words for the outcomes of `fixedPoint`. */
export function fixedPointMessages(): Messages<FixedPointOutcome | Limit> {
  return {
    ...LIMIT_MESSAGES,
    "fixed-point": "Found a fixed point.",
    runaway: "The iterates run off towards infinity.",
    cycle: ({ period }) => `The iterates go round a cycle of ${period} points.`,
    "held-by-bounds": "The iterates stand still, short of a fixed point: G leads out of the bounds.",
    standstill: "The iterates stand still, short of a fixed point: G(x) − x is too small to move x.",
    indeterminate: ({ form }) =>
      `The iterates are drawn to where ${form} is 0/0, and there rounding swamps G. Rewrite that quotient, or try another start.`,
    overflow: ({ fault }) => `A part of G overflows at an iterate: ${fault}. Rewrite it with smaller terms.`,
    "undefined-start": ({ fault }) => `G is not defined at the start: ${fault}.`,
    "left-domain": ({ fault }) => `An iterate left the domain: ${fault}.`,
  };
}

/** What the spectral radius says, and what to try. */
export function contractionAdvice(
  { spectralRadius, isAtFixedPoint }: Contraction,
  isAnderson: boolean,
  terms: Terms,
): string {
  const place = isAtFixedPoint ? "a nearby fixed point" : "the best iterate";
  const digits = Math.abs(spectralRadius - 1) < NEAR_ONE ? 10 : 4;
  const measure = `The spectral radius of G′ at ${place} is ${rounded(spectralRadius, digits)}`;
  const other = (isAnderson ? "" : `${terms.choice("method", "anderson")}, or `) + terms.routine("solve");
  return spectralRadius < 1
    ? `${measure}. Try ${other}.`
    : `${measure}, and a contraction needs less than 1. Rearrange the equations, or try ${other}.`;
}
