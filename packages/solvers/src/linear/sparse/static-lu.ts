import type { SparsityPattern } from "@zeroset/autodiff";
import { createCompiled } from "../compiled/compiled.js";
import type { Real } from "../types.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { ScaledSystem } from "./scaled-system.js";
import { StaticFactors } from "./static-factors.js";

/** The backward error that refinement must reach, or pivots on the diagonal were not good enough. */
const SOUND = 1e-10;
/** A tolerance that the bounded growth of pivots on the diagonal cannot spoil, so that the residual need not be checked. */
const LOOSE = 1e-6;

export function createStaticLu(pattern: SparsityPattern, tree: AssemblyTree): StaticLu {
  const size = 1.2 * tree.factorSize + tree.indexSize + 4 * pattern.columnIndex.length + 12 * pattern.rows;
  return createCompiled("StaticLu", StaticLu, size, pattern, tree);
}

/** Solves with `StaticFactors`, and tells when they are not good enough. */
export class StaticLu {
  private readonly system: ScaledSystem;
  private readonly factors: StaticFactors;

  constructor(pattern: SparsityPattern, tree: AssemblyTree) {
    this.system = new ScaledSystem(pattern);
    this.factors = new StaticFactors(pattern, tree);
  }

  /** The place for the entries, to be written before each `factor`. */
  entries(): Float64Array {
    return this.system.matrix.values;
  }

  /** The count of numbers in the factors. */
  size(): number {
    return this.factors.size();
  }

  /** Returns false if a pivot is unsound. If it `mustBeDefinite`, the matrix is taken to be symmetric. */
  factor(mustBeDefinite: boolean): boolean {
    const { system } = this;
    if (!system.scaleRows()) return false;
    return this.factors.factor(system.matrix.values, mustBeDefinite ? system.rowScales : undefined);
  }

  /** Overwrites b with A⁻¹ b. If that is unsound it returns false, and gives back b and the `entries`. */
  solve(b: Float64Array, tolerance: Real): boolean {
    const { system } = this;
    const error = system.solve<StaticFactors>(this.factors, b, tolerance >= LOOSE ? Infinity : tolerance);
    if (!(error > Math.max(tolerance, SOUND))) return true;
    for (let i = 0; i < b.length; i++) b[i] = system.target[i] / system.rowScales[i];
    system.multiplyRows(true);
    return false;
  }

  /** Numbers whose product is the determinant. */
  diagonal(): Float64Array {
    const diagonal = this.factors.diagonal();
    for (let i = 0; i < diagonal.length; i++) diagonal[i] /= this.system.rowScales[i];
    return diagonal;
  }
}
