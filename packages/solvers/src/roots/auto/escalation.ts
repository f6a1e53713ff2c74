import { iterationLimit } from "../../iteration/driver.js";
import { norm } from "../../linear/vector.js";
import type { Context, RootIteration } from "../methods/method.js";
import { Newton } from "../methods/newton.js";
import { isFinal } from "../../iteration/outcome.js";
import { badStart, explainFault, RUNAWAY, SINGULAR, type RootOutcome } from "../outcomes.js";
import type { RootRun } from "../run.js";
import { triangularBlocks, type Block } from "../triangular.js";
import { ASYMPTOTE } from "../../termination/root/verdict.js";
import { Arclength, ARRIVED } from "./arclength.js";
import { solveByBlocks } from "./blocks.js";
import { likelyRoots } from "./brackets.js";
import { Budget, DENSE_COLUMNS } from "./budget.js";
import type { DampedNewton } from "./damped-newton.js";
import { Descent, type DescentStyle } from "./descent.js";
import { repair } from "./repair.js";
import { DRAWS, Sampler } from "../../iteration/sampling.js";
import { ShiftedNewton } from "./shifted-newton.js";

const NO_ROOT: RootOutcome = { status: "stalled", reason: "no-root-found" };
const INCONSISTENT: RootOutcome = { status: "stalled", reason: "inconsistent" };

const LM = "levenberg-marquardt";
const BALANCED: DescentStyle = { rule: LM, isBalanced: true, region: "relative", patience: 8 };
const PLAIN: DescentStyle = { rule: LM, isBalanced: false, region: "ball", patience: 8 };
const DOGLEG: DescentStyle = { rule: "trust-region", isBalanced: false, region: "relative", patience: 8 };
/** Its steps are the shortest that serve, so that of many roots it finds one near the start. */
const NEAREST: DescentStyle = { rule: LM, isBalanced: true, region: "ball", patience: 8 };
const LEAST_SQUARES: DescentStyle = { rule: LM, isBalanced: false, region: "columns", patience: Infinity };

const LEAST_RESTARTS = 9 * DRAWS;
const MAX_RESTARTS = 400;
const RETURNS = 8;
const MAX_REPAIRS = 1000;
/** The entries of J that solving by blocks may evaluate in all. */
const BLOCK_WORK = 2e8;
/**
 * A later point takes the lead only with ‖F‖ below this share, so that of equal minima the nearest is kept.
 */
const CLEARLY_BETTER = 0.999;
/**
 * A root so steep that its residual is above both this and a share of the start's is kept only if no other
 * is found.
 */
const ROUGH = 1e-8;
const ROUGH_SHARE = 1e-12;

/** What "auto" does when damped Newton has failed: ever more patient methods, until the budget is spent. */
export class Escalation {
  private readonly state: RootRun;
  private readonly budget: Budget;
  private readonly descent: Descent;
  private readonly undamped: Newton;
  private arclength: Arclength | undefined;
  private blocks: Block[] | undefined;

  constructor(
    private readonly context: Context,
    private readonly newton: DampedNewton,
    private readonly solveBlock: (context: Context) => RootOutcome,
  ) {
    const { run: state } = context;
    this.state = state;
    this.budget = new Budget(state.problem.pattern, state.monitor);
    this.descent = new Descent(context);
    this.undamped = new Newton(context);
  }

  /** `first` is the outcome of Newton's method from the start, if it could run. */
  run(start: Float64Array, lastIteration: number, first: RootOutcome | undefined): RootOutcome {
    const { state, budget } = this;
    budget.open(lastIteration);
    if (first === undefined && !state.iterate.jumpTo(start) && !this.repairStart(start)) {
      return state.close(state.monitor.interruption() ?? badStart(state, start));
    }
    return this.escalate(start, first);
  }

