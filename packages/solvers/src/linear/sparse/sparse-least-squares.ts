import type { SparsityPattern } from "@zeroset/autodiff";
import { multiply, multiplyTransposed, transposePattern } from "../sparse-matrix.js";
import type { LeastSquares } from "../types.js";
import { axpy, dot, fillGeneric, maxNorm, norm, powerOfTwoBelow } from "../vector.js";
import type { Nodes } from "./node-graph.js";
import { bestOrder } from "./ordering.js";
import { SparseLu } from "./sparse-lu.js";
import { weightedMatching } from "./weighted-matching.js";

/** The least shift δ, against ‖A‖, for a matrix of full rank: it only keeps the augmented matrix regular. */
const REGULAR_SHIFT = 1e-14;
/** The least for a matrix of deficient rank, where rounding errors of ε / δ² enter the null space. */
const DEFICIENT_SHIFT = 2e-7;
/** Solves that take out the bias of such a shift. Each multiplies it by δ² / (σ² + δ²). */
const UNBIASING_STEPS = 2;
/** A null vector takes a part of order 1 out of a generic vector. Rounding takes far less than this. */
const LOST_PART = 1e-4;

/**
 * Sparse least squares through the augmented system, with δ² the damping:
 *
 *     [ δI   A  ] [ s ]   [ b ]
 *     [ Aᵀ  −δI ] [ p ] = [ 0 ]
 *
 * Unlike AᵀA, it stays sparse when A has dense rows, and does not square the condition number.
 */
export class SparseLeastSquares implements LeastSquares {
  private readonly augmented: SparsityPattern;
  /** For each entry of Aᵀ, its index in A. */
  private readonly source: Int32Array;
  private readonly augmentedEntries: Float64Array;
  /** A and b, divided by `unit` so that the longest row or column of A has a norm near 1. */
  private readonly entries: Float64Array;
  private readonly b: Float64Array;
  private unit = 1;
  /** A vector of the augmented system, and its parts s and p. */
  private readonly work: Float64Array;
  private readonly upper: Float64Array;
  private readonly lower: Float64Array;
  private lu: SparseLu | undefined;
  /** The δ of the current factors, and whether there are any. */
  private shift = NaN;
  private factored = false;
  private fullRank: boolean | undefined;
  /** The damping of the last `solve`, as a share of δ². */
  private dampingShare = 0;

  constructor(private readonly pattern: SparsityPattern) {
    const { rows, columns, rowStart } = pattern;
    const transpose = transposePattern(pattern);
    this.source = transpose.source;
    this.augmented = augmentedPattern(pattern, transpose);
    this.augmentedEntries = new Float64Array(this.augmented.columnIndex.length);
    this.entries = new Float64Array(rowStart[rows]);
    this.b = new Float64Array(rows);
    this.work = new Float64Array(rows + columns);
    this.upper = this.work.subarray(0, rows);
    this.lower = this.work.subarray(rows);
  }

  prepare(entries: Float64Array, b: Float64Array): void {
    const { rows: order, rowStart } = this.augmented;
    this.writeAugmented(entries, 0);
    for (let i = 0; i < order; i++) this.work[i] = norm(this.augmentedEntries, rowStart[i], rowStart[i + 1]);
    const size = maxNorm(this.work);
    this.unit = Number.isFinite(size) ? powerOfTwoBelow(size) : NaN;
    for (let k = 0; k < this.entries.length; k++) this.entries[k] = entries[k] / this.unit;
    for (let i = 0; i < this.b.length; i++) this.b[i] = b[i] / this.unit;
    this.shift = NaN;
    this.fullRank = undefined;
  }

  solve(damping: number, p: Float64Array): void {
    const { upper, lower, b } = this;
    const wanted = Math.sqrt(damping) / this.unit;
    const deficient = wanted < DEFICIENT_SHIFT && !(this.fullRank ??= this.hasFullRank());
    this.factor(Math.max(wanted, deficient ? DEFICIENT_SHIFT : REGULAR_SHIFT));
    this.dampingShare = (wanted / this.shift) ** 2;
    p.fill(0);
    for (let step = 0; step <= (deficient ? UNBIASING_STEPS : 0); step++) {
      multiply(this.pattern, this.entries, p, upper);
      for (let i = 0; i < b.length; i++) upper[i] = b[i] - upper[i];
      lower.fill(0);
      this.solveAugmented();
      axpy(1, lower, p);
    }
  }

