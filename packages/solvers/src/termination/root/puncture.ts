// An equation may fail at one point alone, as if(x != 1, x, 3) = 1 does. The doubles beside that point are no roots.
import { linearTerms, type Evaluation } from "../../iteration/evaluation.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { moveWithin, project, type Box } from "../../model/box.js";
import type { Problem } from "../../model/problem.js";
import { measureNoise, UNDERFLOW, UNEVEN } from "./noise.js";
import { ROUGH_SOLVE } from "./response.js";

/** This share of |x| lies between half a unit in its last place and one and a half: adding it gives the next double. */
const NEXT_DOUBLE = (5 / 8) * Number.EPSILON;
/** Shares of the way to the suspect that stop short of it and that pass it, even if it is the next double. */
const SHORT_OF = 0.4;
const PAST = 3;
/** A residual is out of line if it is this many times what its value and slope at x allow, or its value past it. */
const OUT_OF_LINE = 4;

/** The equation, if any, that fails at `suspect` but not on either side of it, while F falls from x towards it. */
export function findPuncture(
  problem: Problem,
  at: Evaluation,
  box: Box | undefined,
  suspect: Float64Array | undefined,
): number | undefined {
  if (suspect === undefined) return undefined;
  const { x, f, entries } = at;
  const [values, noise] = [f.slice(), f.map(() => 0)];
  const way = suspect.map((value, j) => value - x[j]);
  const fails = (value: number, i: number): boolean =>
    Math.abs(value) >
    OUT_OF_LINE * (Math.abs(f[i]) + linearTerms(problem.pattern, entries, i, way)) +
      UNEVEN * (noise[i] + UNDERFLOW);
  problem.residual(suspect, values);
  // The noise is measured only for a residual that is suspect without it.
  if (!values.some(fails)) return undefined;
  measureNoise(problem, at, noise);
  const row = values.findIndex(fails);
  if (row < 0) return undefined;
  const [point, failure] = [x.slice(), Math.abs(values[row])];
  const residualsAt = (share: number): Float64Array => {
    moveWithin(box, x, share, way, point);
    problem.residual(point, values);
    return values;
  };
  if (OUT_OF_LINE * Math.abs(residualsAt(PAST)[row]) > failure) return undefined;
  return residualsAt(SHORT_OF).every((value, i) => Math.abs(value) <= Math.abs(f[i]) + noise[i])
    ? row
    : undefined;
}

/** Where a puncture that is at no round number would be: Newton's next point, or a double on either side of that. */
export function nextPoints(iterate: CurrentIterate, probe: Float64Array): Float64Array[] {
  const { at, box } = iterate;
  const step = at.x.slice();
  iterate.correction(step, ROUGH_SOLVE);
  return [0, 1, -1].map((side) => {
    const point = at.x.map(
      (value, j) => value + step[j] + side * Math.sign(probe[j]) * NEXT_DOUBLE * Math.abs(value),
    );
    project(point, box);
    return point;
  });
}
