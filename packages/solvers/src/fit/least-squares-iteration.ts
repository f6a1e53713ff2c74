import { isBlocked } from "../model/box.js";
import type { Evaluation } from "../iteration/evaluation.js";
import type { CurrentIterate } from "../iteration/iterate.js";
import type { Iteration } from "../iteration/driver.js";
import { LevenbergMarquardt } from "../step/levenberg-marquardt.js";
import { TrustRegion } from "../step/trust-region.js";
import { Cholesky } from "../linear/cholesky.js";
import { maxNorm, norm } from "../linear/vector.js";
import type { FitOutcome } from "../termination/minimum/fit-outcomes.js";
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
/** The share that errors in a Jacobian from differences may leave. It is still far below any standard error. */
const DIFFERENCED_OFFSET = 1e-4;
/** The rise in ‖f‖ that a refining step may blame on rounding, beyond that of large terms that cancel. */
const ROUNDING_RISE = 1e-9;
/** A refining step must shrink the offset at least this much. After one fails, the next waits for a far slower fall. */
const LEAST_CONTRACTION = 0.9;
const PATIENCE = 1000;
/** The change in the residuals, as a share of them, over which the gradient is differenced. */
const DIFFERENCE_STEP = 1e-5;

const CONVERGED: FitOutcome = { status: "converged", reason: "minimum" };
const STALLED: FitOutcome = { status: "stalled", reason: "no-descent" };

/**
 * Levenberg-Marquardt down to a minimum of the sum of squares. That sum is flat to rounding while half the
 * digits of the parameters are still wrong, so the last steps are judged by the gradient instead.
 */
export class LeastSquaresIteration implements Iteration<object, FitOutcome> {
  private readonly region: TrustRegion;
  /** Present while refining. */
  private localModel: GaussNewtonModel | undefined;
  private refineBelow = SLOW_REDUCTION;
  private usesHessian = false;
  private regionStopped = false;

  constructor(
    private readonly problem: ReducedProblem,
    private readonly iterate: CurrentIterate,
    private readonly tolerance: number,
    /** The norm of the response, if there is one. */
    private readonly responseSize: number,
  ) {
    this.region = new TrustRegion(iterate, new LevenbergMarquardt());
  }

  get x(): Float64Array {
    return this.iterate.at.x;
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
    return this.iterate.jumpTo(x);
  }

  /**
   * Converged if the Gauss-Newton step is small against each parameter, or its effect against the residual.
   * A step that is small beside a timestamp may not be, so it must also do little to the fit.
   */
  test(): FitOutcome | undefined {
    const { x, f, residualNorm } = this.iterate.at;
    if (residualNorm === 0) return CONVERGED;
    if (!this.localModel) return undefined;
    const { svd, gradient, offset } = this.localModel;
    const size = norm(f);
    if (offset > Math.sqrt(this.tolerance) * size + this.tolerance * this.responseSize) return undefined;
    const isSmall = (change: number, j: number): boolean =>
      change === 0 || Math.abs(change) <= this.tolerance * (Math.abs(x[j]) + size / svd.columnNorms[j]);
    return svd.stepAgainst(gradient).every(isSmall) ? CONVERGED : undefined;
  }

  step(): FitOutcome | undefined {
    if (this.localModel && this.refine(this.localModel)) return undefined;
    if (this.localModel && this.isAtRoundingLevel(this.localModel)) return CONVERGED;
    if (this.regionStopped) return STALLED;
    if (this.localModel) this.refineBelow /= PATIENCE;
    this.regionStopped = this.region.step() !== undefined;
    const isNear = this.regionStopped || this.region.reduction < this.refineBelow;
    this.localModel = isNear ? this.localModelAt(this.iterate.at) : undefined;
    return this.regionStopped ? (this.test() ?? this.step()) : undefined;
  }

  /** The SVD at the present point, among these parameters. */
  svdAmong(parameters: readonly number[]): JacobianSvd {
    const known = this.localModel?.svd;
    const isSame =
      known?.free.length === parameters.length && known.free.every((j, k) => j === parameters[k]);
    return isSame ? known : new JacobianSvd(this.iterate.at, parameters, this.problem.rankTolerance);
  }

  private isAtRoundingLevel({ offset }: GaussNewtonModel): boolean {
    const { problem, regionStopped } = this;
    const share = regionStopped && problem.model.isDifferenced ? DIFFERENCED_OFFSET : NEGLIGIBLE_OFFSET;
    return offset <= share * norm(this.iterate.at.f) || (regionStopped && offset <= problem.noiseAt(this.x));
  }

  /** Makes a step that shrinks the gradient, if there is one. */
  private refine(localModel: GaussNewtonModel): boolean {
    const { iterate } = this;
    const amounts = this.usesHessian ? this.newtonAmounts(localModel) : localModel.gradient;
    const usable =
      amounts !== undefined &&
      iterate.tryStep(1, localModel.svd.stepAgainst(amounts)) &&
      norm(iterate.trial.f) <=
        (1 + ROUNDING_RISE) * norm(iterate.at.f) + Number.EPSILON * localModel.svd.termSize(this.x);
    const next = usable ? this.localModelAt(iterate.trial) : undefined;
    const contraction = (next?.offset ?? Infinity) / localModel.offset;
    const moved = contraction < LEAST_CONTRACTION && iterate.accept();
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
    const { iterate } = this;
    const rank = gradient.length;
    const h = DIFFERENCE_STEP * norm(iterate.at.f);
    const hessian = new Float64Array(rank * rank);
    for (const [k, direction] of svd.directions.entries()) {
      if (!iterate.tryStep(h, direction)) return undefined;
      const moved = svd.gradient(iterate.trial);
      for (let i = 0; i < rank; i++) hessian[i * rank + k] = (moved[i] - gradient[i]) / h;
    }
    const cholesky = new Cholesky(rank);
    if (!cholesky.factor(hessian)) return undefined;
    const amounts = gradient.slice();
    cholesky.solve(amounts);
    return amounts;
  }

  /** Parameters that descent presses against a bound are left out. */
  private localModelAt(point: Evaluation): GaussNewtonModel {
    const free: number[] = [];
    for (let j = 0; j < point.x.length; j++) {
      if (!isBlocked(this.iterate.box, point.x, j, -slopeOf(point, j))) free.push(j);
    }
    const svd = new JacobianSvd(point, free, this.problem.rankTolerance);
    const gradient = svd.gradient(point);
    return { svd, gradient, offset: norm(gradient) };
  }
}
