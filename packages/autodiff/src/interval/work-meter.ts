import { checkpoint } from "@zeroset/expr";

/** Most charges are far smaller than this, and not worth a call each. */
const BATCH = 1e5;

/**
 * Counts the work done on one system, in nominal nanoseconds: fixed prices for counted operations, so that a budget
 * gives the same result on every machine. A charge may let the caller's signal or time limit interrupt.
 * @internal
 */
export class WorkMeter {
  total = 0;
  private reported = 0;

  charge(work: number): void {
    this.total += work;
    const unreported = this.total - this.reported;
    if (unreported < BATCH) return;
    this.reported = this.total;
    checkpoint(unreported);
  }
}
