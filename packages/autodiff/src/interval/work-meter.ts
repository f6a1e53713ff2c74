import { checkpoint } from "@zeroset/expr";

/**
 * Counts the work done on one system, in nominal nanoseconds: fixed prices for counted operations, so that a budget
 * gives the same result on every machine. Each charge lets the caller's signal or time limit interrupt.
 * @internal
 */
export class WorkMeter {
  total = 0;

  charge(work: number): void {
    this.total += work;
    checkpoint(work);
  }
}