  private escalate(start: Float64Array, first: RootOutcome | undefined): RootOutcome {
    const { state, budget } = this;
    const roughest = Math.max(ROUGH, ROUGH_SHARE * this.startResidual(start));
    let fallback: { outcome: RootOutcome; x: Float64Array; method: string } | undefined;
    let isFading = first === ASYMPTOTE;
    let leader = { x: start, merit: Infinity };
    for (const outcome of this.attempts(start, first)) {
      const { x, residualNorm } = state.iterate.at;
      const isRough = outcome.status === "converged" && residualNorm > roughest;
      if (outcome.status === "aborted" && fallback !== undefined) break;
      if (isFinal(outcome) && !isRough) return outcome;
      if (isRough) fallback ??= { outcome, x: x.slice(), method: state.method };
      isFading ||= outcome === ASYMPTOTE;
      const { best } = state;
      if (best && best.merit < CLEARLY_BETTER * leader.merit)
        leader = { x: best.x.slice(), merit: best.merit };
      if (budget.allow("lu", 1) === 0) break;
    }
    if (fallback === undefined) return this.giveUp(leader.x, isFading);
    state.iterate.jumpTo(fallback.x);
    state.method = fallback.method;
    return fallback.outcome;
  }

  private startResidual(start: Float64Array): number {
    const { iterate } = this.state;
    iterate.tryPoint(start);
    return iterate.trial.residualNorm;
  }

  private repairStart(start: Float64Array): boolean {
    const { state, budget } = this;
    state.method = "auto";
    state.monitor.recordStart(state.progress());
    const trials = Math.max(budget.allow("lu", MAX_REPAIRS), MAX_REPAIRS / 10);
    const repaired = repair(state, start, trials);
    if (repaired !== undefined) {
      state.warnings.push(`The start was moved, since it gives ${explainFault(state, start)}.`);
      start.set(repaired);
    }
    return state.iterate.begin(start);
  }

  private *attempts(start: Float64Array, first: RootOutcome | undefined): Generator<RootOutcome> {
    const { state, budget } = this;
    const { isSquare } = state.iterate;
    const restarts = new Sampler(start, state.iterate.scale, state.iterate.box);
    if (!isSquare) yield* this.descend(start, NEAREST, 200);
    else if (first === undefined) yield* this.iterate(this.newton, start, 100);
    if (isSquare && start.length === 1) yield* this.bisect(start[0]);
    // A start at which J is singular most often lies on a symmetry, which every method would keep.
    else if (first === SINGULAR && state.iterate.stepSize === Infinity)
      yield* this.iterate(this.newton, restarts.next(state.best?.x), 30);
    // Sparse least squares cannot resolve an ill-conditioned J that is singular too.
    if (first === SINGULAR && start.length > DENSE_COLUMNS)
      yield* this.iterate(new ShiftedNewton(this.context), start, 20);

    for (const stage of this.stagesFrom(start)) if (!budget.isHalfSpent()) yield* stage;
    if (isSquare) yield* this.solveByBlocks(start);

    yield* this.restart(restarts);
  }

  /** Once every spread has been tried, descents that keep ending at the least ‖F‖ mark it as the global minimum. */
  private *restart(restarts: Sampler): Generator<RootOutcome> {
    const { state } = this;
    let least = Infinity;
    let returns = 0;
    for (let count = 0; count < MAX_RESTARTS && (count < LEAST_RESTARTS || returns < RETURNS); count++) {
      const point = restarts.next(state.best?.x);
      // Newton's method is the cheapest, so the first round, which may be all that a large system affords, is its own.
      if ((count < DRAWS || count % 3 === 0) && state.iterate.isSquare)
        yield* this.iterate(this.newton, point, 60);
      else yield* this.descend(point, count % 3 === 1 ? BALANCED : PLAIN, 100);
      const merit = norm(state.iterate.at.f);
      if (merit < CLEARLY_BETTER * least) [least, returns] = [merit, 0];
      else if (CLEARLY_BETTER * merit < least) returns++;
    }
  }

  private stagesFrom(start: Float64Array): Generator<RootOutcome>[] {
    const headings = this.state.iterate.isSquare ? [1, -1] : [];
    return [
      ...[BALANCED, PLAIN, DOGLEG].map((style) => this.descend(start, style, 200)),
      this.iterate(this.undamped, start, 50),
      ...headings.map((heading) => this.followHomotopy(start, heading)),
    ];
  }

