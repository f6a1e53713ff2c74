const HALVINGS = 12;

/**
 * Where in [0, 1] a function passes through zero, given its values of opposite sign at the ends. The sign
 * also changes at a pole or a jump; there the gap between the ends does not close under bisection, and the
 * answer is undefined.
 */
export function crossing(f: (t: number) => number, atZero: number, atOne: number): number | undefined {
  let [low, high, atLow, atHigh] = [0, 1, atZero, atOne];
  let gapMidway = 0;
  for (let k = 0; k < HALVINGS; k++) {
    if (k === HALVINGS / 2) gapMidway = Math.abs(atHigh - atLow);
    const middle = (low + high) / 2;
    const value = f(middle);
    if (Number.isNaN(value)) return undefined;
    if (value < 0 === atLow < 0) [low, atLow] = [middle, value];
    else [high, atHigh] = [middle, value];
  }
  if (!(Math.abs(atHigh - atLow) < gapMidway / 2)) return undefined;
  return low + ((high - low) * atLow) / (atLow - atHigh);
}
