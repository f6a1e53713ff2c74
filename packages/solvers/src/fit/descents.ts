import { drive } from "../iteration/driver.js";
import { CurrentIterate } from "../iteration/iterate.js";
import type { Monitor } from "../iteration/monitor.js";
import type { Limit } from "../iteration/outcome.js";
import type { Attempt } from "../iteration/result.js";
import { norm } from "../linear/vector.js";
import { project } from "../model/box.js";
import type { Regression } from "../model/regression/regression.js";
import type { FitOutcome } from "../termination/minimum/fit-outcomes.js";
import type { JacobianSvd } from "./jacobian-svd.js";
import { LeastSquaresIteration } from "./least-squares-iteration.js";
import { estimateLinear, solveLinear } from "./projection.js";
import { ReducedProblem } from "./reduced.js";
import { responseSizes, type ResponseSizes } from "./response.js";
import { roundingFault } from "./rounding.js";

export const METHOD = "levenberg-marquardt";

/** Some parameters, with ‖√W r‖ there. */
export interface Scored {
  readonly x: Float64Array;
  readonly size: number;
}

/** Where one descent ended. */
export interface Candidate extends Scored {
  readonly outcome: FitOutcome | Limit;
  /** Absent if the model is not finite at x, or the descent was interrupted. */
  readonly svd: JacobianSvd | undefined;
}

export interface DescentSettings {
  readonly tolerance: number;
  /** Over all descents. */
  readonly maxIterations: number | undefined;
}

const FIRST_ITERATIONS = 1000;
const RESTART_ITERATIONS = 200;
/** Residual norms closer than this belong to the same minimum. */
export const SAME_SIZE = 1e-8;

/** Descends from one start after another, and keeps the best end. */
export class Descents {
  readonly attempts: Attempt[] = [];
  readonly problem: ReducedProblem;
  readonly iterate: CurrentIterate;
  readonly response: ResponseSizes | undefined;
  private readonly iteration: LeastSquaresIteration;
  /** ‖√W r‖ at the start of the last descent. */
  startSize = NaN;
  private kept: Candidate | undefined;

  constructor(
    readonly model: Regression,
    private readonly settings: DescentSettings,
    readonly monitor: Monitor,
  ) {
    this.problem = new ReducedProblem(model);
    this.iterate = new CurrentIterate(this.problem, model.box, monitor);
    this.response = responseSizes(model);
    this.iteration = new LeastSquaresIteration(
      this.problem,
      this.iterate,
      settings.tolerance,
      this.response?.whole ?? Infinity,
    );
  }

  /** The best end so far. The first is that of the descent from the start. */
  get best(): Candidate {
    return this.kept ?? this.continueFrom(this.model.start);
  }

  /** The best point so far, with no further work. */
  get bestPoint(): Float64Array {
    return this.kept?.x ?? this.model.start;
  }

  /** Makes a long descent, and keeps its end whatever it is. A start that `isTested` for noise lies near that end. */
  continueFrom(start: Float64Array, isTested = false): Candidate {
    return (this.kept = this.descend(start, this.settings.maxIterations ?? FIRST_ITERATIONS, isTested));
  }

  /** Makes a short descent, and returns whether its end is the best so far. */
  restartFrom(start: Float64Array, winsTies = false): boolean {
    const { best } = this;
    if (this.mustStop()) return false;
    const candidate = this.descend(start, RESTART_ITERATIONS);
    const isBetter = winsTies ? !this.isBetter(best, candidate) : this.isBetter(candidate, best);
    if (isBetter) this.kept = candidate;
    return isBetter;
  }

  /** A point brought into the box, with the best linear parameters for it. Undefined outside the domain. */
  withBestLinear(point: Float64Array): Scored | undefined {
    const { iterate, model } = this;
    const x = point.slice();
    project(x, model.box);
    if (!model.box) return estimateLinear(iterate, x, model.linear());
    if (!iterate.jumpTo(x)) return undefined;
    solveLinear(iterate, model.linear());
    x.set(iterate.at.x);
    return { x, size: norm(iterate.at.f) };
  }

  /** Some points with their best linear parameters, the best first. */
  ranked(points: readonly Float64Array[]): Scored[] {
    return points.flatMap((x) => this.withBestLinear(x) ?? []).sort((a, b) => a.size - b.size);
  }

  mustStop(): boolean {
    const { monitor, settings } = this;
    return monitor.iterations >= (settings.maxIterations ?? Infinity) || monitor.interruption() !== undefined;
  }

  private descend(start: Float64Array, budget: number, isTested = false): Candidate {
    const { iteration, monitor, iterate, problem, model } = this;
    const before = monitor.iterations;
    const isDefined = iteration.startAt(start);
    this.startSize = norm(iterate.at.f);
    const limit = Math.min(budget, (this.settings.maxIterations ?? Infinity) - before);
    if (!isDefined) monitor.recordStart(iteration);
    let outcome: Candidate["outcome"] = isDefined
      ? drive(iteration, monitor, limit)
      : { status: "domain-error", reason: "undefined-start", fault: problem.explain(start) };
    const svd = isDefined && outcome.status !== "aborted" ? iteration.svdAmong(model.movable) : undefined;
    const x = iterate.at.x.slice();
    const size = isDefined ? norm(iterate.at.f) : Infinity;
    if (svd && outcome.status !== "max-iterations")
      outcome = roundingFault(problem, iterate.at, svd, this.response, isTested) ?? outcome;
    const iterations = monitor.iterations - before;
    this.attempts.push({
      method: METHOD,
      status: outcome.status,
      iterations,
      residualNorm: iteration.residualNorm,
    });
    return { x, size, outcome, svd };
  }

  private isBetter(candidate: Candidate, other: Candidate): boolean {
    if (other.size === Infinity) return candidate.size < Infinity;
    const gap = Math.abs(candidate.size - other.size);
    // Rounding may have lowered the lower of the two.
    const lower = candidate.size < other.size ? candidate : other;
    const noise = gap > SAME_SIZE * other.size ? this.problem.noiseAt(lower.x) || 0 : 0;
    if (gap > SAME_SIZE * other.size + noise) return lower === candidate;
    return rating(candidate) > rating(other);
  }
}

/** Whether it is a minimum at which the data determine every parameter. */
export function isClean({ outcome, svd }: Candidate): boolean {
  return outcome.status === "converged" && svd?.undetermined.length === 0;
}

function rating(candidate: Candidate): number {
  return Number(candidate.outcome.status === "converged") + Number(isClean(candidate));
}
