import { LevenbergMarquardt } from "../../step/levenberg-marquardt.js";
import type { Outcome } from "../../iteration/result.js";
import { Dogleg } from "../../step/dogleg.js";
import type { Context } from "../methods/method.js";
import { TrustRegionMethod } from "../methods/trust-region.js";
import { sensitivity, sizesAt } from "../scales.js";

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

const CRAWLING: Outcome = { status: "stalled", message: "‖F‖ has almost stopped falling, short of a root." };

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
    const { length } = context.search.typical;
    this.rules = { "trust-region": new Dogleg(length), "levenberg-marquardt": rule };
    this.sizes = new Float64Array(length);
  }

  /** Sets the style of the next run, for the point at the cursor. */
  adopt(style: DescentStyle): this {
    const { region, sizes } = this;
    const { at, pattern } = this.search.cursor;
    const { weights } = region.model;
    this.name = style.rule;
    this.patience = style.patience;
    region.rule = this.rules[style.rule];
    sizesAt(at.x, this.search.typical, sizes);
    for (let i = 0; i < weights.length; i++) {
      const weight = 1 / (sensitivity(pattern, at.entries, i, sizes) + Math.abs(at.f[i]));
      weights[i] = style.isBalanced && weight > 0 && weight < Infinity ? weight : 1;
    }
    if (style.region === "ball") sizes.fill(1);
    region.restart(1, style.region === "columns" ? undefined : sizes);
    return this;
  }

  override step(): Outcome | undefined {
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
