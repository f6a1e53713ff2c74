import type { Outcome } from "../../iteration/result.js";
import { maxNorm } from "../../linear/vector.js";
import { leftDomain, NO_MOVE, SINGULAR } from "../outcomes.js";
import { RootIteration, type Context } from "./method.js";

const CYCLE: Outcome = {
  status: "max-iterations",
  message: 'The iterates repeat in a cycle. Try another start, or the method "auto".',
};

/** Newton's method: J δ = −F, x ← x + δ. Where J is not square, δ is the least-squares step. */
export class Newton extends RootIteration {
  protected readonly delta: Float64Array;
  /** The last iterate whose number was a power of two: any cycle comes back to one (Brent). */
  private readonly checkpoint: Float64Array;
  private count = 0;
  private isCycling = false;

  constructor(context: Context, name = "newton", defaultMaxIterations = 100) {
    super(context, name, defaultMaxIterations);
    this.delta = new Float64Array(context.search.typical.length);
    this.checkpoint = new Float64Array(this.delta.length);
  }

  step(): Outcome | undefined {
    const { search, delta } = this;
    const { cursor, solver } = search;
    if (!solver.factor()) return SINGULAR;
    solver.solve(-1, cursor.at.f, delta);
    if (!(maxNorm(delta) < Infinity)) return SINGULAR;
    search.remember(cursor.at);
    this.watchForCycle();
    const isFinite = cursor.tryStep(1, delta);
    if (!cursor.trialMoves()) return NO_MOVE;
    return isFinite && search.accept() ? undefined : leftDomain(search, cursor.trial.x);
  }

  protected override begin(): void {
    this.count = 0;
    this.isCycling = false;
  }

  protected override explain(outcome: Outcome): Outcome {
    return this.isCycling && outcome.status === "max-iterations" ? CYCLE : super.explain(outcome);
  }

  private watchForCycle(): void {
    const { x, checkpoint } = this;
    this.isCycling ||= this.count > 0 && x.every((value, j) => value === checkpoint[j]);
    this.count++;
    if (Number.isInteger(Math.log2(this.count))) checkpoint.set(x);
  }
}
