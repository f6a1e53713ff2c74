import { linearTerms } from "../../iteration/evaluation.js";
import { LevenbergMarquardt } from "../../step/levenberg-marquardt.js";
import { NielsenDamping } from "../../step/nielsen-damping.js";
import type { Context } from "../methods/method.js";
import { TrustRegionMethod } from "../methods/trust-region.js";
import type { RootOutcome } from "../outcomes.js";

/** How a descent on ‖F‖ measures things. Each choice has other local minima. */
export interface Scaling {
  /** Whether each equation is scaled to unit size first. */
  readonly isBalanced: boolean;
  /** What a step is measured against: the columns of J, the sizes of the unknowns, or 1. */
  readonly unknowns: "columns" | "relative" | "unscaled";
}

export const UNSCALED: Scaling = { isBalanced: false, unknowns: "unscaled" };
export const BALANCED: Scaling = { isBalanced: true, unknowns: "relative" };
/** Its steps are the shortest that serve, so that of many roots it finds one near the start. */
export const NEAREST: Scaling = { isBalanced: true, unknowns: "unscaled" };

/** How a descent goes about its steps. */
export interface Effort {
  /** Moré's rule matches a radius in several factorisations a step. Nielsen's takes one. */
  readonly rule: "more" | "nielsen";
  /** The most steps, in all and without progress. */
  readonly steps: number;
  readonly patience: number;
}

const SLOW_PROGRESS: RootOutcome = { status: "stalled", reason: "slow-progress" };

/** A descent makes progress when ‖F‖² falls below this share. */
const PROGRESS = 0.9;

/** Levenberg-Marquardt with a scaling of choice, which gives up when it crawls. */
export class LeastSquaresDescent extends TrustRegionMethod {
  private readonly sizes: Float64Array;
  private patience = Infinity;
  /** The steps since the last progress, and the share of ‖F‖² that they have left. */
  private slowSteps = 0;
  private remainder = 1;

  constructor(context: Context) {
    super(context, "levenberg-marquardt", new LevenbergMarquardt());
    this.sizes = new Float64Array(this.iterate.pattern.columns);
  }

  /** Sets up the next run, from the iterate. */
  configure({ isBalanced, unknowns }: Scaling, { rule, patience }: Effort): this {
    const { region, sizes } = this;
    const { at, pattern, scale } = this.iterate;
    const { weights } = region.model;
    this.patience = patience;
    region.rule = rule === "nielsen" ? new NielsenDamping() : new LevenbergMarquardt();
    scale.sizesAt(at.x, sizes);
    for (let i = 0; i < weights.length; i++) {
      const weight = isBalanced ? 1 / (linearTerms(pattern, at.entries, i, sizes) + Math.abs(at.f[i])) : 1;
      weights[i] = weight > 0 && weight < Infinity ? weight : 1;
    }
    if (unknowns === "unscaled") sizes.fill(1);
    region.restart(1, unknowns === "columns" ? undefined : sizes);
    return this;
  }

  override step(): RootOutcome | undefined {
    if (this.slowSteps >= this.patience) return SLOW_PROGRESS;
    const outcome = super.step();
    this.slowSteps++;
    this.remainder *= 1 - this.region.reduction;
    if (this.remainder < PROGRESS) this.begin();
    return outcome;
  }

  protected override begin(): void {
    this.slowSteps = 0;
    this.remainder = 1;
  }
}
