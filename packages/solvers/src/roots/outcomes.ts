import { Evaluation } from "../iteration/evaluation.js";
import { maxNorm } from "../linear/vector.js";
import type { RootOutcome } from "../messages/roots.js";
import type { RootRun } from "./run.js";

export type { RootOutcome };

export const SINGULAR: RootOutcome = { status: "singular", reason: "singular-jacobian" };
export const NO_MOVE: RootOutcome = { status: "stalled", reason: "no-move" };
export const RUNAWAY: RootOutcome = { status: "diverged", reason: "runaway" };

/** Names the first equation that is not finite at x, or else the first whose slope is not. */
export function explainFault({ iterate, naming }: RootRun, x: Float64Array): string {
  const { rowStart } = iterate.pattern;
  const there = new Evaluation(iterate.pattern);
  there.x.set(x);
  iterate.linearize(there);
  let row = there.f.findIndex((value) => !Number.isFinite(value));
  if (row < 0)
    row = there.f.findIndex((_, i) => !(maxNorm(there.entries, rowStart[i], rowStart[i + 1]) < Infinity));
  return naming.explain(x, Math.max(row, 0));
}

/** The outcome of a step to x, where F or J is not finite. */
export function leftDomain(run: RootRun, x: Float64Array): RootOutcome {
  if (!(maxNorm(x) < Infinity)) return RUNAWAY;
  return { status: "domain-error", reason: "left-domain", fault: explainFault(run, x) };
}

/** The outcome of a start at which F or J is not finite. */
export function badStart(run: RootRun, x: Float64Array): RootOutcome {
  return { status: "domain-error", reason: "undefined-start", fault: explainFault(run, x) };
}
