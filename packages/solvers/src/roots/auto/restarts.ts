import { DRAWS, Sampler } from "../../iteration/sampling.js";
import { norm } from "../../linear/vector.js";
import { DISTANT_ROOT } from "../../messages/auto.js";
import type { Attempts, Outcomes } from "./attempts.js";
import { BALANCED, UNSCALED } from "./least-squares-descent.js";

/** There are at least so many rounds of the sampler, and one more for each unknown. Two unknowns see every spread. */
const LEAST_ROUNDS = 5;
/** A bound for attempts that end at once, and so cost no steps. */
const MAX_RESTARTS = 400;
/** So many attempts that end at the least ‖F‖ mark it as the global minimum. */
const RETURNS = 8;
/** Minima of ‖F‖ differ if one is below this share of the other. */
export const CLEARLY_LOWER = 0.999;
/** Another point is cheaper than a long or a slow run from this one. */
const NEWTON_STEPS = 60;
const DESCENT_STEPS = 100;
const PATIENCE_SHARE = 0.4;
/** The residual above which a root far out, where the terms are huge, is kept only if no other is found. */
const COARSE = 1e-8;

/** Attempts from seeded points, by Newton's method and by both descents in turn. */
function* multistart(attempts: Attempts): Outcomes {
  const { run, budget, intent, newton } = attempts;
  const { iterate } = run;
  const sampler = new Sampler(intent.start, iterate.scale, iterate.box);
  const { rule, patience } = attempts.effort;
  const effort = { rule, steps: DESCENT_STEPS, patience: Math.floor(PATIENCE_SHARE * patience) };
  const leastCount = DRAWS * (LEAST_ROUNDS + intent.start.length);
  let least = Infinity;
  let returns = 0;
  for (let count = 0; count < MAX_RESTARTS && (count < leastCount || returns < RETURNS); count++) {
    if (budget.allow("least-squares", 1) === 0) return;
    const point = sampler.next(run.best?.x);
    // Newton's method is the cheapest, so the first round, which may be all that a large system affords, is its own.
    if ((count < DRAWS || count % 3 === 0) && iterate.isSquare)
      yield* attempts.iterate(newton, NEWTON_STEPS, point);
    else yield* attempts.descend(count % 3 === 1 ? BALANCED : UNSCALED, effort, point);
    const merit = norm(iterate.at.f);
    if (merit < CLEARLY_LOWER * least) [least, returns] = [merit, 0];
    else if (CLEARLY_LOWER * merit < least) returns++;
  }
}

/** The attempts from seeded points, and last the origin, if that is a root as it is of homogeneous equations. */
function* elsewhere(attempts: Attempts): Outcomes {
  const { iterate } = attempts.run;
  yield* multistart(attempts);
  const isRoot =
    iterate.tryPoint(new Float64Array(iterate.pattern.columns)) && iterate.trial.residualNorm === 0;
  if (isRoot && !attempts.inHand) yield* attempts.polish(iterate.trial.x.slice(), "newton", 0);
}

/** Starts again from other points, and warns if the root that one leads to is far from the start. */
export function* restart(attempts: Attempts): Outcomes {
  const { run, intent } = attempts;
  for (const outcome of elsewhere(attempts)) {
    const isRoot = outcome.status === "converged";
    if (isRoot && intent.isDistant() && !run.warnings.includes(DISTANT_ROOT)) run.warnings.push(DISTANT_ROOT);
    const isCoarse =
      isRoot && run.iterate.at.residualNorm > Math.max(COARSE, run.best?.residualNorm ?? Infinity);
    if (!isCoarse) yield outcome;
    else if (!attempts.inHand) attempts.hold(outcome);
  }
}
