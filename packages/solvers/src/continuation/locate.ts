import { CurvePoint } from "../path/curve.js";
import type { Tracker } from "../path/tracker.js";

/** A smooth function along a curve, whose zero marks an event. */
export type TestFunction = (point: CurvePoint) => number;

/** A zero of a test function, and two points of the curve close on either side. */
export interface Located {
  readonly y: Float64Array;
  readonly before: CurvePoint;
  readonly after: CurvePoint;
}

/** Each round probes this share of the bracket to either side of the estimate. */
const STRADDLE = 0.04;
/** A bracket this short is taken to hold one event. */
const NARROW = 2e-5;
/** Closer to a branch point than this, rounding errors outweigh what a narrower bracket gains. */
const NARROWEST = 1e-9;
/** A hundredth of the 1e-8 to which events are promised. */
const ACCURACY = 1e-10;
/** The most that the curve may turn within a narrow bracket. More means that its ends are on two branches. */
const SMOOTH_TURN = 0.02;
/** A step this short, as at a kink, is its own bracket. */
const POINTLIKE = 1e-7;

/** The cubic that passes through two points along their tangents, at a share of the way. */
function interpolate(
  tracker: Tracker,
  a: CurvePoint,
  b: CurvePoint,
  t: number,
  y: Float64Array,
): Float64Array {
  const length = tracker.metric.distance(a.y, b.y);
  const { lower, upper } = tracker.curve;
  const rise = t * t * (3 - 2 * t);
  const leave = length * t * (1 - t) ** 2;
  const arrive = length * t * t * (1 - t);
  for (let i = 0; i < y.length; i++) {
    y[i] = a.y[i] + rise * (b.y[i] - a.y[i]) + leave * a.tangent[i] - arrive * b.tangent[i];
    y[i] = Math.min(Math.max(y[i], lower?.[i] ?? -Infinity), upper?.[i] ?? Infinity);
  }
  return y;
}

/** The point of the curve at a share of the way from a to b, if the corrector finds it. */
function pointBetween(tracker: Tracker, a: CurvePoint, b: CurvePoint, t: number): CurvePoint | undefined {
  const point = new CurvePoint(tracker.curve.pattern);
  interpolate(tracker, a, b, t, point.y);
  return tracker.corrector.across(point, a.tangent) === "converged" ? point : undefined;
}

/** Whether the curve passes through `target` between a and b, in the direction of the target's tangent. */
export function passesThrough(tracker: Tracker, a: CurvePoint, b: CurvePoint, target: CurvePoint): boolean {
  const { metric, corrector } = tracker;
  const length = metric.ahead(a, b.y);
  const share = metric.ahead(a, target.y) / length;
  if (!(share > 0 && (share - 1) * length <= ACCURACY) || metric.dot(a.tangent, target.tangent) <= 0)
    return false;
  const probe = new CurvePoint(tracker.curve.pattern);
  if (metric.distance(interpolate(tracker, a, b, share, probe.y), target.y) > length / 10) return false;
  // Slide the probe into the plane through the target, in which the corrector then keeps it.
  const excess = metric.ahead(a, probe.y) - share * length;
  for (let i = 0; i < probe.y.length; i++) probe.y[i] -= excess * a.tangent[i];
  return corrector.across(probe, a.tangent) === "converged" && metric.distance(probe.y, target.y) < POINTLIKE;
}

/**
 * Locates the zero of a test function that has opposite signs at a and b. The corrector is singular at a
 * branch point, so the secant estimate is straddled, never visited, and the answer is interpolated.
 * Returns undefined if no smooth curve joins a to b.
 */
export function locate(
  tracker: Tracker,
  a: CurvePoint,
  b: CurvePoint,
  test: TestFunction,
): Located | undefined {
  const { metric } = tracker;
  const n = a.y.length - 1;
  const tolerance = ACCURACY * Math.min(1, Math.max(1, Math.abs(a.parameter)) / metric.sizes[n]);
  const pointlike = metric.distance(a.y, b.y) <= POINTLIKE;
  let [before, after] = [a, b];
  let last = { y: a.y, width: Infinity, error: Infinity };
  for (;;) {
    const width = metric.distance(before.y, after.y);
    const share = test(before) / (test(before) - test(after));
    const y = interpolate(tracker, before, after, share, new Float64Array(n + 1));
    if (pointlike) return { y, before, after };
    // The error of the secant estimate goes with the square of the width.
    const error = last.width === Infinity ? width : metric.distance(y, last.y) * (width / last.width) ** 2;
    const smooth = isSmooth(tracker, before, after);
    // Two estimates may agree by chance, so the error before them must have foretold it.
    const isAccurate = Math.max(error, last.error * (width / last.width) ** 2) <= tolerance;
    if (width <= NARROW && smooth && (isAccurate || width <= NARROWEST)) return { y, before, after };

    const shares = width > last.width / 2 ? [1 / 3, 2 / 3] : [share - STRADDLE, share + STRADDLE];
    const narrower = width > NARROWEST ? narrow(tracker, before, after, shares, test) : undefined;
    if (!narrower) return width <= NARROW && smooth ? { y, before, after } : undefined;
    [before, after] = narrower;
    last = { y, width, error };
  }
}

/** The part of a bracket, cut at ascending shares, in which the test function changes sign. */
function narrow(
  tracker: Tracker,
  a: CurvePoint,
  b: CurvePoint,
  shares: readonly number[],
  test: TestFunction,
): [CurvePoint, CurvePoint] | undefined {
  let before = a;
  for (const share of shares) {
    if (!(share > STRADDLE / 4 && share < 1 - STRADDLE / 4)) continue;
    const point = pointBetween(tracker, a, b, share);
    if (!point || tracker.metric.distance(a.y, point.y) >= tracker.metric.distance(a.y, b.y))
      return undefined;
    if (test(point) * Math.sign(test(a)) <= 0) return [before, point];
    before = point;
  }
  return before === a ? undefined : [before, b];
}

function isSmooth({ metric }: Tracker, a: CurvePoint, b: CurvePoint): boolean {
  const straightness = metric.ahead(a, b.y) / metric.distance(a.y, b.y);
  return metric.angle(a.tangent, b.tangent) <= SMOOTH_TURN && straightness >= Math.cos(SMOOTH_TURN);
}
