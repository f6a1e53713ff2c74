import { CurrentIterate } from "../iteration/iterate.js";
import type { Monitor, Progress } from "../iteration/monitor.js";
import type { Attempt, Iterate } from "../iteration/result.js";
import { maxNorm, norm } from "../linear/vector.js";
import type { RootOutcome } from "../messages/roots.js";
import type { Box } from "../model/box.js";
import type { Naming, Problem } from "../model/problem.js";
import { Refinement } from "../termination/root/refinement.js";
import { RootTest } from "../termination/root/root-test.js";
import type { SolveIterate } from "./types.js";

/** What a method adds to a history entry. */
export type Details = Omit<SolveIterate, keyof Iterate>;

/** The point of least ‖F‖₂ that a failing run has seen. */
interface Best {
  readonly x: Float64Array;
  readonly f: Float64Array;
  merit: number;
  residualNorm: number;
  method: string;
}

/** What all the methods of one solve share. It is made once and reused by every solve. */
export class RootRun {
  readonly iterate: CurrentIterate;
  readonly rootTest: RootTest;
  readonly refinement: Refinement;
  /** The method now running. */
  method = "";
  attempts: Attempt[] = [];
  readonly warnings: string[] = [];
  best: Best | undefined = undefined;
  private iterationsBefore = 0;

  constructor(
    readonly problem: Problem,
    readonly naming: Naming,
    box: Box | undefined,
    readonly monitor: Monitor<Details>,
    tolerance = 0,
  ) {
    const iterate = new CurrentIterate(problem, box, monitor);
    this.iterate = iterate;
    this.rootTest = new RootTest(problem, iterate, tolerance);
    this.refinement = new Refinement(problem, iterate, this.rootTest, () => {
      this.remember(iterate.at);
    });
  }

  /** Forgets the last solve. */
  reset(method: string): void {
    this.monitor.reset();
    this.method = method;
    this.attempts = [];
    if (this.warnings.length > 0) this.warnings.length = 0;
    this.best = undefined;
    this.iterationsBefore = 0;
  }

  /** The iterate as the monitor records it, for a move that no `Iteration` makes. */
  progress(): Progress<Details> {
    const { x, residualNorm } = this.iterate.at;
    return { x, residualNorm, details: () => ({ method: this.method }) };
  }

  /** Keeps the point if it is the best so far. */
  remember({ x, f }: { x: Float64Array; f: Float64Array }): void {
    const merit = norm(f);
    if (!(merit < (this.best?.merit ?? Infinity))) return;
    const best = (this.best ??= { x: x.slice(), f: f.slice(), merit, residualNorm: NaN, method: "" });
    best.x.set(x);
    best.merit = merit;
    best.f.set(f);
    best.residualNorm = maxNorm(f);
    best.method = this.method;
  }

  /** Lists the method that has just ended among the attempts. */
  close(outcome: RootOutcome): RootOutcome {
    const { monitor, method } = this;
    const { at } = this.iterate;
    const iterations = monitor.iterations - this.iterationsBefore;
    this.iterationsBefore = monitor.iterations;
    const attempt = { method, status: outcome.status, iterations, residualNorm: at.residualNorm };
    // A first push would make room for seventeen.
    if (this.attempts.length === 0) this.attempts = [attempt];
    else this.attempts.push(attempt);
    if (outcome.status !== "converged" && at.residualNorm >= 0) this.remember(at);
    return outcome;
  }
}
