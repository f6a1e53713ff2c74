import { ZerosetError } from "../error.js";
import { formatCall, type Callee } from "./callee.js";

/** An answer past an end by this share of the table's span is at that end, as far as a solver can tell. */
const END_TOLERANCE = 1e-9;

/**
 * The piecewise polynomial through a table of points: straight pieces for `interp`, and cubic ones for
 * `spline`. Past either end it goes on along its tangent.
 * @internal
 */
export class Table {
  /** The points, with x rising, and the second derivative at each. */
  xs: number[] = [];
  ys: number[] = [];
  curvatures: number[] = [];
  /** If set, the table has no value past its ends, and tells this of each x out there. */
  onOutside: ((x: number) => void) | undefined;

  constructor(readonly callee: Callee) {}

  /** Takes new points. If they are refused, the old ones stay. */
  load(listNamed: (name: string) => ArrayLike<number>): void {
    const { name, lists } = this.callee;
    const [xs, ys] = lists.map((list) => Array.from(typeof list === "string" ? listNamed(list) : list));
    const fault = faultOf(xs, ys);
    if (fault) throw new ZerosetError("data", `In ${formatCall({ name, lists, by: [] }, "...")}, ${fault}.`);
    [this.xs, this.ys] = xs[0] < xs[1] ? [xs, ys] : [xs.reverse(), ys.reverse()];
    this.curvatures = name === "spline" ? notAKnot(xs, ys) : xs.map(() => 0);
  }

  /** The derivative of this order at x. At a point of the table it is that of the piece to the right. */
  at(x: number, order: number): number {
    const { xs, ys, curvatures } = this;
    if (Number.isNaN(x)) return NaN;
    if (this.onOutside && this.isOutside(x)) {
      this.onOutside(x);
      return NaN;
    }
    let k = 0;
    for (let end = xs.length - 1; end - k > 1;) {
      const middle = (k + end) >> 1;
      if (x < xs[middle]) end = middle;
      else k = middle;
    }
    // The piece is expanded about its nearer end, so that the table's own values come out exactly.
    const near = x - xs[k] < xs[k + 1] - x ? k : k + 1;
    const far = 2 * k + 1 - near;
    const width = xs[far] - xs[near];
    const slope = (ys[far] - ys[near]) / width - (width * (2 * curvatures[near] + curvatures[far])) / 6;
    const t = x - xs[near];
    const isInside = t * width >= 0;
    const second = isInside ? curvatures[near] : 0;
    const third = isInside ? (curvatures[far] - second) / width : 0;
    if (order === 0) return ys[near] + t * (slope + t * (second / 2 + (t * third) / 6));
    if (order === 1) return slope + t * (second + (t * third) / 2);
    return order === 2 ? second + t * third : order === 3 ? third : 0;
  }

  private isOutside(x: number): boolean {
    const [first, last] = [this.xs[0], this.xs[this.xs.length - 1]];
    return Math.max(first - x, x - last) > END_TOLERANCE * (last - first);
  }
}

function faultOf(xs: readonly number[], ys: readonly number[]): string | undefined {
  if (xs.length !== ys.length) return `the lists have ${xs.length} and ${ys.length} values`;
  if (xs.length < 2) return "the lists need at least 2 values";
  const gap = xs.findIndex((x, k) => !Number.isFinite(x) || !Number.isFinite(ys[k]));
  if (gap >= 0) return `point ${gap + 1} is not finite`;
  const turn = xs.findIndex((x, k) => k > 0 && !((x - xs[k - 1]) * Math.sign(xs[1] - xs[0]) > 0));
  if (turn < 0) return undefined;
  return `the first list must keep rising or falling, but value ${turn + 1} is ${xs[turn]}, after ${xs[turn - 1]}`;
}

/**
 * The second derivatives M of the cubic spline whose first two pieces are one cubic, as are its last two.
 * With widths h and slopes s, each inner point has h₋·M₋ + 2(h₋ + h₊)·M + h₊·M₊ = 6(s₊ − s₋).
 */
function notAKnot(xs: readonly number[], ys: readonly number[]): number[] {
  const last = xs.length - 1;
  const h = xs.slice(1).map((x, k) => x - xs[k]);
  const bend = (k: number): number => 6 * ((ys[k + 1] - ys[k]) / h[k] - (ys[k] - ys[k - 1]) / h[k - 1]);
  // Two points give a line, and three a parabola.
  if (last < 3) return xs.map(() => (last === 1 ? 0 : bend(1) / (3 * (h[0] + h[1]))));
  // The end condition M₀ = M₁ + r·(M₁ − M₂), with r = h₀/h₁, is put into the first row, and likewise the last.
  const [firstRatio, lastRatio] = [h[0] / h[1], h[last - 1] / h[last - 2]];
  const [m, upper] = [[0], [0]];
  for (let k = 1; k < last; k++) {
    const [left, right] = [k === 1 ? h[0] : 0, k === last - 1 ? h[k] : 0];
    const lower = h[k - 1] - right * lastRatio;
    const diagonal = 2 * (h[k - 1] + h[k]) + left * (1 + firstRatio) + right * (1 + lastRatio);
    const pivot = diagonal - lower * upper[k - 1];
    upper[k] = (h[k] - left * firstRatio) / pivot;
    m[k] = (bend(k) - lower * m[k - 1]) / pivot;
  }
  for (let k = last - 2; k > 0; k--) m[k] -= upper[k] * m[k + 1];
  m[0] = m[1] + firstRatio * (m[1] - m[2]);
  m[last] = m[last - 1] + lastRatio * (m[last - 1] - m[last - 2]);
  return m;
}