  private *bisect(start: number): Generator<RootOutcome> {
    for (const point of likelyRoots(this.state, start)) yield* this.polish(point, "bisection", 30);
  }

  /** Takes a point that another method has found as one iteration, and goes on by Newton's method. */
  private *polish(point: Float64Array, method: string, steps: number): Generator<RootOutcome> {
    const { state, budget } = this;
    if (budget.iterationsLeft <= 0 || !state.iterate.jumpTo(point)) return;
    state.method = method;
    state.monitor.record(state.progress());
    yield this.newton.run(budget.allow("lu", steps), method);
  }

  private *iterate(method: RootIteration, from: Float64Array, steps: number): Generator<RootOutcome> {
    const { state, budget } = this;
    if (state.iterate.jumpTo(from))
      yield method.run(budget.allow(state.iterate.isSquare ? "lu" : "least-squares", steps));
  }

  /** A descent. If it gets most of the way, Newton's method, which no scaling slows, goes on from its end. */
  private *descend(from: Float64Array, style: DescentStyle, steps: number): Generator<RootOutcome> {
    const { state, budget } = this;
    const allowed = budget.allow("least-squares", steps);
    if (!state.iterate.jumpTo(from) || (allowed === 0 && state.attempts.length > 0)) return;
    const before = state.iterate.at.residualNorm;
    const outcome = this.descent.adopt(style).run(allowed);
    yield outcome;
    const isPromising =
      outcome !== ASYMPTOTE && !isFinal(outcome) && state.iterate.at.residualNorm < before / 1000;
    if (state.iterate.isSquare && isPromising) yield this.newton.run(budget.allow("lu", steps / 4));
  }

  private *followHomotopy(from: Float64Array, heading: number): Generator<RootOutcome> {
    const { state, budget } = this;
    if (!state.iterate.jumpTo(from)) return;
    // A step along the path takes about four factorisations.
    const steps = Math.ceil(budget.allow("lu", 600) / 4);
    const outcome = (this.arclength ??= new Arclength(state)).run(heading, steps);
    if (outcome !== ARRIVED) yield state.close(outcome);
    else yield this.newton.run(budget.allow("lu", 60), "homotopy");
  }

  /**
   * The blocks have budgets of their own. One block that is nearly the whole system would only repeat its
   * failure.
   */
  private *solveByBlocks(start: Float64Array): Generator<RootOutcome> {
    const { state, budget } = this;
    const { pattern } = state.problem;
    const affordable = BLOCK_WORK / (pattern.columnIndex.length + pattern.rows);
    if (affordable < pattern.rows) return;
    const blocks = (this.blocks ??= triangularBlocks(pattern));
    if (blocks.length === 0 || blocks.some(({ rows }) => rows.length > 0.8 * pattern.rows)) return;
    const point = solveByBlocks(state, blocks, start, affordable, this.solveBlock);
    budget.reserve(3000);
    yield* this.polish(point, "blocks", 20);
  }

  /** Settles the leading point into its minimum of ‖F‖, and says why it is no root. */
  private giveUp(leader: Float64Array, isFading: boolean): RootOutcome {
    const { state, budget } = this;
    const { rows, columns } = state.problem.pattern;
    if (budget.iterationsLeft > 0 && !isFading && state.iterate.jumpTo(leader)) {
      state.best = undefined;
      budget.reserve(400);
      const outcome = this.descent.adopt(LEAST_SQUARES).run(budget.allow("least-squares", 200));
      if (isFinal(outcome)) return outcome;
    }
    if (budget.iterationsLeft <= 0) return iterationLimit(this.context.options.maxIterations ?? 0);
    if (isFading) return ASYMPTOTE;
    if (state.iterate.scale.hasRunAway(leader)) return RUNAWAY;
    return rows > columns ? INCONSISTENT : NO_ROOT;
  }
}
