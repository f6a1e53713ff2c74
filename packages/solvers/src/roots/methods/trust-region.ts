import type { Outcome } from "../../iteration/result.js";
import { TrustRegion, type StepRule, type TrustRegionStop } from "../../step/trust-region.js";
import { RootIteration, type Context } from "./method.js";

const STOPS: Record<TrustRegionStop, Outcome> = {
  stationary: {
    status: "stalled",
    message: "Stopped at a stationary point of ‖F‖ that is not a root. Try another start.",
  },
  collapsed: {
    status: "stalled",
    message:
      "No step lowers ‖F‖: this is a local minimum, a kink or a jump, and not a root. Try another start.",
  },
};

/** Minimises ‖F‖ in a trust region, by dogleg or Levenberg-Marquardt steps. */
export class TrustRegionMethod extends RootIteration {
  protected readonly region: TrustRegion;

  constructor(context: Context, name: string, rule: StepRule) {
    super(context, name, 1000);
    this.region = new TrustRegion(context.search.cursor, rule);
  }

  step(): Outcome | undefined {
    const stop = this.region.step();
    if (stop !== undefined) return STOPS[stop];
    this.search.noteStep();
    return undefined;
  }

  protected override begin(): void {
    this.region.restart();
  }
}
