import type { SparsityPattern } from "@zeroset/autodiff";
import type { Monitor } from "../../iteration/monitor.js";

/** The linear algebra that a step needs. */
export type StepKind = "lu" | "least-squares";

/** Work is counted in rough nanoseconds, worked out from the pattern: no clock is read, so results repeat. */
const WORK = 2e9;
/** However large the system, this many least-squares steps are affordable. */
const LEAST_STEPS = 60;
const EVALUATIONS_PER_UNKNOWN = 3000;
const MAX_EVALUATIONS = 12_000;
/** Up to this many unknowns, least squares is dense. */
export const DENSE_COLUMNS = 120;

/** The cost of one step of each kind, evaluations included. */
function stepCosts({ rows, columns, rowStart, columnIndex }: SparsityPattern): Record<StepKind, number> {
  const entries = rowStart[rows] + rows;
  let bandWork = 0;
  for (let i = 0; i < rows; i++) {
    if (rowStart[i + 1] > rowStart[i])
      bandWork += (columnIndex[rowStart[i + 1] - 1] - columnIndex[rowStart[i]]) ** 2 / 4;
  }
  const lu = 100 * entries + Math.min(bandWork, 2 * entries * Math.sqrt(columns));
  const dense = (rows + 2 * columns) * columns ** 2;
  return { lu, "least-squares": columns <= DENSE_COLUMNS ? lu + dense : Math.min(20 * lu, lu + dense) };
}

/** What "auto" may still spend. Evaluations limit a small system, and linear algebra a large one. */
export class Budget {
  private readonly costs: Record<StepKind, number>;
  private readonly evaluations: number;
  private readonly fullWork: number;
  private work = 0;
  private lastEvaluation = 0;
  private lastIteration = 0;
  /** The iterations that have been paid for, and the cost of each one since. */
  private paid = 0;
  private price = 0;

  constructor(
    pattern: SparsityPattern,
    private readonly monitor: Pick<Monitor, "iterations" | "evaluations">,
  ) {
    this.costs = stepCosts(pattern);
    this.fullWork = Math.max(WORK, LEAST_STEPS * this.costs["least-squares"]);
    this.evaluations = Math.min(EVALUATIONS_PER_UNKNOWN * pattern.columns, MAX_EVALUATIONS);
  }

  /** The iterations that the caller's own limit leaves. */
  get iterationsLeft(): number {
    return this.lastIteration - this.monitor.iterations;
  }

  /** Whether half of it is gone. The rest is kept for restarts. */
  isHalfSpent(): boolean {
    this.settle();
    return (
      this.lastEvaluation - this.monitor.evaluations < this.evaluations / 2 || this.work < this.fullWork / 2
    );
  }

  /** Fills the budget. `lastIteration` is the caller's limit. */
  open(lastIteration: number): void {
    this.work = this.fullWork;
    this.lastEvaluation = this.monitor.evaluations + this.evaluations;
    this.lastIteration = lastIteration;
    this.paid = this.monitor.iterations;
  }

  /**
   * As many of the wanted steps as can be afforded. No one method may have more than a third of the work
   * left.
   */
  allow(kind: StepKind, steps: number): number {
    const { evaluations } = this.monitor;
    this.settle();
    this.price = this.costs[kind];
    const affordable = this.work / this.price;
    const share = Math.min(affordable, Math.max(affordable / 3, LEAST_STEPS / 2));
    const limit = Math.min(steps, share, this.iterationsLeft, (this.lastEvaluation - evaluations) / 2);
    return Math.max(0, Math.floor(limit));
  }

  /** Sets aside enough for a last few steps. */
  reserve(evaluations: number): void {
    this.lastEvaluation = Math.max(this.lastEvaluation, this.monitor.evaluations + evaluations);
    this.settle();
    this.work = Math.max(this.work, WORK / 10, (LEAST_STEPS / 6) * this.costs["least-squares"]);
  }

  /** Pays for the iterations made since the last call. */
  private settle(): void {
    const { iterations } = this.monitor;
    this.work -= this.price * (iterations - this.paid);
    this.paid = iterations;
  }
}
