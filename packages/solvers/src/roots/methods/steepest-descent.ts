import type { Objective } from "../../model/problem.js";
import type { RootOutcome } from "../outcomes.js";
import { SteepestDescent, type DescentStop } from "../../step/steepest-descent.js";
import { dot, maxNorm, scale } from "../../linear/vector.js";
import type { Details, RootRun } from "../run.js";
import { RootIteration, type Context } from "./method.js";

const STOPS: Record<DescentStop | "small-change", RootOutcome> = {
  "zero-gradient": { status: "stalled", reason: "zero-gradient" },
  "no-improvement": { status: "stalled", reason: "no-improvement" },
  "small-change": { status: "stalled", reason: "small-change" },
  "not-finite": { status: "domain-error", reason: "not-finite" },
};
const SHORT_STEP: RootOutcome = { status: "stalled", reason: "short-step" };

/**
 * Before another method, and with no tolerance given, it hands over once a step gains less than this share
 * of g.
 */
const HANDOVER_GAIN = 0.01;
/** Or after this many steps, unless the caller sets the limit. */
const HANDOVER_STEPS = 20;

/** g = Σ fᵢ², whose gradient 2 JᵀF takes one reverse sweep. */
class Merit implements Objective {
  private readonly f: Float64Array;

  constructor(private readonly state: RootRun) {
    this.f = new Float64Array(state.problem.pattern.rows);
  }

  value(x: Float64Array): number {
    this.state.monitor.evaluations++;
    this.state.problem.residual(x, this.f);
    return dot(this.f, this.f);
  }

  gradient(x: Float64Array, out: Float64Array): void {
    this.value(x);
    this.state.problem.vjp(x, this.f, out);
    scale(2, out);
  }
}

/** Steepest descent on g = Σ fᵢ². */
export class MeritDescent extends RootIteration {
  private readonly merit: Merit;
  /** Made at the first step of a run. */
  private descent: SteepestDescent | undefined;
  private readonly tolerance: number | undefined;
  private readonly leastGain: number;

  constructor(context: Context) {
    super(context, "steepest-descent", context.handsOver ? HANDOVER_STEPS : 1000);
    this.merit = new Merit(context.run);
    this.tolerance = context.options.tolerance;
    this.leastGain = context.handsOver ? HANDOVER_GAIN : Number.EPSILON;
  }

  override details(): Details {
    const { f } = this.iterate.at;
    return { ...super.details(), g: dot(f, f), ...(this.descent && { alpha: this.descent.alpha }) };
  }

  step(): RootOutcome | undefined {
    const { iterate, tolerance } = this;
    const descent = (this.descent ??= new SteepestDescent(this.merit, this.x.slice(), iterate.box));
    if (descent.decrease < (tolerance ?? this.leastGain * descent.value)) return STOPS["small-change"];
    const stop = descent.step((tolerance ?? Number.EPSILON * maxNorm(descent.x)) / 2);
    if (stop === "no-improvement" && tolerance !== undefined) return SHORT_STEP;
    if (stop !== undefined) return STOPS[stop];
    return iterate.tryPoint(descent.x) && iterate.accept() ? undefined : STOPS["not-finite"];
  }

  protected override begin(): void {
    this.descent = undefined;
  }
}
