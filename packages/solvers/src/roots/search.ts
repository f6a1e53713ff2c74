import type { Unknowns } from "@zeroset/expr";
import type { Box } from "../model/box.js";
import { Cursor } from "../iteration/cursor.js";
import type { Monitor, Progress } from "../iteration/monitor.js";
import type { Problem } from "../model/problem.js";
import type { Attempt, Iterate, Outcome } from "../iteration/result.js";
import { maxNorm, norm } from "../linear/vector.js";
import { JacobianSolver } from "./jacobian-solver.js";
import type { SolveIterate } from "./types.js";

/** What a method adds to a history entry. */
export type Details = Omit<SolveIterate, keyof Iterate>;

/** The user's names for the parts of a system. */
export interface Naming {
  readonly unknowns: Unknowns;
  describeEquation(row: number): string;
  /** Why residual `row`, or its slope, is not finite at x. */
  explain(x: Float64Array, row: number): string;
}

/** The point of least ‖F‖₂ that a failing search has seen. */
interface Best {
  readonly x: Float64Array;
  merit: number;
  residualNorm: number;
  method: string;
}

const STEEP = 1e100;

/** The state that all the methods of one solve share. It is made once and reused by every solve. */
export class Search {
  readonly cursor: Cursor;
  readonly solver: JacobianSolver;
  /** The size of each unknown that the start suggests: |start|, or 1 where that is 0. */
  readonly typical: Float64Array;
  /** The relative sizes of the last step and of the one before it. Infinite after a jump. */
  stepSize = Infinity;
  previousStepSize = Infinity;
  /** The iteration from which the judge may try exact zeros again. */
  nextZerosTry = 0;
  /** The method now running. */
  method = "";
  attempts: Attempt[] = [];
  readonly warnings: string[] = [];
  best: Best | undefined = undefined;
  private iterationsBefore = 0;

  constructor(
    readonly problem: Problem,
    readonly naming: Naming,
    readonly box: Box | undefined,
    readonly monitor: Monitor<Details>,
  ) {
    this.cursor = new Cursor(problem, box, monitor);
    this.typical = new Float64Array(problem.pattern.columns);
    this.solver = new JacobianSolver(this.cursor, this.typical);
  }

  /** Forgets the last solve. */
  reset(): void {
    this.monitor.reset();
    this.attempts = [];
    if (this.warnings.length > 0) this.warnings.length = 0;
    this.best = undefined;
    this.iterationsBefore = 0;
  }

  /** The cursor as the monitor records it, for a move that no `Iteration` makes. */
  progress(): Progress<Details> {
    const { x, residualNorm } = this.cursor.at;
    return { x, residualNorm, details: () => ({ method: this.method }) };
  }

  /** Goes to a start, and takes the typical sizes from it. Returns whether F and J are finite there. */
  begin(start: Float64Array): boolean {
    const { typical } = this;
    for (let j = 0; j < start.length; j++) typical[j] = start[j] === 0 ? 1 : Math.abs(start[j]);
    return this.jumpTo(start);
  }

  /** Moves to a point that owes nothing to the last. Returns whether F and J are finite there. */
  jumpTo(x: Float64Array): boolean {
    this.stepSize = this.previousStepSize = Infinity;
    this.nextZerosTry = 0;
    this.solver.isReady = this.solver.isCurrent = false;
    return this.cursor.moveTo(x);
  }

  /** Goes to x, and stays only if `isGood` says so there. */
  visit(x: Float64Array, isGood: () => boolean): boolean {
    const { cursor, solver } = this;
    const home = cursor.at.x.slice();
    cursor.moveTo(x);
    solver.isCurrent = false;
    if (isGood()) return true;
    cursor.moveTo(home);
    solver.isCurrent = false;
    return false;
  }

  /** Takes the cursor's trial point as the next iterate, if its Jacobian is finite. */
  accept(): boolean {
    if (!this.cursor.accept() && !this.acceptOnEdge()) return false;
    this.noteStep();
    return true;
  }

  /**
   * An equation such as √x = 0 holds where its slope is infinite. A huge slope there lets the others go on.
   */
  private acceptOnEdge(): boolean {
    const { trial, pattern } = this.cursor;
    const { f, entries } = trial;
    for (let i = 0; i < f.length; i++) {
      for (let k = pattern.rowStart[i]; f[i] === 0 && k < pattern.rowStart[i + 1]; k++) {
        if (Math.abs(entries[k]) === Infinity) entries[k] = Math.sign(entries[k]) * STEEP;
      }
    }
    return this.cursor.accept();
  }

  /** To be called right after the cursor has accepted a step, with its relative size if that is known. */
  noteStep(size = this.measureStep()): void {
    this.previousStepSize = this.stepSize;
    this.stepSize = size;
    this.solver.isCurrent = false;
  }

  private measureStep(): number {
    const { at, trial } = this.cursor;
    let largest = 0;
    for (let j = 0; j < at.x.length; j++) {
      largest = Math.max(
        largest,
        Math.abs(at.x[j] - trial.x[j]) / Math.max(Math.abs(at.x[j]), this.typical[j]),
      );
    }
    return largest;
  }

  /** Keeps the point if it is the best so far. */
  remember({ x, f }: { x: Float64Array; f: Float64Array }): void {
    const merit = norm(f);
    if (!(merit < (this.best?.merit ?? Infinity))) return;
    const best = (this.best ??= { x: new Float64Array(x.length), merit, residualNorm: NaN, method: "" });
    best.x.set(x);
    best.merit = merit;
    best.residualNorm = maxNorm(f);
    best.method = this.method;
  }

  /** Lists the method that has just ended among the attempts. */
  close(outcome: Outcome): Outcome {
    const { monitor, method } = this;
    const { at } = this.cursor;
    const iterations = monitor.iterations - this.iterationsBefore;
    this.iterationsBefore = monitor.iterations;
    const attempt = { method, status: outcome.status, iterations, residualNorm: at.residualNorm };
    // A first push would make room for seventeen.
    if (this.attempts.length === 0) this.attempts = [attempt];
    else this.attempts.push(attempt);
    if (outcome.status !== "converged") this.remember(at);
    return outcome;
  }
}
