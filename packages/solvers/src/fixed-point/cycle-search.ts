/** Iterates repeat if they differ by less than this share of a step. */
const REPEAT = 1e-10;

/** Brent's search for a cycle: it compares each iterate with an earlier one, renewed at twice the age each time. */
export class CycleSearch {
  private readonly mark: Float64Array;
  private age = 0;
  private lifetime = 1;

  constructor(start: Float64Array) {
    this.mark = start.slice();
  }

  /** Takes the next iterate, and returns the number of steps in which they have come round, or 0. */
  periodAt(x: Float64Array, previous: Float64Array): number {
    const { mark } = this;
    const repeats = (value: number, j: number): boolean =>
      Math.abs(value - mark[j]) <= REPEAT * Math.abs(value - previous[j]);
    if (this.age > 0 && x.every(repeats)) return this.age;
    if (this.age === this.lifetime) {
      mark.set(x);
      this.age = 0;
      this.lifetime *= 2;
    }
    this.age++;
    return 0;
  }
}
