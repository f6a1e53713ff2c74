import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { looksDense } from "../linear/density.js";
import { eigenvalues } from "../linear/eigenvalues.js";
import { createLu } from "../linear/lu.js";
import type { Lu } from "../linear/types.js";
import { axpy, fillGeneric, maxNorm, norm, scale } from "../linear/vector.js";
import type { FixedPointMap } from "../model/fixed-point-map.js";

/** Up to this order, the spectral radius comes from all the eigenvalues, and a full G′ is factored. */
const DENSE_ORDER = 200;
const POWER_STEPS = 400;
/** The most terms of the series for (I − G′)⁻¹v, and the share of v at which a term ends it. */
const SERIES_TERMS = 5000;
const LAST_TERM = 1e-6;

/** I − G′ in sparse form, with the place of each entry of the kernels' Jacobian and of each diagonal entry. */
interface Factored {
  readonly lu: Lu;
  readonly entries: Float64Array;
  readonly slopes: Float64Array;
  readonly places: Int32Array;
  readonly diagonal: Int32Array;
}

/** The Jacobian G′ of a map at a point. */
export class Linearization {
  private readonly x: Float64Array;
  private readonly rows: Float64Array;
  /** Absent where G′ is too full to store. */
  private readonly factored: Factored | undefined;
  private regular = true;

  constructor(
    private readonly map: FixedPointMap,
    x: Float64Array,
  ) {
    const n = x.length;
    this.x = x.slice();
    this.rows = new Float64Array(n);
    const isFull = n > DENSE_ORDER && looksDense(n, (j) => this.column(j));
    this.factored = isFull ? undefined : prepare(map.kernels.pattern, map.targets);
  }

  moveTo(x: Float64Array): void {
    this.x.set(x);
    if (!this.factored) return;
    const { lu, entries, slopes, places, diagonal } = this.factored;
    this.map.kernels.jacobian(x, slopes);
    entries.fill(0);
    for (const place of diagonal) entries[place] = 1;
    for (let k = 0; k < slopes.length; k++) entries[places[k]] -= slopes[k];
    this.regular = lu.factor(entries);
  }

  /** v ← G′v. */
  multiply(v: Float64Array): void {
    const { rows } = this;
    const { kernels, targets } = this.map;
    kernels.jvp(this.x, v, rows);
    checkpoint(Infinity);
    for (let i = 0; i < rows.length; i++) v[targets[i]] = rows[i];
  }

  /** v ← (I − G′)⁻¹v, or infinity where there is no such vector. */
  solve(v: Float64Array): void {
    const { rows, factored } = this;
    if (!factored) this.sumSeries(v);
    else if (!this.regular) v.fill(Infinity);
    else {
      for (let i = 0; i < rows.length; i++) rows[i] = v[this.map.targets[i]];
      factored.lu.solve(rows);
      v.set(rows);
    }
  }

  /** The largest |λ| of G′. For a large system, the mean growth of a vector under G′ (Gelfand's formula). */
  spectralRadius(): number {
    const n = this.x.length;
    if (n <= DENSE_ORDER) {
      const transposed = new Float64Array(n * n);
      for (let j = 0; j < n; j++) transposed.set(this.column(j), j * n);
      if (!(maxNorm(transposed) < Infinity)) return NaN;
      const { real, imaginary } = eigenvalues(transposed, n);
      return maxNorm(real.map((part, k) => Math.hypot(part, imaginary[k])));
    }
    const v = new Float64Array(n);
    fillGeneric(v);
    let logGrowth = 0;
    for (let step = 0; step < 2 * POWER_STEPS; step++) {
      this.multiply(v);
      const growth = norm(v);
      if (growth === 0) return 0;
      scale(1 / growth, v);
      if (step >= POWER_STEPS) logGrowth += Math.log(growth);
    }
    return Math.exp(logGrowth / POWER_STEPS);
  }

  private column(j: number): Float64Array {
    const column = new Float64Array(this.x.length);
    column[j] = 1;
    this.multiply(column);
    return column;
  }

  /** v + G′v + G′²v + …, which converges wherever plain iteration does. */
  private sumSeries(v: Float64Array): void {
    const term = v.slice();
    const small = LAST_TERM * maxNorm(v);
    for (let count = 0; count < SERIES_TERMS && maxNorm(term) < Infinity; count++) {
      if (maxNorm(term) <= small) return;
      this.multiply(term);
      axpy(1, term, v);
    }
    v.fill(Infinity);
  }
}

/** Adds to each row of the pattern the unknown that the row defines. */
function prepare(pattern: SparsityPattern, targets: Int32Array): Factored {
  const n = targets.length;
  const rowStart = new Int32Array(n + 1);
  const columns = new Int32Array(pattern.columnIndex.length + n);
  const places = new Int32Array(pattern.columnIndex.length);
  const diagonal = new Int32Array(n);
  let size = 0;
  for (let i = 0; i < n; i++) {
    let at = pattern.rowStart[i];
    const end = pattern.rowStart[i + 1];
    for (; at < end && pattern.columnIndex[at] < targets[i]; at++)
      columns[(places[at] = size++)] = pattern.columnIndex[at];
    columns[(diagonal[i] = size++)] = targets[i];
    if (at < end && pattern.columnIndex[at] === targets[i]) places[at++] = diagonal[i];
    for (; at < end; at++) columns[(places[at] = size++)] = pattern.columnIndex[at];
    rowStart[i + 1] = size;
  }
  const lu = createLu({ rows: n, columns: n, rowStart, columnIndex: columns.slice(0, size) });
  return { lu, entries: new Float64Array(size), slopes: new Float64Array(places.length), places, diagonal };
}
