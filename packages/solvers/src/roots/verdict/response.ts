import { irregular, sensitivity } from "../scales.js";
import type { Search } from "../search.js";
import { ROUNDING } from "./noise.js";

/** How far the probe moves each residual, in units of its noise. */
const PROBE = 2 ** 14;
/** The share by which the response may miss. */
const MISS = 1 / 32;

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
  if (!cursor.tryStep(1, step)) return false;
  for (let i = 0; i < target.length; i++) {
    if (!(Math.abs(trial.f[i] - at.f[i] - target[i]) < MISS * Math.abs(target[i]))) return false;
  }
  return true;
}
