import { LevenbergMarquardt } from "../../step/levenberg-marquardt.js";
import type { RootOutcome } from "../outcomes.js";
import { Dogleg } from "../../step/dogleg.js";
import type { Context } from "../methods/method.js";
import { TrustRegionMethod } from "../methods/trust-region.js";
import { linearTerms } from "../../iteration/evaluation.js";

/** How a descent on ‖F‖ measures things. Each choice gives another landscape, with other local minima. */
export interface DescentStyle {
  readonly rule: "trust-region" | "levenberg-marquardt";
  /** Whether each equation is scaled to unit size first. */
  readonly isBalanced: boolean;
  /** The shape of the region: by the columns of J, by the sizes of the unknowns, or a ball. */
  readonly region: "columns" | "relative" | "ball";
  /** It gives up when this many steps together remove less than a tenth of ‖F‖². */
  readonly patience: number;
}

const CRAWLING: RootOutcome = { status: "stalled", reason: "slow-progress" };

/** A trust-region descent that can change its style between runs, and that gives up when it crawls. */
export class Descent extends TrustRegionMethod {
  private readonly rules: Record<DescentStyle["rule"], Dogleg | LevenbergMarquardt>;
  private readonly sizes: Float64Array;
  private patience = Infinity;
  /** The steps since ‖F‖² last lost a tenth, and the share of it that they have left. */
  private slowSteps = 0;
  private remainder = 1;

  constructor(context: Context) {
    const rule = new LevenbergMarquardt();
    super(context, "levenberg-marquardt", rule);
    const { length } = context.run.iterate.scale.typical;
    this.rules = { "trust-region": new Dogleg(length), "levenberg-marquardt": rule };
    this.sizes = new Float64Array(length);
  }

  /** Sets the style of the next run, for the point at the iterate. */
  adopt(style: DescentStyle): this {
    const { region, sizes } = this;
    const { at, pattern } = this.iterate;
    const { weights } = region.model;
    this.name = style.rule;
    this.patience = style.patience;
    region.rule = this.rules[style.rule];
    this.iterate.scale.sizesAt(at.x, sizes);
    for (let i = 0; i < weights.length; i++) {
      const weight = 1 / (linearTerms(pattern, at.entries, i, sizes) + Math.abs(at.f[i]));
      weights[i] = style.isBalanced && weight > 0 && weight < Infinity ? weight : 1;
    }
    if (style.region === "ball") sizes.fill(1);
    region.restart(1, style.region === "columns" ? undefined : sizes);
    return this;
  }

  override step(): RootOutcome | undefined {
    if (this.slowSteps >= this.patience) return CRAWLING;
    const outcome = super.step();
    this.slowSteps++;
    this.remainder *= 1 - this.region.reduction;
    if (this.remainder < 0.9) this.begin();
    return outcome;
  }

  protected override begin(): void {
    this.slowSteps = 0;
    this.remainder = 1;
  }
}
