import { maxNorm } from "../../linear/vector.js";
import { leftDomain, NO_MOVE, SINGULAR, type RootOutcome } from "../outcomes.js";
import { RootIteration, type Context } from "./method.js";

const CYCLE: RootOutcome = { status: "max-iterations", reason: "cycle" };

/** Newton's method: J δ = −F, x ← x + δ. Where J is not square, δ is the least-squares step. */
export class Newton extends RootIteration {
  protected readonly delta: Float64Array;
  /** The last iterate whose number was a power of two: any cycle comes back to one (Brent). */
  private readonly checkpoint: Float64Array;
  private count = 0;
  private isCycling = false;

  constructor(context: Context, name = "newton", defaultMaxIterations = 100) {
    super(context, name, defaultMaxIterations);
    this.delta = new Float64Array(context.run.iterate.scale.typical.length);
    this.checkpoint = new Float64Array(this.delta.length);
  }

  step(): RootOutcome | undefined {
    const { state, iterate, delta } = this;
    if (!iterate.factor()) return SINGULAR;
    iterate.solve(-1, iterate.at.f, delta);
    if (!(maxNorm(delta) < Infinity)) return SINGULAR;
    state.remember(iterate.at);
    this.watchForCycle();
    const isFinite = iterate.tryStep(1, delta);
    if (!iterate.trialMoves()) return NO_MOVE;
    return isFinite && iterate.accept() ? undefined : leftDomain(state, iterate.trial.x);
  }

  protected override begin(): void {
    this.count = 0;
    this.isCycling = false;
  }

  protected override explain(outcome: RootOutcome): RootOutcome {
    return this.isCycling && outcome.status === "max-iterations" ? CYCLE : super.explain(outcome);
  }

  private watchForCycle(): void {
    const { x, checkpoint } = this;
    this.isCycling ||= this.count > 0 && x.every((value, j) => value === checkpoint[j]);
    this.count++;
    if (Number.isInteger(Math.log2(this.count))) checkpoint.set(x);
  }
}
