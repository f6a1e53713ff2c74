import { norm } from "../linear/vector.js";
import type { CurrentIterate } from "../iteration/iterate.js";
import { ScaledModel } from "./scaled-model.js";

/** A way to choose a step that lowers the model within a radius. */
export interface StepRule {
  /** Called once for each new model. */
  prepare(model: ScaledModel): void;
  /** Writes a scaled step p with ‖p‖ at most about `radius`. */
  propose(model: ScaledModel, radius: number, p: Float64Array): void;
  /** For a rule that steers its own steps: told of the actual reduction over the predicted one, for each trial. */
  adapt?(gain: number, isAccepted: boolean): void;
}

/**
 * Why no step lowers ‖F‖. "stationary": the model promises no more than rounding error. "collapsed": it
 * promises more, but F does not follow it over even the shortest step.
 */
export type TrustRegionStop = "stationary" | "collapsed";

const LEAST_GAIN = 1e-4;
const POOR_GAIN = 0.25;
const GOOD_GAIN = 0.75;

/** Minimises ‖W F‖ over a box, with steps held to ‖D δ‖ ≤ radius. The stopping test is the caller's. */
export class TrustRegion {
  readonly model: ScaledModel;
  /** NaN until the first model gives it a scale. */
  radius = NaN;
  /** The share of ‖W F‖² that the last step removed. */
  reduction = 0;
  private firstRadius = 100;
  private adaptsScales = true;
  private readonly p: Float64Array;
  private readonly delta: Float64Array;

  constructor(
    private readonly cursor: CurrentIterate,
    public rule: StepRule,
  ) {
    this.model = new ScaledModel(cursor.pattern);
    this.p = new Float64Array(cursor.pattern.columns);
    this.delta = new Float64Array(cursor.pattern.columns);
  }

  /**
   * Starts afresh from the cursor, with a radius of `firstRadius` ‖D x‖. If `sizes` of the unknowns are
   * given, D is fixed at their reciprocals.
   */
  restart(firstRadius = 100, sizes?: Float64Array): void {
    const { scales } = this.model;
    this.radius = NaN;
    this.firstRadius = firstRadius;
    this.adaptsScales = sizes === undefined;
    for (let j = 0; j < scales.length; j++) scales[j] = sizes === undefined ? 0 : 1 / sizes[j];
  }

  /** Moves the cursor to a point of smaller ‖W F‖, or says why there is none. */
  step(): TrustRegionStop | undefined {
    const { cursor, model, rule, p } = this;
    if (cursor.at.residualNorm === 0) return "stationary";
    model.build(cursor.at, cursor.box, this.adaptsScales);
    if (!(norm(model.descent) > 0)) return "stationary";
    if (Number.isNaN(this.radius)) this.radius = this.firstRadius * this.scaledSize();
    rule.prepare(model);

    for (let first = true; ; first = false) {
      rule.propose(model, this.radius / model.size, p);
      const length = norm(p) * model.size;
      if (!(model.predictedReduction(p) > Number.EPSILON / 4)) return first ? "stationary" : "collapsed";
      const gain = this.tryStep();
      if (!cursor.trialMoves()) return first ? "stationary" : "collapsed";
      const accepted = gain > LEAST_GAIN && cursor.accept();
      rule.adapt?.(gain, accepted);
      if (!accepted) this.radius = Math.min(this.radius, length) * (gain > -1 ? 0.5 : 0.25);
      else if (gain < POOR_GAIN) this.radius = length / 2;
      else if (gain > GOOD_GAIN) this.radius = 2 * length;
      if (accepted) return undefined;
    }
  }

  /** Evaluates the step p, cut short by the box. Returns the actual reduction over the predicted one. */
  private tryStep(): number {
    const { cursor, model, p, delta } = this;
    const { at, trial } = cursor;
    const { scales, size } = model;
    for (let j = 0; j < p.length; j++) delta[j] = (p[j] * size) / scales[j];
    if (!cursor.tryStep(1, delta)) return -Infinity;
    for (let j = 0; j < p.length; j++) p[j] = ((trial.x[j] - at.x[j]) * scales[j]) / size;
    const predicted = model.predictedReduction(p);
    this.reduction = 1 - (model.sizeOf(trial.f) / size) ** 2;
    return predicted > 0 ? this.reduction / predicted : -Infinity;
  }

  /** ‖D x‖, or a stand-in where x is too near the origin for it to mean anything. */
  private scaledSize(): number {
    const { p, model } = this;
    for (let j = 0; j < p.length; j++) p[j] = model.scales[j] * this.cursor.at.x[j];
    const standIn = this.adaptsScales ? model.size : 1;
    return norm(p) > 1e-8 * standIn ? norm(p) : standIn;
  }
}