  inverseForm(p: Float64Array): number {
    // With (0, p) on the right, the solution is (A z, −δ z) for z = (AᵀA + δ²I)⁻¹ p, and the form is
    // ‖A z‖² + damping ‖z‖². Where δ is only a floor, this leaves out the noise in the null space.
    const { upper, lower, unit } = this;
    upper.fill(0);
    lower.set(p);
    this.solveAugmented();
    return (dot(upper, upper) + this.dampingShare * dot(lower, lower)) / unit / unit;
  }

  /** Whether a generic vector of the shorter side comes back from its image under A, or Aᵀ. */
  private hasFullRank(): boolean {
    const { pattern, entries, upper, lower } = this;
    const tall = upper.length >= lower.length;
    const short = tall ? lower : upper;
    const probe = new Float64Array(short.length);
    fillGeneric(probe);
    this.factor(REGULAR_SHIFT);
    short.fill(0);
    if (tall) multiply(pattern, entries, probe, upper);
    else multiplyTransposed(pattern, entries, probe, lower);
    this.solveAugmented();
    axpy(-1, probe, short);
    return norm(short) < LOST_PART;
  }

  private factor(shift: number): void {
    if (shift === this.shift) return;
    this.shift = shift;
    this.factored = false;
    if (Number.isNaN(shift)) return;
    this.lu ??= new SparseLu(
      this.augmented,
      bestOrder(this.augmented, matchedNodes(this.pattern, this.entries)),
    );
    this.writeAugmented(this.entries, shift);
    this.factored = this.lu.factor(this.augmentedEntries);
  }

  private solveAugmented(): void {
    if (this.factored) this.lu?.solve(this.work);
    else this.work.fill(NaN);
  }

  private writeAugmented(entries: Float64Array, shift: number): void {
    const { rows, columns, rowStart } = this.pattern;
    const { augmentedEntries: out, source } = this;
    let at = 0;
    for (let i = 0; i < rows; i++) {
      out[at++] = shift;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) out[at++] = entries[k];
    }
    for (let j = 0, k = 0; j < columns; j++) {
      const diagonal = this.augmented.rowStart[rows + j + 1] - 1;
      while (at < diagonal) out[at++] = entries[source[k++]];
      out[at++] = -shift;
    }
  }
}

function augmentedPattern(a: SparsityPattern, transpose: SparsityPattern): SparsityPattern {
  const order = a.rows + a.columns;
  const rowStart = new Int32Array(order + 1);
  const columnIndex = new Int32Array(order + 2 * a.rowStart[a.rows]);
  let at = 0;
  for (let i = 0; i < a.rows; i++) {
    columnIndex[at++] = i;
    for (let k = a.rowStart[i]; k < a.rowStart[i + 1]; k++) columnIndex[at++] = a.rows + a.columnIndex[k];
    rowStart[i + 1] = at;
  }
  for (let j = 0; j < a.columns; j++) {
    for (let k = transpose.rowStart[j]; k < transpose.rowStart[j + 1]; k++)
      columnIndex[at++] = transpose.columnIndex[k];
    columnIndex[at++] = a.rows + j;
    rowStart[a.rows + j + 1] = at;
  }
  return { rows: order, columns: order, rowStart, columnIndex };
}

/** Puts sᵢ and pⱼ in one node where aᵢⱼ is matched: the block [δ a; a −δ] is a sound pivot for any δ. */
function matchedNodes(pattern: SparsityPattern, entries: Float64Array): Nodes {
  const { rows, columns } = pattern;
  const { columnOfRow } = weightedMatching(pattern, entries);
  const node = new Int32Array(rows + columns);
  let count = columns;
  for (let i = 0; i < rows; i++) node[i] = columnOfRow[i] >= 0 ? columnOfRow[i] : count++;
  for (let j = 0; j < columns; j++) node[rows + j] = j;
  return { count, nodeOf: node };
}
