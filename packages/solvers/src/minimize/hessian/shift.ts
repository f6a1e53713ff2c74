/** The least shift that is tried. A Hessian that needs no more is singular, to rounding. */
export const LEAST_SHIFT = 1e-14;
/** A shift below this only makes up for rounding, and so may grow by leaps. */
export const SLIGHT_SHIFT = 1e-5;

/** The shift to try after one that was too small. */
export function nextShift(shift: number): number {
  return shift === 0 ? LEAST_SHIFT : shift * (shift < SLIGHT_SHIFT ? 100 : 4);
}
