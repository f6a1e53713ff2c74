import { Site } from "../iteration/cursor.js";
import type { Outcome } from "../iteration/result.js";
import { maxNorm } from "../linear/vector.js";
import type { Search } from "./search.js";

export const SINGULAR: Outcome = {
  status: "singular",
  message: 'The Jacobian is singular, so there is no Newton step. Try another start, or the method "auto".',
};

export const NO_MOVE: Outcome = {
  status: "stalled",
  message: 'The step no longer changes x, and this is not a root. Try another start, or the method "auto".',
};

export const RUNAWAY: Outcome = {
  status: "diverged",
  message: "The iterates run off towards infinity. If a root should exist, try another start, or bounds.",
};

/** Whether no further method should run after this outcome. */
export function isFinal({ status }: Outcome): boolean {
  return status === "converged" || status === "aborted";
}

/** Whether x has grown out of all proportion to the start. */
export function hasRunAway({ typical }: Search, x: Float64Array): boolean {
  return x.some((value, j) => Math.abs(value) > 1e12 * Math.max(typical[j], 1));
}

/** Names the first equation that is not finite at x, or else the first whose slope is not. */
export function explainFault({ cursor, naming }: Search, x: Float64Array): string {
  const { rowStart } = cursor.pattern;
  const site = new Site(cursor.pattern);
  site.x.set(x);
  cursor.linearize(site);
  let row = site.f.findIndex((value) => !Number.isFinite(value));
  if (row < 0)
    row = site.f.findIndex((_, i) => !(maxNorm(site.entries, rowStart[i], rowStart[i + 1]) < Infinity));
  return naming.explain(x, Math.max(row, 0));
}

/** The outcome of a step to x, where F or J is not finite. */
export function leftDomain(search: Search, x: Float64Array): Outcome {
  if (!(maxNorm(x) < Infinity)) return RUNAWAY;
  return {
    status: "domain-error",
    message: `A step left the domain: ${explainFault(search, x)}. Try another start, bounds, or the method "auto".`,
  };
}

/** The outcome of a start at which F or J is not finite. */
export function badStart(search: Search, x: Float64Array): Outcome {
  return {
    status: "domain-error",
    message: `The equations are not defined at the start: ${explainFault(search, x)}. Give a start at which they are.`,
  };
}
