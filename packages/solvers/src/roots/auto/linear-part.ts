import { linearRows, type SparsityPattern } from "@zeroset/autodiff";
import { linearTerms, type Evaluation } from "../../iteration/evaluation.js";
import { createLeastSquares } from "../../linear/least-squares.js";
import { multiply, multiplyTransposed } from "../../linear/sparse-matrix.js";
import { axpy, maxNorm } from "../../linear/vector.js";
import type { Attempts, Outcomes } from "./attempts.js";
import { isText } from "./blocks.js";

/**
 * The search goes on if the misfit is below this share of b, or its square of the terms: it may be rounding error.
 * Among more equations than unknowns it may be that of typed constants, which `giveUp` says at the best point.
 */
const LEAST_MISFIT = 1e-6;
const LEAST_MISFIT_OF_MORE = 1e-3;
/** Aᵀr counts as zero below this share of r. A regular A would need a condition beyond its reciprocal. */
const ORTHOGONAL = 1e-11;
/** The least-squares solves, each on the residual of the last. */
const PASSES = 3;

/** The linear rows as A δ = b for a step δ from a point, with each row and then each column scaled to unit size. */
function linearSystem(
  pattern: SparsityPattern,
  at: Evaluation,
  isLinear: Uint8Array,
): { a: Float64Array; b: Float64Array; terms: number } {
  const { rows, columns, rowStart, columnIndex } = pattern;
  const a = new Float64Array(at.entries.length);
  const b = new Float64Array(rows);
  const peaks = new Float64Array(columns);
  let terms = 0;
  for (let i = 0; i < rows; i++) {
    if (isLinear[i] === 0) continue;
    const size = maxNorm(at.entries, rowStart[i], rowStart[i + 1]) || 1;
    b[i] = -at.f[i] / size;
    terms = Math.max(terms, linearTerms(pattern, at.entries, i, at.x) / size);
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      a[k] = at.entries[k] / size;
      peaks[columnIndex[k]] = Math.max(peaks[columnIndex[k]], Math.abs(a[k]));
    }
  }
  return { a: a.map((entry, k) => entry / peaks[columnIndex[k]] || 0), b, terms };
}

/**
 * Ends the search if the linear equations alone have no solution. By Fredholm's alternative that is so if their
 * least-squares residual r is not zero, while Aᵀr is.
 */
export function* refuteLinearPart({ run, intent, context }: Attempts): Outcomes {
  const { problem, iterate } = run;
  const { pattern } = problem;
  const isLinear = isText(problem) ? linearRows(problem) : undefined;
  if (!isLinear?.includes(1) || !iterate.jumpTo(intent.start)) return;
  const { a, b, terms } = linearSystem(pattern, iterate.at, isLinear);
  if (maxNorm(b) === 0) return;
  const { tolerance = 0 } = context.options;
  const share = Math.max(pattern.rows > pattern.columns ? LEAST_MISFIT_OF_MORE : LEAST_MISFIT, tolerance);
  const leastSquares = createLeastSquares(pattern);
  const [r, image, delta] = [b.slice(), b.slice(), intent.start.slice()];
  for (let pass = 0; pass < PASSES; pass++) {
    leastSquares.prepare(a, r);
    leastSquares.solve(0, delta);
    multiply(pattern, a, delta, image);
    axpy(-1, image, r);
    multiplyTransposed(pattern, a, r, delta);
    if (!(maxNorm(r) > share * Math.max(maxNorm(b), share * terms))) return;
    if (!(maxNorm(delta) <= ORTHOGONAL * maxNorm(r))) continue;
    yield { status: "stalled", reason: "inconsistent-linear" };
    return;
  }
}
