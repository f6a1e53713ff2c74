import { addDown, addUp, type IntervalSystem, type Intervals } from "@zeroset/autodiff";
import { createLu } from "../linear/lu.js";
import type { Lu } from "../linear/types.js";
import { centerOf, clamp, holds, hull, inflate, magnitude, pointBox, radius } from "./boxes.js";
import { LinearModel, createCombination, sumBound, type Combination } from "./linear-model.js";

const MAX_INFLATIONS = 8;

/** A box that holds exactly one root, and the best point of it. */
export interface RootEnclosure {
  readonly x: Float64Array;
  readonly box: Intervals;
}

/** Proves that a square system has exactly one root in a tight box. */
export class Krawczyk {
  readonly model: LinearModel;
  private readonly lu: Lu;
  /** The rows of Y, an approximate inverse of the Jacobian. */
  private readonly inverse: Float64Array[];
  private readonly row: Combination;

  constructor(private readonly system: IntervalSystem) {
    const n = system.pattern.columns;
    this.model = new LinearModel(system);
    this.lu = createLu(system.pattern);
    this.inverse = Array.from({ length: n }, () => new Float64Array(n));
    this.row = createCombination(n);
  }

  /** Moves x by Newton's method until its residuals are rounding noise. False if it does not get there. */
  polish(x: Float64Array, maxSteps: number): boolean {
    const { model } = this;
    for (let count = 0; count < maxSteps && this.factorAt(x); count++) {
      if (model.isAtRoot()) return true;
      const step = this.solve(model.valueMid);
      for (let j = 0; j < x.length; j++) x[j] -= step[j];
      if (!x.every(Number.isFinite)) return false;
    }
    return false;
  }

  /** J⁻¹b, with the Jacobian of the last point polished or proven. */
  solve(b: Float64Array): Float64Array {
    const solution = b.slice();
    this.lu.solve(solution);
    return solution;
  }

  /**
   * Krawczyk's test with Rump's inflation: if K(X) = x − Y·F(x) + (I − Y·J(X))(X − x) lies in the interior
   * of X, then X holds exactly one root, and it is in K(X).
   */
  prove(x: Float64Array): RootEnclosure | undefined {
    if (!this.factorAt(x)) return undefined;
    this.invert();
    const point = pointBox(x);
    let image = this.image(point, x);
    for (let count = 0; image && count < MAX_INFLATIONS; count++) {
      const reached = hull(image, point);
      const box = inflate(
        reached,
        (j) => radius(reached, j) / 4 + 2 * Number.EPSILON * magnitude(reached, j) + 2 ** -1020,
      );
      image = box.every(Number.isFinite) ? this.image(box, x) : undefined;
      if (image?.every((end, k) => (k % 2 === 0 ? end > box[k] : end < box[k]))) return this.tighten(image);
    }
    return undefined;
  }

  private factorAt(x: Float64Array): boolean {
    return this.model.expandAt(x) && this.lu.factor(this.model.slopeMid);
  }

  private invert(): void {
    const { inverse } = this;
    const column = new Float64Array(inverse.length);
    for (let j = 0; j < column.length; j++) {
      column.fill(0)[j] = 1;
      this.lu.solve(column);
      for (let i = 0; i < column.length; i++) inverse[i][j] = column[i];
    }
  }

  /** K(box), unless the system is not Lipschitz there. */
  private image(box: Intervals, x: Float64Array): Intervals | undefined {
    const { model, row } = this;
    const { mid, radius } = row;
    const n = x.length;
    if (!model.expand(box, x)) return undefined;
    const reach = x.map((center, j) => Math.max(addUp(box[2 * j + 1], -center), addUp(center, -box[2 * j])));
    const image = new Float64Array(2 * n);
    for (let i = 0; i < n; i++) {
      if (!model.combine(this.inverse[i], row)) return undefined;
      let sum = radius[n];
      for (let j = 0; j < n; j++) sum += (Math.abs(mid[j] - (i === j ? 1 : 0)) + radius[j]) * reach[j];
      const spread = sumBound(sum, n);
      image[2 * i] = addDown(x[i], addDown(-mid[n], -spread));
      image[2 * i + 1] = addUp(x[i], addUp(-mid[n], spread));
    }
    return image;
  }

  /** Shrinks a box around its one root: to a point, if a short number in it is exactly that root. */
  private tighten(box: Intervals): RootEnclosure {
    const { system } = this;
    const center = centerOf(box);
    system.narrow(box);
    const x = center.map((value, j) => (holds(box, j, 0) ? 0 : clamp(box, j, value)));
    const short = x.map((value, j) => clamp(box, j, Math.fround(value)));
    system.evaluate(pointBox(short));
    const isExact = system.values.every((end) => end === 0);
    return isExact ? { x: short, box: pointBox(short) } : { x, box };
  }
}
