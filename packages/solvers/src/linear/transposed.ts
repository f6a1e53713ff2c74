import type { SparsityPattern } from "@zeroset/autodiff";
import { createSquareSolver } from "./lu.js";
import { transposePattern } from "./sparse-matrix.js";
import type { SquareSolver } from "./types.js";

/** Solves with Aᵀ, as adjoints need. Its `factor` takes the entries of A. */
export function createTransposedSolver(pattern: SparsityPattern): SquareSolver {
  const transpose = transposePattern(pattern);
  const solver = createSquareSolver(transpose);
  return {
    factor: (entries) => solver.factor(entries.map((_, k) => entries[transpose.source[k]])),
    solve: solver.solve.bind(solver),
    get factorCost() {
      return solver.factorCost;
    },
  };
}
