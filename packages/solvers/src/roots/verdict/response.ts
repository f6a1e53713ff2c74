import { irregular, relativeSize, sensitivity } from "../scales.js";
import type { Search } from "../search.js";
import { ROUNDING } from "./noise.js";

/** How far the probe moves each residual, in units of its noise. */
const PROBE = 2 ** 14;
/** The share by which the response may miss. */
const MISS = 1 / 32;
/** A probe of this relative size shows that J is ill-conditioned. */
const LONG_PROBE = 1e-6;
/** The largest relative Newton correction at a regular root. */
const SMALL_CORRECTION = 1e-3;

/**
 * Kantorovich's test, by experiment. It asks J for the step that moves every residual by far more than its
 * noise, and takes it. If F follows, it is one-to-one over a region whose image holds zero, so a regular root
 * lies within rounding of x. No pole, asymptote or singular point responds so, whatever the units.
 * Overwrites `noise` and `step`.
 */
export function respondsLinearly(search: Search, noise: Float64Array, step: Float64Array): boolean {
  const { cursor, solver } = search;
  const { at, trial, pattern } = cursor;
  if (pattern.rows > pattern.columns || !(solver.isReady || solver.factor())) return false;
  const target = noise;
  for (let i = 0; i < target.length; i++) {
    // An equation whose unknowns are all zero has no noise, and borrows a size from the start.
    const size = noise[i] > 0 ? noise[i] : ROUNDING * sensitivity(pattern, at.entries, i, search.typical);
    target[i] = PROBE * irregular(i) * size;
  }
  solver.solve(1, target, step);
  const length = relativeSize(step, at.x, search.typical);
  if (!(length <= 1) || !cursor.tryStep(1, step)) return false;
  for (let i = 0; i < target.length; i++) {
    if (!(Math.abs(trial.f[i] - at.f[i] - target[i]) < MISS * Math.abs(target[i]))) return false;
  }
  if (length < LONG_PROBE) return true;
  // A pivot that is only rounding error throws x far out, where noise hides the misfit of inconsistent
  // equations. Among many rows the probe may miss the one direction that J cannot reach, but F lies along it.
  solver.solve(1, at.f, step);
  return relativeSize(step, at.x, search.typical) <= SMALL_CORRECTION;
}
