import type { SparsityPattern } from "@zeroset/autodiff";
import { iterationLimit } from "../../core/driver.js";
import type { Outcome } from "../../core/result.js";
import type { Context } from "../methods/method.js";
import { Newton } from "../methods/newton.js";
import { badStart, explainFault, hasRunAway, RUNAWAY } from "../outcomes.js";
import type { Search } from "../search.js";
import { triangularBlocks, type Block } from "../triangular.js";
import { FADING } from "../verdict/judge.js";
import { Arclength, ARRIVED } from "./arclength.js";
import { solveByBlocks } from "./blocks.js";
import type { DampedNewton } from "./damped-newton.js";
import { Descent, type DescentStyle } from "./descent.js";
import { repair } from "./repair.js";
import { Restarts } from "./restarts.js";

const NO_ROOT: Outcome = {
  status: "stalled",
  message:
    "No root was found, from the start or from restarts: the best point is a local minimum of ‖F‖. " +
    "There may be no real root; if there should be one, give a start or bounds near it.",
};
const INCONSISTENT: Outcome = {
  status: "stalled",
  message:
    "There are more equations than unknowns, and no common root was found: x is the least-squares point.",
};

const LM = "levenberg-marquardt";
const BALANCED: DescentStyle = { rule: LM, isBalanced: true, region: "relative", patience: 8 };
const PLAIN: DescentStyle = { rule: LM, isBalanced: false, region: "ball", patience: 8 };
const DOGLEG: DescentStyle = { rule: "trust-region", isBalanced: false, region: "relative", patience: 8 };
/** Its steps are the shortest that serve, so that of many roots it finds one near the start. */
const NEAREST: DescentStyle = { rule: LM, isBalanced: true, region: "ball", patience: 8 };
const LEAST_SQUARES: DescentStyle = { rule: LM, isBalanced: false, region: "columns", patience: Infinity };

const MAX_RESTARTS = 400;
/** The entries of J that solving by blocks may evaluate in all. */
const BLOCK_WORK = 2e8;

/** How many evaluations to spend: fewer as the linear algebra that goes with each grows dearer. */
function budgetFor({ rows, columns, rowStart }: SparsityPattern): number {
  const entries = rowStart[rows] + rows + columns;
  const work = entries * (20 + Math.max(entries / columns, Math.sqrt(columns)));
  return Math.min(Math.max(6e8 / work, 60), 2500 * columns, 12_000);
}

/** What "auto" does when damped Newton has failed: ever more patient methods, until the budget is spent. */
export class Escalation {
  private readonly search: Search;
  private readonly budget: number;
  private readonly descent: Descent;
  private readonly undamped: Newton;
  private arclength: Arclength | undefined;
  private blocks: Block[] | undefined;
  private lastIteration = Infinity;
  private lastEvaluation = Infinity;

  constructor(
    private readonly context: Context,
    private readonly newton: DampedNewton,
    private readonly solveBlock: (context: Context) => Outcome,
  ) {
    this.search = context.search;
    this.budget = budgetFor(context.search.problem.pattern);
    this.descent = new Descent(context);
    this.undamped = new Newton(context);
  }

  /** `first` is the outcome of Newton's method from the start, if it could run. */
  run(start: Float64Array, lastIteration: number, first: Outcome | undefined): Outcome {
    const { search } = this;
    const { monitor } = search;
    this.lastIteration = lastIteration;
    this.lastEvaluation = monitor.evaluations + this.budget;
    if (first === undefined && !search.jumpTo(start) && !this.repairStart(start))
      return badStart(search, start);

    let isFading = first === FADING;
    for (const outcome of this.attempts(start, first !== undefined)) {
      if (outcome.status === "converged" || outcome.status === "aborted") return outcome;
      isFading ||= outcome === FADING;
      if (this.allowance(1) === 0) break;
    }
    return this.giveUp(isFading);
  }

  private repairStart(start: Float64Array): boolean {
    const { search } = this;
    const repaired = start.slice();
    search.method = "auto";
    search.recordStart();
    const isRepaired = repair(search, repaired, Math.min(this.budget, 1000));
    if (isRepaired) {
      search.warnings.push(`The start was moved, since it gives ${explainFault(search, start)}.`);
      start.set(repaired);
    }
    search.begin(start);
    return isRepaired;
  }

