import type { Cursor } from "../iteration/cursor.js";
import { createLu } from "../linear/lu.js";
import type { Lu } from "../linear/types.js";
import { BalancedLeastSquares } from "./balanced-least-squares.js";
import { sizesAt } from "./scales.js";

/** Solves with the Jacobian at the cursor: by LU if it is square, else by least squares. */
export class JacobianSolver {
  readonly isSquare: boolean;
  /** Whether `solve` can be called. Its factors may be those of an earlier point. */
  isReady = false;
  /** Whether `factor` has been called since the cursor last moved. */
  isCurrent = false;
  private factors: Lu | undefined = undefined;
  private leastSquares: BalancedLeastSquares | undefined = undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly typical: Float64Array,
  ) {
    this.isSquare = cursor.pattern.rows === cursor.pattern.columns;
  }

  /** For a square Jacobian. */
  get lu(): Lu {
    return (this.factors ??= createLu(this.cursor.pattern));
  }

  /** Returns false if J is square and singular. */
  factor(): boolean {
    if (this.isCurrent) return this.isReady;
    this.isCurrent = true;
    this.isReady = !this.isSquare || this.lu.factor(this.cursor.at.entries);
    return this.isReady;
  }

  /** out = factor · J⁻¹ b. With fewer equations than unknowns it is the shortest solution. */
  solve(factor: number, b: Float64Array, out: Float64Array): void {
    if (!this.isSquare) {
      this.solveRectangular(factor, b, out);
      return;
    }
    for (let i = 0; i < b.length; i++) out[i] = factor * b[i];
    this.lu.solve(out);
  }

  private solveRectangular(factor: number, b: Float64Array, out: Float64Array): void {
    const { pattern, at } = this.cursor;
    const leastSquares = (this.leastSquares ??= new BalancedLeastSquares(pattern));
    if (pattern.rows < pattern.columns) leastSquares.sizes.fill(1);
    else sizesAt(at.x, this.typical, leastSquares.sizes);
    leastSquares.solve(at.entries, b, 0, out);
    for (let j = 0; j < out.length; j++) out[j] *= factor;
  }
}
