// Folds that a step passes in pairs leave no change of sign.
import type { Tracker } from "../path/tracker.js";
import { VERTICAL } from "./events.js";

/** How far the mean slope of a step may differ from the mean of its end slopes, relatively. */
const WIGGLE = 0.03;
/** Slopes that differ by less than this make no visible wiggle. */
const FLAT = 1e-4;

/**
 * Whether two folds may lie within a step, where they would leave no change of sign: the cubic p(s)
 * through its ends nearly turns back, or is far from a parabola.
 */
export function mayHideFolds({ metric, previous: a, point: b }: Tracker): boolean {
  const size = metric.sizes[a.y.length - 1];
  const length = metric.distance(a.y, b.y);
  const steepest = Math.max(Math.abs(a.slope), Math.abs(b.slope));
  if (steepest * length < VERTICAL * Math.abs(a.parameter) || steepest < VERTICAL * size) return false;
  // p′(t) = a.slope (1 − t) + b.slope t + 6 excess t (1 − t), for t from 0 to 1.
  const arc = length * (1 + metric.angle(a.tangent, b.tangent) ** 2 / 24);
  const excess = (b.parameter - a.parameter) / arc - (a.slope + b.slope) / 2;
  if (Math.abs(excess) > Math.max(WIGGLE * steepest, FLAT * size)) return true;
  const t = 0.5 + (b.slope - a.slope) / (12 * excess);
  if (!(t > 0 && t < 1) || a.slope * b.slope <= 0) return false;
  const extreme = a.slope * (1 - t) + b.slope * t + 6 * excess * t * (1 - t);
  return extreme * Math.sign(a.slope) < Math.min(Math.abs(a.slope), Math.abs(b.slope)) / 2;
}
