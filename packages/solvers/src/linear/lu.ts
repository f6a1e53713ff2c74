import type { SparsityPattern } from "@zeroset/autodiff";
import { BlockedLu } from "./dense/blocked-lu.js";
import { SmallLu } from "./dense/small-lu.js";
import { TinyLu } from "./dense/tiny-lu.js";
import { BandLu } from "./sparse/band-lu.js";
import { findBand, type Band } from "./sparse/band.js";
import { SparseSolver } from "./sparse/sparse-solver.js";
import { TridiagonalLu } from "./sparse/tridiagonal-lu.js";
import type { Lu, SquareSolver } from "./types.js";

/** The largest order for plain loops. */
const SMALL_ORDER = 24;
/** The largest order at which a dense factorisation is about as quick as a sparse analysis. */
const DENSE_ORDER = 100;
/** The share of nonzero entries from which the factors are likely to be full. */
const DENSE_SHARE = 0.25;
/** The most multiplications in one step of band LU. Wider bands do better in matrix products. */
const BAND_WORK = 600;
/** The most numbers that a band may store for each entry of the matrix. */
const BAND_FILL = 12;

/** The solver that suits a square pattern. */
export function createSquareSolver(pattern: SparsityPattern): SquareSolver {
  return specialLu(pattern) ?? new SparseSolver(pattern, true);
}

/** The LU factorisation that suits a square pattern. */
export function createLu(pattern: SparsityPattern): Lu {
  return specialLu(pattern) ?? new SparseSolver(pattern, false);
}

/** For a matrix that is small, banded or dense. */
function specialLu(pattern: SparsityPattern): Lu | undefined {
  const n = pattern.rows;
  if (n >= 1 && n <= 3) return new TinyLu(pattern);
  if (n <= SMALL_ORDER) return new SmallLu(pattern);
  const band = findBand(pattern, Math.min(BAND_WORK, (BAND_FILL * pattern.rowStart[n]) / n));
  if (band && band.lower <= 1 && band.upper <= 1) return new TridiagonalLu(pattern, band.order);
  if (band && isNarrow(band, pattern)) return new BandLu(pattern, band);
  if (n <= DENSE_ORDER || pattern.rowStart[n] >= DENSE_SHARE * n * n) return new BlockedLu(pattern);
  return undefined;
}

function isNarrow({ lower, width }: Band, { rows, rowStart }: SparsityPattern): boolean {
  return (
    lower < width && (lower + 1) * width <= BAND_WORK && rows * (lower + width) <= BAND_FILL * rowStart[rows]
  );
}
