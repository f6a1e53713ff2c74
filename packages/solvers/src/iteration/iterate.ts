import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { maxNorm } from "../linear/vector.js";
import { project, type Box } from "../model/box.js";
import type { Residuals } from "../model/problem.js";
import { Evaluation, isUsable } from "./evaluation.js";
import { forcingTerm } from "./forcing.js";
import { JacobianFactors } from "./jacobian-factors.js";
import { Scale } from "./scale.js";

/** Stands in for an infinite slope: products of it with ordinary numbers stay finite. */
export const STEEP = 1e100;
/** Below this cost in solves, a factorisation is too cheap to be worth avoiding, as that of a power grid is. */
const CHEAP_FACTORING = 8;
/** About the nanoseconds that one entry of J takes to evaluate. */
const WORK_PER_ENTRY = 10;

/**
 * Where a method stands, the point that it is trying, and the factors of J. It alone writes these, so the factors
 * are never out of step with the point. It never evaluates outside the box.
 */
export class CurrentIterate {
  readonly pattern: SparsityPattern;
  readonly scale: Scale;
  /** `accept` exchanges the two, so read them afresh after it. */
  at: Evaluation;
  trial: Evaluation;
  /** The relative sizes of the last step and of the one before it. Infinite after a jump. */
  stepSize = Infinity;
  previousStepSize = Infinity;
  /** Told of every point that is evaluated. */
  onEvaluation: ((evaluation: Evaluation) => void) | undefined = undefined;
  /** The share of max |fᵢ| that the last step left. */
  private contraction = 1;
  private readonly factors: JacobianFactors;
  private readonly defersJacobian: boolean;

  constructor(
    readonly problem: Residuals,
    readonly box: Box | undefined,
    private readonly counter: { evaluations: number },
  ) {
    this.pattern = problem.pattern;
    this.scale = new Scale(this.pattern.columns);
    this.at = new Evaluation(this.pattern);
    this.trial = new Evaluation(this.pattern);
    this.factors = new JacobianFactors(this.pattern, this.scale);
    this.defersJacobian = problem.costlyJacobian === true;
  }

  get isSquare(): boolean {
    return this.factors.isSquare;
  }

  /** Whether `solve` can be called. The factors may be those of an earlier point. */
  get hasFactors(): boolean {
    return this.factors.exist;
  }

  /** Whether `factor` has been called at this point. */
  get isFactored(): boolean {
    return this.factors.areCurrent;
  }

  /** Whether a few more solves are cheaper than new factors, as they are in a large system. */
  get isCostlyToFactor(): boolean {
    return this.factors.cost >= CHEAP_FACTORING;
  }

  /** Whether J is solved with by iteration, since eliminating would fill too much. Known once it has been factored. */
  get solvesByIteration(): boolean {
    return this.factors.cost === 0;
  }

  /** Goes to a start, and takes the scale from it. Returns whether a method can go on from there. */
  begin(start: Float64Array): boolean {
    this.scale.adopt(start);
    return this.jumpTo(start);
  }

  /**
   * Goes to any point of the box, which a step of `stepSize` may have reached elsewhere. Returns whether a method can
   * go on from there.
   */
  jumpTo(x: Float64Array, stepSize = Infinity): boolean {
    this.stepSize = stepSize;
    this.previousStepSize = Infinity;
    this.contraction = 1;
    this.factors.outdate(true);
    return this.shiftTo(x);
  }

  /** Goes to a point so near that the factors and the sizes of the last steps still hold. */
  shiftTo(x: Float64Array): boolean {
    const { at } = this;
    for (let j = 0; j < x.length; j++) at.x[j] = x[j];
    this.factors.outdate(false);
    this.linearize(at);
    return isUsable(at);
  }

  /** Goes to a point at which F is known, for a run that ends there and has no time to evaluate J. */
  endAt(x: Float64Array, f: Float64Array): void {
    this.at.x.set(x);
    this.at.f.set(f);
    this.at.residualNorm = maxNorm(f);
    this.factors.outdate(true);
  }

