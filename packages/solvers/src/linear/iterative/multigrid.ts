import type { SparseMatrix } from "@zeroset/autodiff";
import { identityPermutation } from "../permutation.js";
import { assemblyTree } from "../sparse/assembly-tree.js";
import { StaticLu } from "../sparse/static-lu.js";
import { coarsen, type Coarsening } from "./coarsening.js";
import { IncompleteLu } from "./incomplete-lu.js";

/** The order at which elimination takes over. */
const COARSEST = 300;

/**
 * A V-cycle of algebraic multigrid, with an incomplete factorisation as its smoother. Where no coarse level
 * is found, it is the smoother alone.
 */
export class Multigrid {
  private readonly level: Coarsening | undefined;
  /** What solves on the coarse level, if anything does. */
  private below: Multigrid | undefined;
  private factors: StaticLu | undefined;
  private readonly coarseB: Float64Array;
  private readonly coarseX: Float64Array;

  /** `weights` scale the rows as they are summed into coarse ones. */
  constructor(
    private readonly matrix: SparseMatrix,
    private readonly smoother: IncompleteLu,
    private readonly weights: Float64Array,
  ) {
    const level = coarsen(matrix, smoother.diagonal, weights);
    this.level = level;
    this.coarseB = new Float64Array(level ? level.coarse.rows : 0);
    this.coarseX = this.coarseB.slice();
    if (level) this.prepareCoarse(level.coarse);
  }

  /** Writes an approximation to A⁻¹ b in x. */
  cycle(b: Float64Array, x: Float64Array): void {
    const { level, below, factors, coarseB, coarseX } = this;
    this.smoother.solve(b, x);
    if (!level || !(below || factors)) return;
    this.restrictResidual(b, x, level.prolongator);
    if (below) below.cycle(coarseB, coarseX);
    else if (factors) {
      coarseX.set(coarseB);
      factors.solve(coarseX, Infinity);
    }
    addImage(level.prolongator, coarseX, x);
    this.smoother.improve(b, x);
  }

  private prepareCoarse(a: SparseMatrix): void {
    const n = a.rows;
    if (n > COARSEST) {
      const smoother = new IncompleteLu(a);
      if (smoother.factor()) this.below = new Multigrid(a, smoother, new Float64Array(n).fill(1));
      return;
    }
    const tree = assemblyTree(a, { count: n, nodeOf: identityPermutation(n) }, Infinity, new Uint8Array(n));
    if (!tree) return;
    const factors = new StaticLu(a, tree);
    factors.entries().set(a.values.slice(0, a.rowStart[n]));
    if (factors.factor(false)) this.factors = factors;
  }

  /** coarseB = Pᵀ W (b − A x). */
  private restrictResidual(b: Float64Array, x: Float64Array, p: SparseMatrix): void {
    const { weights, coarseB } = this;
    const { rows, rowStart, columnIndex, values } = this.matrix;
    const { rowStart: start, columnIndex: aggregates, values: shares } = p;
    coarseB.fill(0);
    for (let i = 0; i < rows; i++) {
      let sum = b[i];
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) sum -= values[k] * x[columnIndex[k]];
      sum *= weights[i];
      for (let k = start[i], end = start[i + 1]; k < end; k++) coarseB[aggregates[k]] += shares[k] * sum;
    }
  }
}

/** x += P y. */
function addImage(
  { rows, rowStart, columnIndex, values }: SparseMatrix,
  y: Float64Array,
  x: Float64Array,
): void {
  for (let i = 0; i < rows; i++) {
    let sum = x[i];
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) sum += values[k] * y[columnIndex[k]];
    x[i] = sum;
  }
}
