import { Sampler } from "../../iteration/sampling.js";
import type { Context, RootIteration } from "../methods/method.js";
import type { RootOutcome } from "../outcomes.js";
import type { RootRun } from "../run.js";
import { Budget, isLarge } from "./budget.js";
import type { DampedNewton } from "./damped-newton.js";
import type { Intent } from "./intent.js";
import { LeastSquaresDescent, type Effort, type Scaling } from "./least-squares-descent.js";

/** A stage yields the outcome of each attempt that it makes, and is left as soon as one is final. */
export type Outcomes = Generator<RootOutcome, void>;

/** A small system soon does better to start again. A large one has no better use for its budget than to go on. */
const SMALL_EFFORT: Effort = { rule: "more", steps: 200, patience: 8 };
const LARGE_EFFORT: Effort = { rule: "nielsen", steps: 500, patience: 25 };

/** What the stages work with: the state of the search, and the ways to make an attempt within the budget. */
export class Attempts {
  readonly run: RootRun;
  readonly budget: Budget;
  readonly effort: Effort;
  /** A root that has been found, while one that is more likely meant is looked for. */
  inHand: { readonly x: Float64Array; readonly outcome: RootOutcome; readonly method: string } | undefined;
  private descent: LeastSquaresDescent | undefined = undefined;

  constructor(
    readonly context: Context,
    readonly newton: DampedNewton,
    readonly intent: Intent,
    /** Runs the whole method on another system. */
    readonly solveAfresh: (context: Context) => RootOutcome,
  ) {
    const { problem, monitor } = context.run;
    this.run = context.run;
    this.budget = new Budget(problem.pattern, monitor);
    this.effort = isLarge(problem.pattern) ? LARGE_EFFORT : SMALL_EFFORT;
  }

  /** Keeps the root at the iterate in hand. */
  hold(outcome: RootOutcome): void {
    const { iterate, method } = this.run;
    this.inHand = { x: iterate.at.x.slice(), outcome, method };
  }

  /** A point near the start. A start at which J is singular most often lies on a symmetry, which every method keeps. */
  besideStart(): Float64Array {
    const { scale, box } = this.run.iterate;
    return new Sampler(this.intent.start, scale, box).next();
  }

  /** The start, unless J is singular there. */
  regularStart(): Float64Array {
    const { iterate } = this.run;
    return iterate.jumpTo(this.intent.start) && iterate.factor() ? this.intent.start : this.besideStart();
  }

  /** Runs a method of Newton's kind. */
  *iterate(method: RootIteration, steps: number, from = this.intent.start): Outcomes {
    const { iterate } = this.run;
    const allowed = this.budget.allow(iterate.isSquare ? "lu" : "least-squares", steps);
    if (allowed > 0 && iterate.jumpTo(from)) yield method.run(allowed);
  }

  /** Descends on ‖F‖. */
  *descend(scaling: Scaling, effort = this.effort, from = this.intent.start): Outcomes {
    const { run, budget } = this;
    const allowed = budget.allow("least-squares", effort.steps);
    // Even with no step to make, the first attempt tests the start.
    if ((allowed === 0 && run.attempts.length > 0) || !run.iterate.jumpTo(from)) return;
    yield (this.descent ??= new LeastSquaresDescent(this.context)).configure(scaling, effort).run(allowed);
  }

  /** Goes on from the iterate by Newton's method, for a few steps that the budget does not limit. */
  finish(steps: number, method?: string): RootOutcome {
    return this.newton.run(Math.min(steps, this.budget.iterationsLeft), method);
  }

  /** Takes a point that another method has found as one iteration, and finishes from there. */
  *polish(point: Float64Array, method: string, steps: number): Outcomes {
    const { run, budget } = this;
    if (budget.iterationsLeft <= 0 || !run.iterate.jumpTo(point)) return;
    run.method = method;
    run.monitor.record(run.progress());
    yield this.finish(steps, method);
  }
}
