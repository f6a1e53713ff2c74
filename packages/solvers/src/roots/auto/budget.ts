import type { SparsityPattern } from "@zeroset/autodiff";
import type { Monitor } from "../../iteration/monitor.js";

/** The linear algebra that a step needs. */
export type StepKind = "lu" | "least-squares" | "path";

/** Above this many unknowns the linear algebra is sparse, and a random point is seldom near a root. */
const LARGE = 120;
/** Work is counted in rough nanoseconds, worked out from the pattern: no clock is read, so results repeat. */
const WORK = 6e9;
/** However large the system, this many Newton steps are affordable. A power grid needs a third of them. */
const LEAST_STEPS = 400;
/** However small, no more than this many for each unknown, and in all. */
const STEPS_PER_UNKNOWN = 1000;
const MOST_STEPS = 5000;
/** Evaluating an entry of J and passing it through a step. */
const WORK_PER_ENTRY = 100;
/** A least-squares step costs between these many Newton steps: the more, the denser the rows. */
const LEAST_RATIO = 3;
const MOST_RATIO = 20;
/** A step along a path takes about this many factorisations. */
const PATH_RATIO = 4;
/** Where Newton steps iterate, the others still eliminate: on a cube each costs one of them for so many unknowns. */
const UNKNOWNS_PER_ELIMINATION = 1500;

export function isLarge({ columns }: SparsityPattern): boolean {
  return columns > LARGE;
}

/** The work of a Newton step, as for a band or for a mesh in the plane, and of a least-squares step. */
function stepWork({ rows, columns, rowStart, columnIndex }: SparsityPattern): {
  lu: number;
  leastSquares: number;
} {
  const entries = rowStart[rows] + rows;
  let band = 0;
  let products = 0;
  for (let i = 0; i < rows; i++) {
    const length = rowStart[i + 1] - rowStart[i];
    if (length > 0) band += (columnIndex[rowStart[i + 1] - 1] - columnIndex[rowStart[i]]) ** 2 / 4;
    products += length * length;
  }
  const lu = WORK_PER_ENTRY * entries + Math.min(band, 2 * entries * Math.sqrt(columns));
  return { lu, leastSquares: Math.min(LEAST_RATIO * lu + products, MOST_RATIO * lu) };
}

/** What "auto" may still spend, counted in Newton steps. */
export class Budget {
  private readonly total: number;
  private readonly prices: Record<StepKind, number>;
  /** The least price of any step but Newton's. */
  private elimination = 0;
  private left = 0;
  /** What the running stage must leave for later ones. */
  private floor = 0;
  private lastIteration = 0;
  /** The iterations that have been paid for, and the price of each one since. */
  private paid = 0;
  private price = 0;

  constructor(
    private readonly pattern: SparsityPattern,
    private readonly monitor: Pick<Monitor, "iterations">,
  ) {
    const work = stepWork(pattern);
    const most = Math.min(STEPS_PER_UNKNOWN * pattern.columns, MOST_STEPS);
    this.total = Math.min(Math.max(WORK / work.lu, LEAST_STEPS), most);
    // Among few unknowns, a step costs little more than its evaluations.
    this.prices = {
      lu: 1,
      "least-squares": isLarge(pattern) ? work.leastSquares / work.lu : 1,
      path: PATH_RATIO,
    };
  }

  /** The iterations that the caller's own limit leaves. */
  get iterationsLeft(): number {
    return this.lastIteration - this.monitor.iterations;
  }

  /** Fills the budget. `lastIteration` is the caller's limit. */
  open(lastIteration: number, solvesByIteration: boolean): void {
    this.elimination = solvesByIteration ? this.pattern.columns / UNKNOWNS_PER_ELIMINATION : 0;
    this.left = this.total;
    this.lastIteration = lastIteration;
    this.paid = this.monitor.iterations;
  }

  /** Lets the next stage spend a share of what is left. */
  allot(share: number): void {
    this.settle();
    this.floor = (1 - share) * this.left;
  }

  /** Lets the last stage spend a share of the whole, however little is left. */
  extend(share: number): void {
    this.settle();
    this.floor = this.left - share * this.total;
  }

  /** Leaves nothing for later stages. */
  exhaust(): void {
    this.settle();
    this.left = this.floor = 0;
  }

  /** Pays for steps that the monitor has not counted, as far as the stage's share goes. */
  charge(steps: number): void {
    this.settle();
    this.left = Math.max(this.left - steps, Math.min(this.floor, this.left));
  }

  /** As many of the wanted steps as the stage can afford. */
  allow(kind: StepKind, steps: number): number {
    this.settle();
    this.price = Math.max(this.prices[kind], kind === "lu" ? 0 : this.elimination);
    const affordable = Math.floor((this.left - this.floor) / this.price);
    return Math.max(0, Math.min(steps, affordable, this.iterationsLeft));
  }

  /** Pays for the iterations made since the last call. */
  private settle(): void {
    const { iterations } = this.monitor;
    this.left -= this.price * (iterations - this.paid);
    this.paid = iterations;
  }
}
