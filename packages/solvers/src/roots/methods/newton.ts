import type { Outcome } from "../../core/result.js";
import { maxNorm } from "../../linear/vector.js";
import { leftDomain, NO_MOVE, SINGULAR } from "../outcomes.js";
import { RootIteration, type Context } from "./method.js";

/** Newton's method: J δ = −F, x ← x + δ. Where J is not square, δ is the least-squares step. */
export class Newton extends RootIteration {
  protected readonly delta: Float64Array;

  constructor(context: Context, name = "newton", defaultMaxIterations = 100) {
    super(context, name, defaultMaxIterations);
    this.delta = new Float64Array(context.search.typical.length);
  }

  step(): Outcome | undefined {
    const { search, delta } = this;
    const { cursor, solver } = search;
    if (!solver.factor()) return SINGULAR;
    solver.solve(-1, cursor.at.f, delta);
    if (!(maxNorm(delta) < Infinity)) return SINGULAR;
    search.remember(cursor.at);
    const isFinite = cursor.tryStep(1, delta);
    if (!cursor.trialMoves()) return NO_MOVE;
    return isFinite && search.accept() ? undefined : leftDomain(search, cursor.trial.x);
  }
}
