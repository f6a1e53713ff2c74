// On the open side of a jump a residual can tend to zero and never get there, as mod(x, 1) − 1 does below 2.
import type { Evaluation } from "../../iteration/evaluation.js";
import { moveWithin, type Box } from "../../model/box.js";
import type { Problem } from "../../model/problem.js";
import { isOnOpenSide } from "../../model/switches.js";
import { measureNoise, UNDERFLOW, UNEVEN } from "./noise.js";
import { roundPoint } from "./round-numbers.js";

/** Two residuals may each be off by their noise, and noise that is sampled may be half the true one. */
const SAME = 4;
/** A jump below this share of the change over the whole reach is a rounding that samples of code have missed. */
const SHARE_OF_CHANGE = 1e-6;
/** Halvings that narrow any distance to neighbouring doubles. */
const HALVINGS = 60;

/** The first point on a ray at which F differs from F(x) by more than noise, and a row that jumps there, or −1. */
interface Exit {
  readonly point: Float64Array;
  readonly row: number;
  readonly f: Float64Array;
}

/** The equation, if any, that jumps within rounding of x and fails at the jump itself. It is sought in x ± `reach`. */
export function findOpenSide(
  problem: Problem,
  at: Evaluation,
  box: Box | undefined,
  reach: Float64Array,
): number | undefined {
  const { x, f } = at;
  const [values, noise, errors] = [f.slice(), f.slice(), f.slice()];
  measureNoise(problem, at, noise);

  const exitAt = (outside: number): Exit | undefined => {
    const point = x.slice();
    const differsAt = (length: number): boolean => {
      moveWithin(box, x, length, reach, point);
      problem.residual(point, values);
      return values.some((value, i) => !(Math.abs(value - f[i]) <= SAME * noise[i] + UNDERFLOW));
    };
    if (!differsAt(outside)) return undefined;
    const least = values.map((value) => SHARE_OF_CHANGE * Math.abs(value) || 0);
    for (let count = 0, inside = 0; count < HALVINGS; count++) {
      const middle = (inside + outside) / 2;
      if (differsAt(middle)) outside = middle;
      else inside = middle;
    }
    differsAt(outside);
    problem.roundingErrors(point, errors);
    const jumps = (value: number, i: number): boolean =>
      Math.abs(value) > UNEVEN * (noise[i] + errors[i] + UNDERFLOW) + least[i];
    return { point, row: values.findIndex(jumps), f: values.slice() };
  };

  /**
   * Where no text says which side is closed, the residual must reach zero, or pass it, at the round number there. To
   * come within rounding is not enough: in doubles, 0.3 mod 0.1 is just short of 0.1.
   */
  const fallsShort = ({ point, row }: Exit, smooth: Exit): boolean => {
    const distance = (j: number): number => Math.abs(point[j] - x[j]) + Number.EPSILON * Math.abs(x[j]);
    problem.residual(roundPoint(x, box, (j) => UNEVEN * distance(j)) ?? x, values);
    return Math.abs(values[row]) > UNEVEN * noise[row] || Math.sign(values[row]) * smooth.f[row] > 0;
  };

  const [ahead, behind] = [exitAt(1), exitAt(-1)];
  // A set of roots that has no end, or a jump at each, is a plateau, as that of floor(x) = 2 is.
  if (!ahead || !behind || ahead.row < 0 === behind.row < 0) return undefined;
  const [jump, smooth] = ahead.row < 0 ? [behind, ahead] : [ahead, behind];
  const isOpen = problem.system && isOnOpenSide(problem.system, x, jump.point, jump.row);
  return (isOpen ?? fallsShort(jump, smooth)) ? jump.row : undefined;
}
