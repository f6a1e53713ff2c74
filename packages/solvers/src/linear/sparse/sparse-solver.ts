import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { Determinant } from "../determinant.js";
import { IterativeSolver } from "../iterative/iterative-solver.js";
import { permutationSign } from "../permutation.js";
import type { Lu } from "../types.js";
import { maxNorm } from "../vector.js";
import { AlignedMatrix } from "./aligned-matrix.js";
import { bestOrder, cheapOrder } from "./ordering.js";
import { SparseLu } from "./sparse-lu.js";

/**
 * Solves with a general sparse matrix: by elimination, or by multigrid where the factors would fill badly
 * and for as long as it converges. The analysis waits for the first entries, which show where pivots lie.
 */
export class SparseSolver implements Lu {
  private aligned: AlignedMatrix | undefined;
  private direct: SparseLu | undefined;
  private iterative: IterativeSolver | undefined;

  /** Only without `mayIterate` is there always a determinant. */
  constructor(
    private readonly pattern: SparsityPattern,
    private mayIterate: boolean,
  ) {}

  /** The count of numbers in the factors. */
  get size(): number {
    return this.direct?.size ?? 0;
  }

  get factorCost(): number {
    return this.direct?.factorCost ?? 0;
  }

  factor(entries: Float64Array): boolean {
    if (!(maxNorm(entries) < Infinity)) return false;
    if (this.direct?.hasDrifted) this.aligned = this.direct = undefined;
    const aligned = (this.aligned ??= new AlignedMatrix(this.pattern, entries));
    const { core } = aligned;
    const values = aligned.load(entries);
    checkpoint(20 * entries.length);
    if (this.iterative) this.iterative.refresh(values);
    else if (this.mayIterate) {
      const order = cheapOrder(core);
      if (order) this.direct = new SparseLu(core, order);
      else this.iterative = new IterativeSolver(core, values);
    }
    return this.iterative !== undefined || this.eliminate(core, values);
  }

  solve(b: Float64Array, tolerance?: number): void {
    const { aligned, iterative } = this;
    if (!aligned) return;
    aligned.reduce(b);
    if (iterative?.solve(b, tolerance)) return;
    if (iterative && !this.eliminate(aligned.core, iterative.entries.slice())) b.fill(NaN);
    else this.direct?.solve(b, tolerance);
  }

  determinant(): Determinant {
    const determinant = this.direct?.determinant() ?? new Determinant();
    if (this.aligned) determinant.multiply(permutationSign(this.aligned.rowOf));
    return determinant;
  }

  private eliminate(core: SparsityPattern, values: Float64Array): boolean {
    this.mayIterate = false;
    this.iterative = undefined;
    return (this.direct ??= new SparseLu(core, bestOrder(core))).factor(values);
  }
}
