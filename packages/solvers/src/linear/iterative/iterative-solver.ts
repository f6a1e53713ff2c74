import type { SparseMatrix, SparsityPattern } from "@zeroset/autodiff";
import { createCompiled } from "../compiled/compiled.js";
import { maxNorm } from "../vector.js";
import { directionRoom } from "./gmres.js";
import { MultigridSolver } from "./multigrid-solver.js";

/** Solves by multigrid. It keeps the coarse levels while they serve, and builds them anew when they do not. */
export class IterativeSolver {
  private solver: MultigridSolver;
  /** Whether the coarse levels are those of the present entries. */
  private isCurrent = true;

  constructor(
    private readonly pattern: SparsityPattern,
    entries: Float64Array,
  ) {
    this.solver = this.build(entries);
  }

  /** Its copy of the matrix, good until it is next used. */
  get entries(): Float64Array {
    return this.solver.entries();
  }

  /** Takes in new entries. */
  refresh(entries: Float64Array): void {
    this.isCurrent = false;
    this.entries.set(entries);
    if (!this.solver.refresh()) this.solver = this.build(entries);
  }

  /** Overwrites b with A⁻¹ b. Returns false, and leaves b, if the iteration does not converge. */
  solve(b: Float64Array, tolerance = 0): boolean {
    if (!(maxNorm(b) < Infinity)) {
      b.fill(NaN);
      return true;
    }
    if (this.solver.solve(b, tolerance)) return true;
    return !this.isCurrent && (this.solver = this.build(this.entries.slice())).solve(b, tolerance);
  }

  private build(values: Float64Array): MultigridSolver {
    const matrix: SparseMatrix = { ...this.pattern, values };
    const size = 12 * values.length + 16 * matrix.rows + directionRoom(matrix.rows);
    const solver = createCompiled("MultigridSolver", MultigridSolver, size, matrix);
    this.isCurrent = true;
    return solver;
  }
}
