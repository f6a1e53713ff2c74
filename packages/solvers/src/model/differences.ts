import { isBlocked, moveWithin, type Box } from "./box.js";
import type { Residuals } from "./problem.js";
import { maxNorm } from "../linear/vector.js";
import { irregular } from "./irregular.js";

const ROOT_EPSILON = 2 ** -26;
/** Relative spacings for measuring noise. A wider one serves where a narrower one shows no change in F. */
const SPACINGS = [1e-11, 1e-8, 1e-5, 1e-3, 0.03];
/** Where the samples lie, in spacings. Were they even, the roundings of a term such as 1 + x would often fall in line. */
const NODES = [1, 2.0902, 2.9443, 4.1231, 4.8995, 6.0623, 6.9282, 8];
const SAMPLES = 8;
/** An unknown below this may be a small quantity, or a large one near zero. */
const SMALL = 1e-3;
/** A relative spacing at which a small unknown, down to 1e-9, passes from one rounding of 1 + x to the next. */
const SMALL_SPACING = 1e-7;
/** Absolute spacings, at which a small unknown moves any constant of order 1 that it is added to. */
const WIDE_SPACINGS = [1e-11, -1.3e-11, 1.7e-9, -2.3e-9];
/** The two steps in proportion to a small unknown, in units of √ε, and the share by which their slopes must agree. */
const NEAR_STEP = 4;
const FAR_STEP = 11;
const AGREEMENT = 1e-5;
/** The relative distance at which |F| stands in for the size of its terms. */
const NEARBY = 0.3;
/** Hidden noise lies between these shares of the change in F, and swings both ways by that share of its size. */
const LEAST_SHARE = 1e-12;
const MOST_SHARE = 1e-3;
const SWING = 0.1;
/** A difference spans a jump if F changes this many times as much on one side of x, and in one half of that side. */
const LOPSIDED = 1e3;
/** The relative step of the fourth-order difference, near ε^(1/5), where rounding and truncation balance. */
const WIDE_STEP = 2 ** -11;

/** The fourth differences of one row of the samples, in units of the noise that would cause them. */
function fourthDifferences(samples: readonly Float64Array[], row: number): number[] {
  let s = samples.map((f) => f[row]);
  for (let order = 1; order <= 4; order++)
    s = s.slice(1).map((next, k) => (order * (next - s[k])) / (NODES[k + order] - NODES[k]));
  return s.map((difference) => difference / 3);
}

/** 1 if the first change dwarfs the second, −1 if the second does the first, else 0. */
function dominance(a: number, b: number): number {
  return Number(Math.abs(a) > LOPSIDED * Math.abs(b)) - Number(Math.abs(b) > LOPSIDED * Math.abs(a));
}

/** What can be learnt about F from its values alone, all taken inside the box. */
export class Differences {
  private readonly point: Float64Array;
  private readonly direction: Float64Array;
  private readonly samples: Float64Array[];
  /** The slopes in one column, by steps of three lengths. */
  private readonly columns: Float64Array[];

  constructor(
    private readonly problem: Residuals,
    private readonly box: Box | undefined,
  ) {
    const { rows, columns } = problem.pattern;
    this.point = new Float64Array(columns);
    this.direction = new Float64Array(columns);
    this.samples = Array.from({ length: SAMPLES }, () => new Float64Array(rows));
    this.columns = Array.from({ length: 3 }, () => new Float64Array(rows));
  }

  /** A dense Jacobian by differences, given f = F(x). */
  jacobian(x: Float64Array, f: Float64Array, entries: Float64Array): void {
    const [slopes, near, far] = this.columns;
    if (!(maxNorm(f) < Infinity)) {
      entries.fill(0);
      return;
    }
    let hidden: Float64Array | undefined;
    this.point.set(x);
    for (let j = 0; j < x.length; j++) {
      const size = Math.abs(x[j]);
      this.column(f, j, ROOT_EPSILON * Math.max(size, 1), slopes);
      // A step in proportion to a small x is believed where a longer one gives the same slope, unless both
      // are too short to move a constant.
      if (size > 0 && size < SMALL) {
        const step = NEAR_STEP * ROOT_EPSILON * size;
        this.column(f, j, step, near);
        this.column(f, j, FAR_STEP * ROOT_EPSILON * size, far);
        for (let i = 0; i < f.length; i++) {
          const slack = AGREEMENT * Math.abs(near[i]);
          if (!(Math.abs(near[i] - far[i]) < slack)) continue;
          const gap = Math.abs(near[i] - slopes[i]);
          if (gap < slack || gap * step > (hidden ??= this.hiddenNoise(x))[i]) slopes[i] = near[i];
        }
      }
      for (let i = 0; i < f.length; i++) entries[i * x.length + j] = slopes[i];
    }
  }

  /** As `jacobian`, to 12 digits in place of 8, where F is smooth over a thousandth of x: Richardson's extrapolation. */
  wideJacobian(x: Float64Array, f: Float64Array, entries: Float64Array): void {
    const [, near, far] = this.columns;
    this.point.set(x);
    for (let j = 0; j < x.length; j++) {
      const step = WIDE_STEP * (Math.abs(x[j]) || 1);
      this.column(f, j, step, near);
      this.column(f, j, 2 * step, far);
      for (let i = 0; i < f.length; i++) entries[i * x.length + j] = (4 * near[i] - far[i]) / 3;
    }
  }

