import { iterationLimit } from "../../iteration/driver.js";
import { linearTerms } from "../../iteration/evaluation.js";
import { isFinal } from "../../iteration/outcome.js";
import { RootTest } from "../../termination/root/root-test.js";
import { RUNAWAY, type RootOutcome } from "../outcomes.js";
import type { RootRun } from "../run.js";
import type { Attempts } from "./attempts.js";
import { isLarge } from "./budget.js";
import type { Effort, Scaling } from "./least-squares-descent.js";

const NO_ROOT: RootOutcome = { status: "stalled", reason: "no-root-found" };
const INCONSISTENT: RootOutcome = { status: "stalled", reason: "inconsistent" };

/** The last descent is on ‖F‖ as it was typed. It has this share of the budget on top. */
const AS_TYPED: Scaling = { isBalanced: false, unknowns: "columns" };
const SETTLING_SHARE = 1 / 10;
/** Only Moré's rule ends on undamped steps, which set the last digits. A large system can afford few of them. */
const TO_THE_END: Effort = { rule: "more", steps: 200, patience: Infinity };
const LARGE_STEPS = 15;
/** Equations that agree to fewer digits than this are not taken for rounded. */
const LEAST_DIGITS = 3;

/** The least power of ten that accepts the iterate as a root when it is given as the tolerance, if that is small. */
function acceptingTolerance({ problem, iterate }: RootRun): number | undefined {
  const { at, pattern } = iterate;
  const misfit = at.f.reduce(
    (most, value, i) => Math.max(most, Math.abs(value) / linearTerms(pattern, at.entries, i, at.x) || 0),
    0,
  );
  for (let digits = Math.floor(-Math.log10(misfit)); digits >= LEAST_DIGITS && digits < Infinity; digits--) {
    const tolerance = Number(`1e-${digits}`);
    if (new RootTest(problem, iterate, tolerance).examine(tolerance)?.status === "converged")
      return tolerance;
  }
  return undefined;
}

/** Settles the leading point into its minimum of ‖F‖, and says why that is no root. */
export function giveUp(
  attempts: Attempts,
  leader: Float64Array,
  finding: RootOutcome | undefined,
): RootOutcome {
  const { run, budget, context } = attempts;
  const { iterate } = run;
  const isFading = finding?.reason === "asymptote";
  if (!isFading) {
    // The end of this descent is the answer, unless no step of it is affordable.
    const { best } = run;
    run.best = undefined;
    budget.extend(SETTLING_SHARE);
    const effort = isLarge(iterate.pattern) ? { ...TO_THE_END, steps: LARGE_STEPS } : TO_THE_END;
    for (const outcome of attempts.descend(AS_TYPED, effort, leader)) if (isFinal(outcome)) return outcome;
    run.best ??= best;
  }
  if (budget.iterationsLeft <= 0) return iterationLimit(context.options.maxIterations ?? 0);
  const isTall = iterate.pattern.rows > iterate.pattern.columns;
  const tolerance = isTall && !isFading ? acceptingTolerance(run) : undefined;
  if (tolerance !== undefined) return { status: "stalled", reason: "nearly-consistent", tolerance };
  if (finding !== undefined) return finding;
  if (iterate.scale.hasRunAway(leader)) return RUNAWAY;
  return isTall ? INCONSISTENT : NO_ROOT;
}
