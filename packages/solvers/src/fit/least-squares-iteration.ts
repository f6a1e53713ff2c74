import { isBlocked } from "../model/box.js";
import type { Cursor, Site } from "../iteration/cursor.js";
import type { Iteration } from "../iteration/driver.js";
import { LevenbergMarquardt } from "../step/levenberg-marquardt.js";
import type { Outcome } from "../iteration/result.js";
import { TrustRegion } from "../step/trust-region.js";
import { Cholesky } from "../linear/cholesky.js";
import { maxNorm, norm } from "../linear/vector.js";
import { JacobianSvd, slopeOf } from "./jacobian-svd.js";
import type { ReducedProblem } from "./reduced.js";

/** The Gauss-Newton view of a point. */
interface GaussNewtonModel {
  readonly svd: JacobianSvd;
  readonly gradient: Float64Array;
  /** The norm of the part of the residual that the parameters could remove, to first order. */
  readonly offset: number;
}

const FIRST_RADIUS = 1;
/** Refinement is tried once a step removes less than this share of the sum of squares. */
const SLOW_REDUCTION = 1e-5;
/** Gauss-Newton steps that shrink the offset less than this give way to Newton's. */
const SLOW_CONTRACTION = 0.2;
/** A share of the residual whose removal would not change the sum of squares in double precision. */
const NEGLIGIBLE_OFFSET = 1e-7;
/** The rise in ‖f‖ that a refining step may blame on rounding. */
const ROUNDING_RISE = 1e-9;
const DIFFERENCE_STEP = 1e-5;

const CONVERGED: Outcome = { status: "converged", message: "Found a minimum of the sum of squares." };
const STALLED: Outcome = {
  status: "stalled",
  message: "No step lowers the sum of squares, though its slope is not zero.",
};

/**
 * Levenberg-Marquardt down to a minimum of the sum of squares. That sum is flat to rounding while half the
 * digits of the parameters are still wrong, so the last steps are judged by the gradient instead.
 */
export class LeastSquaresIteration implements Iteration {
  private readonly region: TrustRegion;
  /** Present while refining. */
  private localModel: GaussNewtonModel | undefined;
  private refineBelow = SLOW_REDUCTION;
  private usesHessian = false;
  private regionStopped = false;

  constructor(
    private readonly problem: ReducedProblem,
    private readonly cursor: Cursor,
    private readonly tolerance: number,
  ) {
    this.region = new TrustRegion(cursor, new LevenbergMarquardt());
  }

  get x(): Float64Array {
    return this.cursor.at.x;
  }

  get residualNorm(): number {
    return maxNorm(this.problem.residualsAt(this.x));
  }

  details(): object {
    return {};
  }

  /** Starts afresh. Returns false if the model or its slope is not finite at x. */
  startAt(x: Float64Array): boolean {
    this.region.restart(FIRST_RADIUS);
    this.localModel = undefined;
    this.refineBelow = SLOW_REDUCTION;
    this.usesHessian = this.regionStopped = false;
    return this.cursor.moveTo(x);
  }

  /** Converged if the Gauss-Newton step is small against each parameter, or its effect against the residual. */
  test(): Outcome | undefined {
    const { x, f, residualNorm } = this.cursor.at;
    if (residualNorm === 0) return CONVERGED;
    if (!this.localModel) return undefined;
    const { svd, gradient } = this.localModel;
    const size = norm(f);
    const isSmall = (change: number, j: number): boolean =>
      change === 0 || Math.abs(change) <= this.tolerance * (Math.abs(x[j]) + size / svd.columnNorms[j]);
    return svd.stepAgainst(gradient).every(isSmall) ? CONVERGED : undefined;
  }

  step(): Outcome | undefined {
    if (this.localModel && this.refine(this.localModel)) return undefined;
    if (this.localModel && this.isAtRoundingLevel(this.localModel)) return CONVERGED;
    if (this.regionStopped) return STALLED;
    if (this.localModel) this.refineBelow /= 1000;
    this.regionStopped = this.region.step() !== undefined;
    const isNear = this.regionStopped || this.region.reduction < this.refineBelow;
    this.localModel = isNear ? this.localModelAt(this.cursor.at) : undefined;
    return this.regionStopped ? (this.test() ?? this.step()) : undefined;
  }

  /** The svd at the present point, among these parameters. */
  svdAmong(parameters: readonly number[]): JacobianSvd {
    const known = this.localModel?.svd;
    const isSame =
      known?.free.length === parameters.length && known.free.every((j, k) => j === parameters[k]);
    return isSame ? known : new JacobianSvd(this.cursor.at, parameters);
  }

  private isAtRoundingLevel({ offset }: GaussNewtonModel): boolean {
    if (offset <= NEGLIGIBLE_OFFSET * norm(this.cursor.at.f)) return true;
    return this.regionStopped && offset <= this.problem.noiseAt(this.x);
  }

  /** Makes a step that shrinks the gradient, if there is one. */
  private refine(localModel: GaussNewtonModel): boolean {
    const { cursor } = this;
    const amounts = this.usesHessian ? this.newtonAmounts(localModel) : localModel.gradient;
    const usable =
      amounts !== undefined &&
      cursor.tryStep(1, localModel.svd.stepAgainst(amounts)) &&
      norm(cursor.trial.f) <= (1 + ROUNDING_RISE) * norm(cursor.at.f);
    const next = usable ? this.localModelAt(cursor.trial) : undefined;
    const contraction = (next?.offset ?? Infinity) / localModel.offset;
    const moved = contraction < 0.9 && cursor.accept();
    if (moved) this.localModel = next;
    if (contraction <= SLOW_CONTRACTION || this.usesHessian) return moved;
    this.usesHessian = true;
    return moved || this.refine(localModel);
  }

  /**
   * H⁻¹ g, with the Hessian from differences of the exact gradient. Gauss-Newton leaves out Σ rᵢ ∇²rᵢ, and
   * so converges slowly, or not at all, when the residuals are large.
   */
  private newtonAmounts({ svd, gradient }: GaussNewtonModel): Float64Array | undefined {
    const { cursor } = this;
    const rank = gradient.length;
    const h = DIFFERENCE_STEP * norm(cursor.at.f);
    const hessian = new Float64Array(rank * rank);
    for (const [k, direction] of svd.directions.entries()) {
      if (!cursor.tryStep(h, direction)) return undefined;
      const moved = svd.gradient(cursor.trial);
      for (let i = 0; i < rank; i++) hessian[i * rank + k] = (moved[i] - gradient[i]) / h;
    }
    const cholesky = new Cholesky(rank);
    if (!cholesky.factor(hessian)) return undefined;
    const amounts = gradient.slice();
    cholesky.solve(amounts);
    return amounts;
  }

  /** Parameters that descent presses against a bound are left out. */
  private localModelAt(site: Site): GaussNewtonModel {
    const free: number[] = [];
    for (let j = 0; j < site.x.length; j++) {
      if (!isBlocked(this.cursor.box, site.x, j, -slopeOf(site, j))) free.push(j);
    }
    const svd = new JacobianSvd(site, free);
    const gradient = svd.gradient(site);
    return { svd, gradient, offset: norm(gradient) };
  }
}