  /**
   * A stand-in for the size of each equation's terms: |fᵢ| some way from x, on the side where it is less. So
   * it is nothing on a plateau, which in code cannot be told from the tail of an asymptote.
   */
  nearbySizes(x: Float64Array, out: Float64Array): void {
    const { box, direction } = this;
    const [f] = this.samples;
    out.fill(Infinity);
    for (const length of [NEARBY, -NEARBY]) {
      for (let j = 0; j < x.length; j++) {
        direction[j] = length * irregular(j) * (Math.abs(x[j]) > SMALL ? x[j] : 1);
        if (isBlocked(box, x, j, direction[j])) direction[j] *= -1;
      }
      this.sample(x, 1, f);
      for (let i = 0; i < f.length; i++) if (Math.abs(f[i]) < out[i]) out[i] = Math.abs(f[i]);
    }
  }

  /**
   * The rounding noise of each residual, from fourth differences along a line, in which a smooth function
   * leaves nothing else (Moré and Wild, Estimating computational noise). The quieter side of x counts, so
   * that a jump at x is not taken for noise.
   */
  noise(x: Float64Array, out: Float64Array): void {
    for (let j = 0; j < x.length; j++) this.direction[j] = irregular(j) * x[j];
    out.fill(0);
    for (const spacing of SPACINGS) {
      this.quieterSide(x, spacing).forEach((size, i) => (out[i] ||= size));
      if (!out.includes(0)) break;
    }
    for (let j = 0; j < x.length; j++) if (Math.abs(x[j]) >= SMALL) this.direction[j] = 0;
    const ofSmall = maxNorm(this.direction) > 0 ? this.quieterSide(x, SMALL_SPACING) : out;
    const hidden = this.hiddenNoise(x);
    for (let i = 0; i < out.length; i++) out[i] = Math.max(out[i], ofSmall[i], hidden[i], Number.MIN_VALUE);
  }

  /** A side outside the domain gives NaN, and says nothing. */
  private quieterSide(x: Float64Array, spacing: number): Float64Array {
    const behind = this.roughness(x, -spacing);
    return this.roughness(x, spacing).map(
      (size, i) => (size < behind[i] || Number.isNaN(behind[i]) ? size : behind[i]) || 0,
    );
  }

  /**
   * The noise of terms such as eˣ − 1 at a tiny x, which stand still under any move in proportion to x.
   * Over a wider line it shows as fourth differences that change sign, and are far below the change in F
   * yet far above its last digit. Leaves `point` at x.
   */
  private hiddenNoise(x: Float64Array): Float64Array {
    const { samples, direction } = this;
    const noise = new Float64Array(samples[0].length);
    for (let j = 0; j < x.length; j++) direction[j] = Math.abs(x[j]) < SMALL ? irregular(j) : 0;
    for (const spacing of maxNorm(direction) > 0 ? WIDE_SPACINGS : []) {
      this.roughness(x, spacing).forEach((size, i) => {
        const share = size / Math.abs(samples[SAMPLES - 1][i] - samples[0][i]);
        if (!(share > LEAST_SHARE && share < MOST_SHARE && size > noise[i])) return;
        const fourths = fourthDifferences(samples, i);
        if (Math.min(...fourths) < -SWING * size && Math.max(...fourths) > SWING * size) noise[i] = size;
      });
    }
    this.point.set(x);
    return noise;
  }

  private roughness(x: Float64Array, spacing: number): Float64Array {
    const { samples } = this;
    samples.forEach((f, k) => {
      this.sample(x, NODES[k] * spacing, f);
    });
    return samples[0].map((_, i) => Math.max(...fourthDifferences(samples, i).map(Math.abs)));
  }

  private sample(x: Float64Array, length: number, f: Float64Array): void {
    moveWithin(this.box, x, length, this.direction, this.point);
    this.problem.residual(this.point, f);
  }

  /** The slopes against unknown j: central differences, or one-sided where the box, the domain or a jump is in the way. */
  private column(f: Float64Array, j: number, step: number, slopes: Float64Array): void {
    const [ahead, behind, halfAhead, halfBehind] = this.samples;
    const forth = this.shift(f, j, step, ahead);
    const back = -this.shift(f, j, -step, behind);
    let isHalved = false;
    for (let i = 0; i < f.length; i++) {
      slopes[i] = forth + back > 0 ? (ahead[i] - behind[i]) / (forth + back) : 0;
      const side = forth > 0 && back > 0 ? dominance(ahead[i] - f[i], behind[i] - f[i]) : 0;
      // A last bit of F that turns is no jump: it is all that is known of a slight slope.
      if (side === 0 || Math.abs(ahead[i] - behind[i]) < LOPSIDED * Number.EPSILON * Math.abs(f[i])) continue;
      if (!isHalved) {
        this.shift(f, j, forth / 2, halfAhead);
        this.shift(f, j, -back / 2, halfBehind);
        isHalved = true;
      }
      const changes = [halfBehind, behind, halfAhead, ahead].map((values) => values[i] - f[i]);
      const [half, whole, roughHalf, roughWhole] = side > 0 ? changes : [...changes.slice(2), ...changes];
      if (dominance(roughHalf, roughWhole - roughHalf) !== 0)
        slopes[i] = (4 * half - whole) / (side > 0 ? -back : forth);
    }
  }

  /** Writes F with unknown j moved by `step`, or f itself if it cannot move. Returns how far it moved. */
  private shift(f: Float64Array, j: number, step: number, out: Float64Array): number {
    const { point, box } = this;
    const home = point[j];
    const value = Math.min(Math.max(home + step, box?.lower[j] ?? -Infinity), box?.upper[j] ?? Infinity);
    point[j] = value;
    this.problem.residual(point, out);
    point[j] = home;
    if (maxNorm(out) < Infinity) return value - home;
    out.set(f);
    return 0;
  }
}
