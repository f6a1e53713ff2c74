// An equation may fail at one point alone, as if(x != 1, x, 3) = 1 does. The doubles beside that point are no roots.
import { linearTerms } from "../../iteration/evaluation.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { project } from "../../model/box.js";
import type { Problem } from "../../model/problem.js";
import { measureNoise, PROBE, UNDERFLOW, UNEVEN } from "./noise.js";
import { roundNumber } from "./open-side.js";
import { ROUGH_SOLVE } from "./response.js";

/** This share of |x| lies between half a unit in its last place and one and a half: adding it gives the next double. */
const NEXT_DOUBLE = (5 / 8) * Number.EPSILON;

/**
 * The equation, if any, that fails at a point within rounding of x, where F is known to be linear over x ± `probe`.
 * The points tried are the round number at x, Newton's next point, and the doubles on either side of that.
 */
export function findPuncture(
  problem: Problem,
  iterate: CurrentIterate,
  probe: Float64Array,
): number | undefined {
  const { at, box } = iterate;
  const { x, f, entries } = at;
  const [values, noise] = [f.slice(), f.slice()];
  const step = new Float64Array(x.length);
  iterate.correction(step, ROUGH_SOLVE);
  const next = x.map((value, j) => value + step[j]);
  const beside = (side: number): Float64Array =>
    next.map((value, j) => value + side * Math.sign(probe[j]) * NEXT_DOUBLE * Math.abs(value));
  const rounded = x.map((value, j) => {
    const round = roundNumber(value);
    return Math.abs(round - value) <= (UNEVEN * Math.abs(probe[j])) / PROBE ? round : value;
  });
  for (const point of [rounded, next, beside(1), beside(-1)]) {
    project(point, box);
    problem.residual(point, values);
    const move = point.map((value, j) => Math.abs(value - x[j]) + Math.abs(probe[j]));
    const fails = (value: number, i: number): boolean =>
      Math.abs(value) > UNEVEN * (linearTerms(problem.pattern, entries, i, move) + noise[i] + UNDERFLOW);
    // The noise is measured only for a residual that is suspect without it.
    noise.fill(0);
    if (!values.some(fails)) continue;
    measureNoise(problem, at, noise);
    const row = values.findIndex(fails);
    if (row >= 0) return row;
  }
  return undefined;
}