  /** Evaluates F at x + length · direction, projected on the box. Returns whether it is finite. */
  tryStep(length: number, direction: Float64Array): boolean {
    const { x } = this.at;
    const moved = this.trial.x;
    let overflow = 0;
    for (let j = 0, count = x.length; j < count; j++)
      overflow += 0 * (moved[j] = x[j] + length * direction[j]);
    if (this.box !== undefined) project(moved, this.box);
    return overflow === 0 && this.evaluateTrial();
  }

  /** Evaluates F at a point, projected on the box. Returns whether it is finite. */
  tryPoint(x: ArrayLike<number>): boolean {
    this.trial.x.set(x);
    project(this.trial.x, this.box);
    return this.evaluateTrial();
  }

  /** Whether the trial point differs from the current one. */
  trialMoves(): boolean {
    const { at, trial } = this;
    for (let j = 0; j < at.x.length; j++) if (trial.x[j] !== at.x[j]) return true;
    return false;
  }

  /** Steps to the trial point, unless J is not finite there. The point left becomes `trial`. */
  accept(size = this.scale.relativeDistance(this.trial.x, this.at.x)): boolean {
    const { at, trial } = this;
    if (this.defersJacobian) this.linearize(trial);
    if (!isUsable(trial) && !this.limitSlopes(trial)) return false;
    this.previousStepSize = this.stepSize;
    this.stepSize = size;
    this.contraction = trial.residualNorm / at.residualNorm;
    this.exchange();
    return true;
  }

  /** Takes back the step just accepted. The point that it reached becomes `trial`. */
  undo(): void {
    this.stepSize = this.previousStepSize;
    this.contraction = 1;
    this.exchange();
  }

  /** Evaluates F and J at `evaluation.x`. */
  linearize(evaluation: Evaluation): void {
    // An interruption leaves it marked as not evaluated.
    evaluation.residualNorm = NaN;
    checkpoint(WORK_PER_ENTRY * evaluation.entries.length);
    this.counter.evaluations++;
    this.problem.linearize(evaluation.x, evaluation.f, evaluation.entries);
    evaluation.residualNorm = maxNorm(evaluation.f);
    this.onEvaluation?.(evaluation);
  }

  /** Estimates J here to more digits, if it is estimated at all. */
  refineJacobian(): void {
    const { x, f, entries } = this.at;
    this.problem.refineJacobian?.(x, f, entries);
    this.factors.outdate(false);
  }

  /** Factors J here, unless that is done. Returns false if J is square and singular. */
  factor(): boolean {
    return this.factors.factor(this.at);
  }

  /** out = factor · J⁻¹ b, by the factors at hand. `tolerance` is the share of b that may be left. */
  solve(factor: number, b: Float64Array, out: Float64Array, tolerance?: number): void {
    this.factors.solve(this.at, factor, b, out, tolerance);
  }

  /** Writes −J⁻¹F, by the factors at hand, and returns its relative size. */
  correction(out: Float64Array, tolerance?: number): number {
    this.solve(-1, this.at.f, out, tolerance);
    return this.scale.relativeSize(out, this.at.x);
  }

  /** Writes the Newton step, no more exactly than pays, and returns its relative size: NaN if J is singular. */
  newtonStep(out: Float64Array): number {
    return this.factor() ? this.correction(out, forcingTerm(this.contraction, this.stepSize)) : NaN;
  }

  private evaluateTrial(): boolean {
    const { trial } = this;
    if (this.defersJacobian) {
      this.counter.evaluations++;
      this.problem.residual(trial.x, trial.f);
      trial.residualNorm = maxNorm(trial.f);
      this.onEvaluation?.(trial);
    } else this.linearize(trial);
    return trial.residualNorm < Infinity;
  }

  private exchange(): void {
    const { trial } = this;
    this.trial = this.at;
    this.at = trial;
    this.factors.outdate(false);
  }

  /** An equation such as √x = 0 holds where it has no finite slope. A huge one there lets the others go on. */
  private limitSlopes(evaluation: Evaluation): boolean {
    const { f, entries } = evaluation;
    const { rowStart } = this.pattern;
    for (let i = 0; i < f.length; i++) {
      for (let k = rowStart[i]; f[i] === 0 && k < rowStart[i + 1]; k++) {
        if (!Number.isFinite(entries[k])) entries[k] = entries[k] < 0 ? -STEEP : STEEP;
      }
    }
    return isUsable(evaluation);
  }
}