  private *attempts(start: Float64Array, hasTriedNewton: boolean): Generator<Outcome> {
    const { search } = this;
    const { isSquare } = search.solver;
    if (!isSquare) yield* this.descend(start, NEAREST, 200);
    else if (!hasTriedNewton) yield* this.iterate(this.newton, start, 100);
    for (const style of [BALANCED, PLAIN, DOGLEG]) yield* this.descend(start, style, 200);
    yield* this.iterate(this.undamped, start, 50);
    if (isSquare) {
      for (const heading of [1, -1]) yield* this.followHomotopy(start, heading);
      yield* this.solveByBlocks(start);
    }

    const restarts = new Restarts(search, start);
    for (let count = 0; count < MAX_RESTARTS; count++) {
      const point = restarts.next();
      if (count % 3 === 0 && isSquare) yield* this.iterate(this.newton, point, 60);
      else yield* this.descend(point, count % 3 === 1 ? BALANCED : PLAIN, 100);
    }
  }

  private *iterate(method: DampedNewton | Newton, from: Float64Array, steps: number): Generator<Outcome> {
    if (this.search.jumpTo(from)) yield method.run(this.allowance(steps));
  }

  /** A descent. If it gets most of the way, Newton's method, which no scaling slows, goes on from its end. */
  private *descend(from: Float64Array, style: DescentStyle, steps: number): Generator<Outcome> {
    const { search } = this;
    if (!search.jumpTo(from)) return;
    const before = search.cursor.at.residualNorm;
    const outcome = this.descent.adopt(style).run(this.allowance(steps));
    yield outcome;
    const isPromising = outcome !== FADING && search.cursor.at.residualNorm < before / 1000;
    if (search.solver.isSquare && isPromising) yield this.newton.run(this.allowance(steps / 4));
  }

  private *followHomotopy(from: Float64Array, heading: number): Generator<Outcome> {
    const { search } = this;
    if (!search.jumpTo(from)) return;
    const outcome = (this.arclength ??= new Arclength(search)).run(heading, this.allowance(150));
    if (outcome !== ARRIVED) yield search.close(outcome);
    else yield this.newton.run(this.allowance(60), "homotopy");
  }

  /** The blocks have a budget of their own, since they involve no large linear algebra. */
  private *solveByBlocks(start: Float64Array): Generator<Outcome> {
    const { search } = this;
    const { pattern } = search.problem;
    const affordable = BLOCK_WORK / (pattern.columnIndex.length + pattern.rows);
    if (affordable < pattern.rows) return;
    const blocks = (this.blocks ??= triangularBlocks(pattern));
    if (blocks.length < 2) return;
    const before = search.monitor.evaluations;
    const point = solveByBlocks(search, blocks, start, affordable, this.solveBlock);
    this.lastEvaluation += Math.max(0, search.monitor.evaluations - before - this.budget / 2);
    if (search.jumpTo(point)) yield this.newton.run(this.allowance(20), "blocks");
  }

  /** As many of the wanted steps as the budget and the caller's limit leave. */
  private allowance(steps: number): number {
    const { iterations, evaluations } = this.search.monitor;
    const affordable = Math.ceil((this.lastEvaluation - evaluations) / 2);
    return Math.max(0, Math.min(steps, this.lastIteration - iterations, affordable));
  }

  /** Settles the best point into its minimum of ‖F‖, and says why it is no root. */
  private giveUp(isFading: boolean): Outcome {
    const { search } = this;
    const { monitor, best, problem } = search;
    const left = (): number => this.lastIteration - monitor.iterations;
    if (left() > 0 && !isFading && best !== undefined && search.jumpTo(best.x)) {
      const outcome = this.descent.adopt(LEAST_SQUARES).run(Math.min(left(), this.budget / 10, 200));
      if (outcome.status === "converged" || outcome.status === "aborted") return outcome;
    }
    if (left() <= 0) return iterationLimit(this.context.options.maxIterations ?? 0);
    if (isFading) return FADING;
    if (best !== undefined && hasRunAway(search, best.x)) return RUNAWAY;
    return problem.pattern.rows > problem.pattern.columns ? INCONSISTENT : NO_ROOT;
  }
}
