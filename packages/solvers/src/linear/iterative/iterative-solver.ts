import type { SparseMatrix } from "@zeroset/autodiff";
import { createCompiled } from "../compiled/compiled.js";
import { maxNorm } from "../vector.js";
import { directionRoom } from "./gmres.js";
import { MultigridSolver } from "./multigrid-solver.js";

/** Solves by multigrid. It keeps the coarse levels while they serve, and builds them anew when they do not. */
export class IterativeSolver {
  private solver: MultigridSolver | undefined;
  /** Whether the coarse levels are those of the present entries. */
  private isCurrent = false;

  /** It reads the matrix in place. */
  constructor(private readonly matrix: SparseMatrix) {}

  /** Takes in the matrix's new entries. */
  refresh(): void {
    this.isCurrent = false;
    this.solver?.entries().set(this.matrix.values);
    if (!this.solver?.refresh()) this.solver = undefined;
  }

  /** Overwrites b with A⁻¹ b. Returns false, and leaves b, if the iteration does not converge. */
  solve(b: Float64Array, tolerance = 0): boolean {
    if (!(maxNorm(b) < Infinity)) {
      b.fill(NaN);
      return true;
    }
    if ((this.solver ?? this.build()).solve(b, tolerance)) return true;
    return !this.isCurrent && this.build().solve(b, tolerance);
  }

  private build(): MultigridSolver {
    const { matrix } = this;
    const size = 12 * matrix.values.length + 16 * matrix.rows + directionRoom(matrix.rows);
    this.solver = createCompiled("MultigridSolver", MultigridSolver, size, matrix);
    this.isCurrent = true;
    return this.solver;
  }
}
