import type { SparsityPattern } from "@zeroset/autodiff";
import { createSquareSolver } from "../linear/lu.js";
import type { SquareSolver } from "../linear/types.js";
import { BalancedLeastSquares } from "./balanced-least-squares.js";
import type { Evaluation } from "./evaluation.js";
import type { Scale } from "./scale.js";

/** Solves with the Jacobian of an iterate: by its factors if it is square, else by least squares. */
export class JacobianFactors {
  readonly isSquare: boolean;
  /** Whether `solve` can be called. The factors may be those of an earlier point. */
  exist = false;
  /** Whether `factor` has been called since the iterate last moved. */
  areCurrent = false;
  private square: SquareSolver | undefined = undefined;
  private leastSquares: BalancedLeastSquares | undefined = undefined;

  constructor(
    private readonly pattern: SparsityPattern,
    private readonly scale: Scale,
  ) {
    this.isSquare = pattern.rows === pattern.columns;
  }

  /** About how many solves take as long as one factorisation: 0 if the solves iterate, and NaN before the first. */
  get cost(): number {
    return this.square?.factorCost ?? NaN;
  }

  /** After a step the factors are still a guide to J; after a jump they are not. */
  outdate(isJump: boolean): void {
    this.areCurrent = false;
    if (isJump) this.exist = false;
  }

  /** Returns false if J is square and singular. */
  factor({ entries }: Evaluation): boolean {
    if (this.areCurrent) return this.exist;
    // An interruption leaves no factors.
    this.exist = false;
    this.exist = !this.isSquare || (this.square ??= createSquareSolver(this.pattern)).factor(entries);
    this.areCurrent = true;
    return this.exist;
  }

  /** out = factor · J⁻¹ b. With fewer equations than unknowns it is the shortest solution. */
  solve(at: Evaluation, factor: number, b: Float64Array, out: Float64Array, tolerance?: number): void {
    const { square } = this;
    if (square === undefined) {
      this.solveRectangular(at, factor, b, out);
      return;
    }
    for (let i = 0; i < b.length; i++) out[i] = factor * b[i];
    square.solve(out, tolerance);
  }

  private solveRectangular(at: Evaluation, factor: number, b: Float64Array, out: Float64Array): void {
    const { pattern } = this;
    const leastSquares = (this.leastSquares ??= new BalancedLeastSquares(pattern));
    if (pattern.rows < pattern.columns) leastSquares.sizes.fill(1);
    else this.scale.sizesAt(at.x, leastSquares.sizes);
    leastSquares.solve(at.entries, b, 0, out);
    for (let j = 0; j < out.length; j++) out[j] *= factor;
  }
}
