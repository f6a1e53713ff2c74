/** Eisenstat and Walker's γ, and the range of their forcing term: an iterative solver gains a digit a cycle. */
const FORCING_FACTOR = 0.9;
const LOOSEST = 1e-3;
const TIGHTEST = 1e-8;

/**
 * The share of F that the linear solve of a Newton step may leave: Eisenstat and Walker's second choice, which keeps
 * convergence quadratic, but no less than would bring x to rounding error. `contraction` is the share of F that the
 * last step left, and `stepSize` its relative size, so that their product estimates the relative error of x.
 */
export function forcingTerm(contraction: number, stepSize: number): number {
  const enough = Number.EPSILON / (contraction * stepSize) || 0;
  return Math.min(Math.max(FORCING_FACTOR * contraction * contraction, enough, TIGHTEST), LOOSEST);
}
