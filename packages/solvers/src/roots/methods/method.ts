import { drive, type Iteration } from "../../iteration/driver.js";
import type { Outcome } from "../../iteration/result.js";
import { hasRunAway, isFinal, RUNAWAY } from "../outcomes.js";
import type { Details, Search } from "../search.js";
import type { SolveOptions } from "../types.js";
import type { Judge } from "../verdict/judge.js";

/** What every method of a solver is built from. */
export interface Context {
  readonly search: Search;
  readonly judge: Judge;
  readonly options: SolveOptions;
  /** Whether another method of a chain comes after this one. */
  readonly handsOver: boolean;
}

/** A way to look for a root. It runs from the cursor, leaves it where it ends, and lists its attempts. */
export interface Method {
  /** Set if it can start where F or J is not finite. */
  readonly repairsStart?: boolean;
  run(): Outcome;
}

/** A method that is one iteration, stopped by the judge. */
export abstract class RootIteration implements Method, Iteration<Details> {
  protected readonly search: Search;
  protected readonly judge: Judge;
  /** The residual above which a root's last bits are worth a few more evaluations. */
  protected sharpenAbove = 0;
  private readonly maxIterations: number;

  constructor(
    context: Context,
    protected name: string,
    defaultMaxIterations: number,
  ) {
    this.search = context.search;
    this.judge = context.judge;
    this.maxIterations = context.options.maxIterations ?? defaultMaxIterations;
  }

  get x(): Float64Array {
    return this.search.cursor.at.x;
  }

  get residualNorm(): number {
    return this.search.cursor.at.residualNorm;
  }

  /** `attempt` is the name under which the run is listed. */
  run(maxIterations = this.maxIterations, attempt = this.name): Outcome {
    const { search } = this;
    search.method = attempt;
    this.begin?.();
    search.monitor.recordStart(this);
    const outcome = drive(this, search.monitor, maxIterations, this.headStart?.(maxIterations));
    this.end(outcome);
    const verdict = this.judge.conclude(outcome, this.sharpenAbove);
    return search.close(isFinal(verdict) ? verdict : this.explain(verdict));
  }

  details(): Details {
    return { method: this.name };
  }

  test(): Outcome | undefined {
    return this.judge.test();
  }

  abstract step(): Outcome | undefined;

  /** Puts the cause in place of a symptom. */
  protected explain(outcome: Outcome): Outcome {
    const isSymptom = outcome.status === "singular" || outcome.status === "max-iterations";
    return isSymptom && hasRunAway(this.search, this.x) ? RUNAWAY : outcome;
  }

  /** Makes and records some first steps without the driver. Returns how many. */
  protected headStart?(maxIterations: number): number;

  /** Resets the method's own state, if it has any. */
  protected begin?(): void;

  /** A method that keeps its iterate apart from the cursor brings the cursor to it. */
  private end({ status }: Outcome): void {
    if (status !== "converged" && this.x !== this.search.cursor.at.x) this.search.jumpTo(this.x);
  }
}
