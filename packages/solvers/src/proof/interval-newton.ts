import { addDown, addUp, down, up, type IntervalSystem, type Intervals } from "@zeroset/autodiff";
import { centerOf, radius } from "./boxes.js";
import { LinearModel, sumBound } from "./linear-model.js";
import { NO_PIVOT, Preconditioner } from "./preconditioner.js";

/** Hansen and Sengupta's method: Gauss-Seidel on M·(x − c) + b = 0, where M = Y·J(X) and b = Y·F(c). */
export class IntervalNewton {
  readonly model: LinearModel;
  /** Every equation is Lipschitz on the last box. */
  smooth = false;
  private readonly preconditioner: Preconditioner;
  /** The rows of [M | b]. */
  private readonly mid: Float64Array[];
  private readonly radius: Float64Array[];
  private readonly comparison: Float64Array[];
  private readonly center: Float64Array;
  /** Every row of [M | b] is finite. */
  private finite = false;
  private rank = 0;

  constructor(system: IntervalSystem) {
    const { rows, columns } = system.pattern;
    const matrix = (count: number): Float64Array[] =>
      Array.from({ length: count }, () => new Float64Array(columns + 1));
    this.model = new LinearModel(system);
    this.preconditioner = new Preconditioner(this.model);
    this.mid = matrix(rows);
    this.radius = matrix(rows);
    this.comparison = matrix(columns);
    this.center = new Float64Array(columns);
  }

  /** Forms M and b for a box. */
  prepare(box: Intervals): void {
    const { model, preconditioner, mid, radius } = this;
    this.smooth = model.expand(box, centerOf(box, this.center));
    this.rank = preconditioner.factor(box);
    this.finite = true;
    for (let i = 0; i < mid.length; i++)
      this.finite &&= model.combine(preconditioner.rows[i], mid[i], radius[i]);
  }

  /** Shrinks a box without losing a root. False if it holds none. */
  narrow(box: Intervals): boolean {
    this.prepare(box);
    for (let i = 0; this.finite && i < this.mid.length; i++) if (!this.solveRow(i, box)) return false;
    return true;
  }

  /**
   * Whether the prepared box is proven to hold at most one root. That is so if M is an H-matrix: if elimination
   * on its comparison matrix, rounded down, meets only positive pivots.
   */
  isRegular(): boolean {
    const { comparison } = this;
    const n = comparison.length;
    if (!this.finite || this.rank < n || !this.loadComparison()) return false;
    for (let k = 0; k < n; k++) {
      const source = comparison[k];
      if (!(source[k] > 0)) return false;
      for (let i = k + 1; i < n; i++) {
        const row = comparison[i];
        const factor = up(-row[k] / source[k]);
        for (let j = k + 1; j < n; j++) row[j] = down(row[j] + down(factor * source[j]));
      }
    }
    return true;
  }

  /** Whether rounding outweighs the curvature across the prepared box, so that halving it would show no more. */
  isAtNoise(box: Intervals): boolean {
    const n = this.center.length;
    if (!this.smooth || !this.finite) return false;
    return this.radius.every((row) => {
      let curvature = 0;
      for (let j = 0; j < n; j++) curvature += row[j] * radius(box, j);
      return curvature <= row[n] / 16;
    });
  }

  /** The least |Mⱼⱼ| on the diagonal, and minus the greatest |Mᵢⱼ| off it. False if some Mⱼⱼ may be 0. */
  private loadComparison(): boolean {
    const { pivots } = this.preconditioner;
    for (let i = 0; i < pivots.length; i++) {
      const pivot = pivots[i];
      if (pivot === NO_PIVOT) continue;
      const [row, mid, radius] = [this.comparison[pivot], this.mid[i], this.radius[i]];
      for (let j = 0; j < this.center.length; j++) row[j] = -up(Math.abs(mid[j]) + radius[j]);
      row[pivot] = down(mid[pivot] - radius[pivot]);
      if (!(row[pivot] > 0)) return false;
    }
    return true;
  }

  /** Solves row i for its pivot. A row that has none must still be able to vanish. */
  private solveRow(i: number, box: Intervals): boolean {
    const { center } = this;
    const n = center.length;
    const pivot = this.preconditioner.pivots[i];
    const mid = this.mid[i];
    const radius = this.radius[i];
    let sum = radius[n];
    for (let j = 0; j < n; j++) {
      const reach = Math.max(box[2 * j + 1] - center[j], center[j] - box[2 * j]);
      if (j !== pivot) sum += (Math.abs(mid[j]) + radius[j]) * reach;
    }
    const spread = sumBound(sum, n);
    if (!(spread < Infinity)) return true;
    // Mᵢₚ·(xₚ − cₚ) must lie in [lo, hi].
    const lo = down(-mid[n] - spread);
    const hi = up(spread - mid[n]);
    if (pivot === NO_PIVOT) return lo <= 0 && hi >= 0;
    const least = down(mid[pivot] - radius[pivot]);
    const most = up(mid[pivot] + radius[pivot]);
    if (least > 0) {
      return this.intersect(box, pivot, down(lo / (lo < 0 ? least : most)), up(hi / (hi > 0 ? least : most)));
    }
    if (!(least < 0 && most > 0) || (lo <= 0 && hi >= 0)) return true;
    // A divisor of both signs leaves two rays.
    const left = up(lo > 0 ? lo / least : hi / most);
    const right = down(lo > 0 ? lo / most : hi / least);
    const missesLeft = box[2 * pivot] > addUp(center[pivot], left);
    const missesRight = box[2 * pivot + 1] < addDown(center[pivot], right);
    return this.intersect(box, pivot, missesLeft ? right : -Infinity, missesRight ? left : Infinity);
  }

  /** Requires xⱼ − cⱼ to lie in [lo, hi]. */
  private intersect(box: Intervals, j: number, lo: number, hi: number): boolean {
    const lower = addDown(this.center[j], lo);
    const upper = addUp(this.center[j], hi);
    if (lower > box[2 * j]) box[2 * j] = lower;
    if (upper < box[2 * j + 1]) box[2 * j + 1] = upper;
    return box[2 * j] <= box[2 * j + 1];
  }
}
