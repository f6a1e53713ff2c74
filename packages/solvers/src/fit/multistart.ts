import { Cursor } from "../iteration/cursor.js";
import { drive, iterationLimit } from "../iteration/driver.js";
import type { Monitor, Progress } from "../iteration/monitor.js";
import type { Attempt, Outcome } from "../iteration/result.js";
import { maxNorm, norm } from "../linear/vector.js";
import { LeastSquaresIteration } from "./least-squares-iteration.js";
import type { JacobianSvd } from "./jacobian-svd.js";
import { linearParameters } from "../model/regression/linearity.js";
import type { Model } from "./model.js";
import { projectedMinimum } from "./projection.js";
import { ReducedProblem } from "./reduced.js";
import { runawayAt } from "./runaway.js";
import { RandomStarts } from "./random-starts.js";

export const METHOD = "levenberg-marquardt";

/** Where one descent ended. */
export interface Candidate {
  readonly outcome: Outcome;
  readonly x: Float64Array;
  /** ‖√W r‖. */
  readonly size: number;
  /** Absent if the model is not finite at x. */
  readonly svd: JacobianSvd | undefined;
}

export interface MultistartSettings {
  readonly tolerance: number;
  /** Over all descents. */
  readonly maxIterations: number | undefined;
  /** Whether the caller guessed at the parameters. */
  readonly hasStart: boolean;
}

const FIRST_ITERATIONS = 1000;
const RESTART_ITERATIONS = 200;
const RESTARTS = 6;
const DRAWS_PER_PARAMETER = 40;
/** The multiplications that the draws may take in all, each costing rows × parameters². */
const DRAWING_WORK = 3e8;
/** Sums of squares closer than this belong to the same minimum. */
const SAME_SIZE = 1e-8;

/** Descends from the start, and from others if that ends in doubt. Keeps the best. */
export class Multistart {
  readonly attempts: Attempt[] = [];
  readonly problem: ReducedProblem;
  private readonly cursor: Cursor;
  private readonly descent: LeastSquaresIteration;

  constructor(
    private readonly model: Model,
    private readonly settings: MultistartSettings,
    private readonly monitor: Monitor,
  ) {
    this.problem = new ReducedProblem(model.kernels, model.rootWeights);
    this.cursor = new Cursor(this.problem, model.box, monitor);
    this.descent = new LeastSquaresIteration(this.problem, this.cursor, settings.tolerance);
  }

  run(): Candidate {
    let best = this.descendFrom(this.model.start);
    if (!this.isDoubtful(best)) return best;
    for (const start of this.otherStarts()) {
      if (this.mustStop()) break;
      const candidate = this.descendFrom(start, RESTART_ITERATIONS);
      if (this.isBetter(candidate, best)) best = candidate;
    }
    const unfinished = best.outcome.status === "max-iterations" && !this.mustStop();
    if (unfinished) best = this.descendFrom(this.alongValley(best.x));
    if (best.outcome.status === "max-iterations")
      best = { ...best, outcome: iterationLimit(this.monitor.iterations) };
    const interruption = this.monitor.interruption();
    return { ...best, outcome: interruption ?? this.runaway(best) ?? best.outcome };
  }

  /** Takes a point that is thought to be near the minimum as the first iterate. */
  runVia(shortcut: Float64Array): Candidate {
    const { monitor, problem } = this;
    const iterate = (x: Float64Array): Progress<object> => ({
      x,
      get residualNorm() {
        return maxNorm(problem.residualsAt(x));
      },
      details: () => ({}),
    });
    monitor.recordStart(iterate(this.model.start));
    monitor.record(iterate(shortcut));
    const candidate = this.descendFrom(shortcut);
    if (isClean(candidate) || this.mustStop()) return candidate;
    const direct = this.run();
    return this.isBetter(candidate, direct) ? candidate : direct;
  }

