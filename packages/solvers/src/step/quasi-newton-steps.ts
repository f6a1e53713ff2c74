import type { CurrentIterate } from "../iteration/iterate.js";
import { axpy, dot, scale } from "../linear/vector.js";

/** The steps go on while each leaves less than this share of F: less than at any multiple root or exponential tail. */
const SLOWEST_CONTRACTION = 1 / 3;
/** The most steps on one factorisation. Each is stored. */
const MAX_STEPS = 12;
/** A step this small, relatively, sets the last bits, where F is noise and need not fall. */
const LAST_BITS = 1e-13;
/** The share of F that a solve may leave. */
const FORCING = 1e-4;

/**
 * Steps on the factors of an earlier Jacobian, where a factorisation costs many solves. Broyden's update makes them
 * converge superlinearly, and needs only the steps made since (Kelley, Iterative Methods for Linear and Nonlinear
 * Equations, 1995).
 */
export class QuasiNewtonSteps {
  /** Empty unless the last step contracted well. */
  private steps: Float64Array[];
  /** ‖sₖ‖², once it has been needed. */
  private readonly squares: number[] = [];

  /** `step` is the whole Newton step that the iterate has just taken. */
  constructor(
    private readonly iterate: CurrentIterate,
    step: Float64Array,
  ) {
    const { at, trial: origin } = iterate;
    this.steps = at.residualNorm < SLOWEST_CONTRACTION * origin.residualNorm ? [step.slice()] : [];
  }

  /** Takes a step, if one contracts well. Returns its relative size, or NaN if it is time for new factors. */
  take(): number {
    const { iterate, steps } = this;
    if (steps.length === 0 || steps.length > MAX_STEPS || !iterate.hasFactors || iterate.isFactored)
      return NaN;
    const step = this.next();
    const size = iterate.scale.relativeSize(step, iterate.at.x);
    if (!iterate.tryStep(1, step)) return NaN;
    const contracts = iterate.trial.residualNorm < SLOWEST_CONTRACTION * iterate.at.residualNorm;
    if (!(contracts || size < LAST_BITS) || !iterate.accept(size)) return NaN;
    this.steps = contracts ? [...steps, step] : [];
    return size;
  }

  /** z = −J₀⁻¹F; z += sₖ₊₁ (sₖ·z)/‖sₖ‖² for each earlier step; s = z/(1 − (sₙ·z)/‖sₙ‖²). */
  private next(): Float64Array {
    const { iterate, steps } = this;
    const z = new Float64Array(iterate.at.x.length);
    iterate.solve(-1, iterate.at.f, z, FORCING);
    for (const [k, step] of steps.entries()) {
      const share = dot(step, z) / (this.squares[k] ??= dot(step, step));
      if (k + 1 < steps.length) axpy(share, steps[k + 1], z);
      else scale(1 / (1 - share), z);
    }
    return z;
  }
}
