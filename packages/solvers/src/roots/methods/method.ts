import { drive, type Iteration } from "../../iteration/driver.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { isFinal } from "../../iteration/outcome.js";
import { RUNAWAY, type RootOutcome } from "../outcomes.js";
import type { Details, RootRun } from "../run.js";
import type { SolveOptions } from "../types.js";

/** What every method of a solver is built from. */
export interface Context {
  readonly run: RootRun;
  readonly options: SolveOptions;
  /** Whether another method of a chain comes after this one. */
  readonly handsOver: boolean;
}

/** A way to look for a root. It runs from the iterate, leaves it where it ends, and lists its attempts. */
export interface Method {
  /** Set if it can start where F or J is not finite. */
  readonly repairsStart?: boolean;
  run(): RootOutcome;
}

/** A method that is one iteration, stopped by the test for a root. */
export abstract class RootIteration implements Method, Iteration<Details, RootOutcome> {
  protected readonly state: RootRun;
  protected readonly iterate: CurrentIterate;
  /** The residual above which a root's last bits are worth a few more evaluations. */
  protected sharpenAbove = 0;
  private readonly maxIterations: number;

  constructor(
    context: Context,
    protected name: string,
    defaultMaxIterations: number,
  ) {
    this.state = context.run;
    this.iterate = context.run.iterate;
    this.maxIterations = context.options.maxIterations ?? defaultMaxIterations;
  }

  get x(): Float64Array {
    return this.iterate.at.x;
  }

  get residualNorm(): number {
    return this.iterate.at.residualNorm;
  }

  /** `attempt` is the name under which the run is listed. */
  run(maxIterations = this.maxIterations, attempt = this.name): RootOutcome {
    const { state, iterate } = this;
    const { monitor, refinement } = state;
    state.method = attempt;
    refinement.reset();
    this.begin?.();
    monitor.recordStart(this);
    const outcome = drive(this, monitor, maxIterations, this.headStart?.(maxIterations));
    // A method that keeps its point apart from the iterate brings the iterate to it.
    if (!isFinal(outcome) && this.x !== iterate.at.x) iterate.jumpTo(this.x);
    const verdict = refinement.conclude(outcome, this.sharpenAbove);
    return state.close(isFinal(verdict) ? verdict : this.explain(verdict));
  }

  details(): Details {
    return { method: this.name };
  }

  test(): RootOutcome | undefined {
    const { rootTest, refinement, monitor } = this.state;
    return rootTest.check() ?? refinement.accelerate(monitor.iterations);
  }

  abstract step(): RootOutcome | undefined;

  /** Puts the cause in place of a symptom. */
  protected explain(outcome: RootOutcome): RootOutcome {
    const isSymptom = outcome.status === "singular" || outcome.status === "max-iterations";
    return isSymptom && this.iterate.scale.hasRunAway(this.x) ? RUNAWAY : outcome;
  }

  /** Makes and records some first steps without the driver. Returns how many. */
  protected headStart?(maxIterations: number): number;

  /** Resets the method's own state, if it has any. */
  protected begin?(): void;
}
