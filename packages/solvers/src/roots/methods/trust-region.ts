import type { RootOutcome } from "../outcomes.js";
import { TrustRegion, type StepRule, type TrustRegionStop } from "../../step/trust-region.js";
import { RootIteration, type Context } from "./method.js";

const STOPS: Record<TrustRegionStop, RootOutcome> = {
  stationary: { status: "stalled", reason: "stationary" },
  collapsed: { status: "stalled", reason: "trust-region-collapsed" },
};

/** Minimises ‖F‖ in a trust region, by dogleg or Levenberg-Marquardt steps. */
export class TrustRegionMethod extends RootIteration {
  protected readonly region: TrustRegion;

  constructor(context: Context, name: string, rule: StepRule) {
    super(context, name, 1000);
    this.region = new TrustRegion(context.run.iterate, rule);
  }

  step(): RootOutcome | undefined {
    const stop = this.region.step();
    return stop && STOPS[stop];
  }

  protected override begin(): void {
    this.region.restart();
  }
}
