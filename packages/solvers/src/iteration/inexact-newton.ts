// How exact a Newton step needs to be. `contraction` is the share of ‖F‖ that the last step left, and `stepSize`
// its relative size, so that their product estimates the relative error of x.

/** Slower contraction than this is not yet the local convergence on which the estimates rest. */
const SLOWEST_CONTRACTION = 0.2;
/** A step costs a solve, and an evaluation that takes about as long. */
const SOLVES_PER_STEP = 2;
/** The steps that are left after a fresh factorisation near a root. */
const STEPS_AFTER_FACTORING = 2;
/** Below this cost in solves, a factorisation is too cheap to be worth giving up quadratic convergence. */
export const CHEAP_FACTORING = 5;
/** Eisenstat and Walker's γ, and the range of their forcing term: an iterative solver gains a digit a cycle. */
const FORCING_FACTOR = 0.9;
const LOOSEST_FORCING = 1e-3;
const TIGHTEST_FORCING = 1e-8;

/**
 * Whether to go on with the factors of an earlier Jacobian, as in the chord method: if the further steps that its
 * linear rate needs cost less than a factorisation (Kelley, Solving Nonlinear Equations with Newton's Method).
 */
export function keepsFactors(contraction: number, stepSize: number, factorCost: number): boolean {
  if (factorCost < CHEAP_FACTORING || !(contraction <= SLOWEST_CONTRACTION)) return false;
  const stepsLeft = Math.log(Number.EPSILON / stepSize) / Math.log(contraction) - 1;
  return (stepsLeft - STEPS_AFTER_FACTORING) * SOLVES_PER_STEP < factorCost;
}

/**
 * The share of F that the linear solve may leave: Eisenstat and Walker's second choice, which keeps convergence
 * quadratic, but no less than would bring x to rounding error.
 */
export function forcingTerm(contraction: number, stepSize: number): number {
  const enough = Number.EPSILON / (contraction * stepSize) || 0;
  return Math.min(
    Math.max(FORCING_FACTOR * contraction * contraction, enough, TIGHTEST_FORCING),
    LOOSEST_FORCING,
  );
}
