import type { WorkMeter } from "@zeroset/autodiff";

/** A violation or a pivot below this is rounding. Every variable is scaled to about 1. */
const TOLERANCE = 1e-9;

/**
 * The dual simplex method for: least ±xₚ over |x| ≤ 1 with lower ≤ A·x ≤ upper. It is used for its multipliers,
 * which any proof then checks for itself. Variables 0 to n − 1 are x, and the rest are the rows of A·x.
 */
export class Simplex {
  /** The basic variables in terms of the others. Load A here, then call `reset`. */
  readonly tableau: Float64Array[];
  /** The bounds of each variable. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The weight of each row of A in the combination that gives the last bound, or the contradiction. */
  readonly multipliers: Float64Array;
  /** The value of each variable at the last vertex. */
  readonly values: Float64Array;
  private readonly basic: Int32Array;
  private readonly nonbasic: Int32Array;
  /** The objective in terms of the nonbasic variables, and their values. */
  private readonly costs: Float64Array;
  private readonly corner: Float64Array;

  constructor(
    rows: number,
    columns: number,
    private readonly meter: WorkMeter,
  ) {
    this.tableau = Array.from({ length: rows }, () => new Float64Array(columns));
    this.lower = new Float64Array(columns + rows).fill(-1);
    this.upper = new Float64Array(columns + rows).fill(1);
    this.multipliers = new Float64Array(rows);
    this.values = new Float64Array(columns + rows);
    this.basic = new Int32Array(rows);
    this.nonbasic = new Int32Array(columns);
    this.costs = new Float64Array(columns);
    this.corner = new Float64Array(columns);
  }

  reset(): void {
    const { basic, nonbasic, corner } = this;
    for (let j = 0; j < nonbasic.length; j++) {
      nonbasic[j] = j;
      corner[j] = 0;
    }
    for (let i = 0; i < basic.length; i++) basic[i] = nonbasic.length + i;
  }

  /** Minimises sign·xₚ from the present basis. False if the constraints seem to contradict each other. */
  minimize(p: number, sign: number): boolean {
    const { basic, costs, tableau } = this;
    this.setObjective(p, sign);
    for (let count = 0; count < 2 * (basic.length + costs.length); count++) {
      this.meter.charge(3 * basic.length * costs.length);
      const row = this.mostViolated();
      if (row < 0) break;
      const isLow = this.values[basic[row]] < this.lower[basic[row]];
      const column = this.entering(tableau[row], isLow ? 1 : -1);
      if (column < 0) {
        this.readMultipliers(tableau[row]);
        if (basic[row] >= costs.length) this.multipliers[basic[row] - costs.length] = -1;
        return false;
      }
      this.corner[column] = isLow ? this.lower[basic[row]] : this.upper[basic[row]];
      this.exchange(row, column);
    }
    this.readMultipliers(costs);
    for (let i = 0; i < basic.length; i++) this.multipliers[i] *= sign;
    return true;
  }

  /** Every variable has two bounds, so putting each at its cheaper one is dual feasible. */
  private setObjective(p: number, sign: number): void {
    const { basic, nonbasic, costs, corner } = this;
    let row = basic.length - 1;
    while (row >= 0 && basic[row] !== p) row--;
    for (let j = 0; j < costs.length; j++) {
      costs[j] = row >= 0 ? sign * this.tableau[row][j] : nonbasic[j] === p ? sign : 0;
      const staysLow = costs[j] === 0 && corner[j] <= this.lower[nonbasic[j]];
      corner[j] = costs[j] > 0 || staysLow ? this.lower[nonbasic[j]] : this.upper[nonbasic[j]];
    }
  }

  private mostViolated(): number {
    const { basic, nonbasic, corner, values, lower, upper } = this;
    let worst = TOLERANCE;
    let row = -1;
    for (let j = 0; j < corner.length; j++) values[nonbasic[j]] = corner[j];
    for (let i = 0; i < basic.length; i++) {
      const entries = this.tableau[i];
      let value = 0;
      for (let j = 0; j < corner.length; j++) value += entries[j] * corner[j];
      values[basic[i]] = value;
      const violation = Math.max(lower[basic[i]] - value, value - upper[basic[i]]);
      if (!(violation > worst)) continue;
      worst = violation;
      row = i;
    }
    return row;
  }

  /** The ratio test: of the variables that can move a row in this direction, the one that costs least. */
  private entering(entries: Float64Array, direction: number): number {
    const { nonbasic, corner, costs, lower, upper } = this;
    let least = Infinity;
    let column = -1;
    for (let j = 0; j < entries.length; j++) {
      const rate = direction * entries[j];
      const canMove = rate > 0 ? corner[j] < upper[nonbasic[j]] : corner[j] > lower[nonbasic[j]];
      if (!canMove || Math.abs(rate) < TOLERANCE) continue;
      // Among costs of zero, the largest pivot wins.
      const ratio = (Math.abs(costs[j]) + TOLERANCE) / Math.abs(rate);
      if (!(ratio < least)) continue;
      least = ratio;
      column = j;
    }
    return column;
  }

  private exchange(row: number, column: number): void {
    const { tableau, basic, nonbasic } = this;
    const source = tableau[row];
    const inverse = 1 / source[column];
    for (let j = 0; j < source.length; j++) source[j] *= -inverse;
    source[column] = inverse;
    for (let i = 0; i < tableau.length; i++) {
      const target = i === row ? this.costs : tableau[i];
      const factor = target[column];
      if (factor === 0) continue;
      target[column] = 0;
      for (let j = 0; j < source.length; j++) target[j] += factor * source[j];
    }
    const leaving = basic[row];
    basic[row] = nonbasic[column];
    nonbasic[column] = leaving;
  }

  private readMultipliers(entries: Float64Array): void {
    const { multipliers, nonbasic } = this;
    const n = nonbasic.length;
    for (let i = 0; i < multipliers.length; i++) multipliers[i] = 0;
    for (let j = 0; j < n; j++) if (nonbasic[j] >= n) multipliers[nonbasic[j] - n] = entries[j];
  }
}
