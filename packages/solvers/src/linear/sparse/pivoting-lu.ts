import type { SparsityPattern } from "@zeroset/autodiff";
import { findColumnScales } from "../row-scaling.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { Multifrontal } from "./multifrontal.js";
import { ScaledSystem } from "./scaled-system.js";

/** Sparse LU with threshold pivoting, and the scaling that it needs. */
export class PivotingLu {
  private readonly system: ScaledSystem;
  private readonly method: Multifrontal;
  /** Used once row scales alone have left too few pivots, as they do when unknowns differ widely in size. */
  private columnScales: Float64Array | undefined;

  constructor(pattern: SparsityPattern, tree: AssemblyTree) {
    this.system = new ScaledSystem(pattern);
    this.method = new Multifrontal(pattern, tree);
  }

  /** The count of numbers in the factors. */
  size(): number {
    return this.method.factors.size;
  }

  factor(entries: Float64Array): boolean {
    const { system, columnScales } = this;
    const { values, columnIndex } = system.matrix;
    values.set(entries);
    if (columnScales) {
      findColumnScales(system.matrix, entries, columnScales);
      for (let k = 0; k < values.length; k++) values[k] *= columnScales[columnIndex[k]];
    }
    if (!system.scaleRows()) return false;
    const outcome = this.method.factor(values, columnScales !== undefined);
    if (outcome !== "crowded") return outcome === "regular";
    this.columnScales = new Float64Array(system.matrix.columns);
    return this.factor(entries);
  }

  solve(b: Float64Array, tolerance: number): void {
    this.system.solve(this.method.factors, b, tolerance);
    this.columnScales?.forEach((scale, j) => (b[j] *= scale));
  }

  /** Numbers whose product is the determinant. */
  diagonal(): Float64Array {
    const { system, columnScales } = this;
    return this.method.factors
      .diagonal()
      .map((pivot, i) => pivot / system.rowScales[i] / (columnScales?.[i] ?? 1));
  }
}
