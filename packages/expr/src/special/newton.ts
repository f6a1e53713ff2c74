/** After a step this small, relative to the iterate, the next would be below rounding. */
const LAST_STEP = 1e-9;
/** Far more than any of the starts needs. */
const MOST_STEPS = 30;

/** Newton's method for an inverse function, from a start that is known to converge. `step` gives f/f′. */
export function newton(start: number, step: (x: number) => number): number {
  let x = start;
  for (let count = 0; count < MOST_STEPS; count++) {
    const change = step(x);
    x -= change;
    if (!(Math.abs(change) > LAST_STEP * Math.abs(x))) break;
  }
  return x;
}
