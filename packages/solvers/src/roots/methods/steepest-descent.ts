import type { Objective } from "../../model/problem.js";
import type { Outcome } from "../../iteration/result.js";
import { SteepestDescent, type DescentStop } from "../../step/steepest-descent.js";
import { dot, maxNorm, scale } from "../../linear/vector.js";
import type { Details, Search } from "../search.js";
import { RootIteration, type Context } from "./method.js";

const ADVICE = 'Follow it with Newton\'s method, as in ["steepest-descent", "newton"], or try another start.';
const STOPS: Record<DescentStop | "small-change", Outcome> = {
  "zero-gradient": {
    status: "stalled",
    message: "Zero gradient: g = Σf² is stationary here, but this is not a root. Try another start.",
  },
  "no-improvement": {
    status: "stalled",
    message: `No likely improvement: no step down the gradient lowers g = Σf². ${ADVICE}`,
  },
  "small-change": {
    status: "stalled",
    message: `Small change: g = Σf² fell by less than the tolerance, short of a root. ${ADVICE}`,
  },
  "not-finite": {
    status: "domain-error",
    message: "g = Σf² or its gradient is not finite here. Try another start.",
  },
};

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

  constructor(private readonly search: Search) {
    this.f = new Float64Array(search.problem.pattern.rows);
  }

  value(x: Float64Array): number {
    this.search.monitor.evaluations++;
    this.search.problem.residual(x, this.f);
    return dot(this.f, this.f);
  }

  gradient(x: Float64Array, out: Float64Array): void {
    this.value(x);
    this.search.problem.vjp(x, this.f, out);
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
    this.merit = new Merit(context.search);
    this.tolerance = context.options.tolerance;
    this.leastGain = context.handsOver ? HANDOVER_GAIN : Number.EPSILON;
  }

  override details(): Details {
    const { f } = this.search.cursor.at;
    return { ...super.details(), g: dot(f, f), ...(this.descent && { alpha: this.descent.alpha }) };
  }

  step(): Outcome | undefined {
    const { search, tolerance } = this;
    const { cursor } = search;
    const descent = (this.descent ??= new SteepestDescent(this.merit, this.x.slice(), search.box));
    if (descent.decrease < (tolerance ?? this.leastGain * descent.value)) return STOPS["small-change"];
    const stop = descent.step((tolerance ?? Number.EPSILON * maxNorm(descent.x)) / 2);
    if (stop !== undefined) return STOPS[stop];
    cursor.trial.x.set(descent.x);
    return cursor.evaluateTrial() && search.accept() ? undefined : STOPS["not-finite"];
  }

  protected override begin(): void {
    this.descent = undefined;
  }
}