  private descendFrom(
    start: Float64Array,
    budget = this.settings.maxIterations ?? FIRST_ITERATIONS,
  ): Candidate {
    const { descent, monitor, cursor } = this;
    const before = monitor.iterations;
    const usable = descent.startAt(start);
    const limit = Math.min(budget, (this.settings.maxIterations ?? Infinity) - before);
    if (!usable) monitor.recordStart(descent);
    const outcome: Outcome = usable
      ? drive(descent, monitor, limit)
      : {
          status: "domain-error",
          message: `The model is not defined at the start: ${this.problem.explain(start)}.`,
        };
    const { residualNorm } = descent;
    this.attempts.push({
      method: METHOD,
      status: outcome.status,
      iterations: monitor.iterations - before,
      residualNorm,
    });
    const svd = usable ? descent.svdAmong(this.model.movable) : undefined;
    return { outcome, x: cursor.at.x.slice(), size: usable ? norm(cursor.at.f) : Infinity, svd };
  }

  /** A descent that runs out of iterations is most often creeping along a curved valley. */
  private alongValley(x: Float64Array): Float64Array {
    return projectedMinimum(this.cursor, x, this.model.movable, this.linear(), () => this.mustStop()) ?? x;
  }

  private runaway({ outcome, x, svd }: Candidate): Outcome | undefined {
    if (outcome.status !== "converged" || !svd) return undefined;
    const names = runawayAt(this.cursor, x, svd).map((j) => this.model.kernels.system.unknowns.nameOf(j));
    if (names.length === 0) return undefined;
    const message = `The fit keeps improving as ${names.join(", ")} run to infinity together. Try a simpler model, or bounds.`;
    return { status: "diverged", message };
  }

  private linear(): number[] {
    return linearParameters(this.model.kernels.system).filter((j) => this.model.movable.includes(j));
  }

  private mustStop(): boolean {
    const { monitor, settings } = this;
    return monitor.iterations >= (settings.maxIterations ?? Infinity) || monitor.interruption() !== undefined;
  }

  /** A minimum is in doubt if it may be a plateau or a saddle, if nobody chose its start, or if it fits badly. */
  private isDoubtful(candidate: Candidate): boolean {
    if (candidate.size === 0 || this.mustStop()) return false;
    if (!isClean(candidate) || !this.settings.hasStart) return true;
    return candidate.size ** 2 > totalSumOfSquares(this.model) / 2;
  }

  private otherStarts(): Float64Array[] {
    const { start, columns, response, movable, kernels } = this.model;
    const inputs = Object.keys(columns).filter((name) => name !== response);
    const scales = (inputs.length > 0 ? inputs : Object.keys(columns)).map((name) => columns[name]);
    const affordable = DRAWING_WORK / (kernels.pattern.rows * (start.length + 3) ** 2);
    const linear = this.linear();
    // Every minimum of a linear model is the least.
    const draws =
      linear.length === movable.length ? 0 : Math.min(affordable, DRAWS_PER_PARAMETER * start.length);
    const randomStarts = new RandomStarts(this.cursor, start, scales, linear);
    return randomStarts.bestStarts(draws, RESTARTS, () => this.mustStop());
  }

  private isBetter(candidate: Candidate, best: Candidate): boolean {
    if (best.size === Infinity) return candidate.size < Infinity;
    const margin = SAME_SIZE * best.size + (this.problem.noiseAt(best.x) || 0);
    if (Math.abs(candidate.size - best.size) > margin) return candidate.size < best.size;
    return rating(candidate) > rating(best);
  }
}

/** Whether it is a minimum at which the data determine every parameter. */
export function isClean({ outcome, svd }: Candidate): boolean {
  return outcome.status === "converged" && svd?.undetermined.length === 0;
}

function rating(candidate: Candidate): number {
  return Number(candidate.outcome.status === "converged") + Number(isClean(candidate));
}

/** The weighted sum of squares about the mean response: what a constant would leave. */
function totalSumOfSquares({ columns, response, rootWeights }: Model): number {
  if (response === undefined) return Infinity;
  const y = columns[response];
  let [total, sum, squares] = [0, 0, 0];
  for (let i = 0; i < y.length; i++) {
    const weight = rootWeights ? rootWeights[i] ** 2 : 1;
    const deviation = y[i] - y[0];
    total += weight;
    sum += weight * deviation;
    squares += weight * deviation * deviation;
  }
  return squares - (sum * sum) / total;
}
