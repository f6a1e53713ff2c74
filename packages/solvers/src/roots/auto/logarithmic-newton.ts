import { RootIteration, type Context } from "../methods/method.js";
import { SINGULAR, type RootOutcome } from "../outcomes.js";
import { NO_DESCENT } from "./damped-newton.js";
import type { Intent } from "./intent.js";

/** No step changes a logarithm by more than this. Longer ones overshoot, and shorter ones crawl to 1e-20. */
const LONGEST_STEP = 5;
/** F may rise while steps are clipped, to this many times its least. So many other rises show that the run is lost. */
const MOST_GROWTH = 1e6;
const MAX_RISES = 10;

/**
 * Newton's method in the logarithms of the unknowns that are to keep their signs, with each step clipped on its own:
 * x ← x exp(δ/x). Laws of mass action are linear in those, whatever the sizes of the concentrations.
 */
export class LogarithmicNewton extends RootIteration {
  private readonly delta: Float64Array;
  private least = Infinity;
  private rises = 0;

  constructor(
    context: Context,
    private readonly intent: Intent,
  ) {
    super(context, "newton", 0);
    this.delta = new Float64Array(intent.start.length);
  }

  step(): RootOutcome | undefined {
    const { iterate, intent, delta, x, residualNorm } = this;
    if (this.rises > MAX_RISES) return NO_DESCENT;
    if (!iterate.factor() || !(iterate.correction(delta) < Infinity)) return SINGULAR;
    let isClipped = false;
    for (let j = 0; j < x.length; j++) {
      if (!intent.isSigned(j) || x[j] === 0) continue;
      const change = delta[j] / x[j];
      isClipped ||= Math.abs(change) > LONGEST_STEP;
      delta[j] = x[j] * Math.expm1(Math.min(Math.max(change, -LONGEST_STEP), LONGEST_STEP));
    }
    if (!iterate.tryStep(1, delta) || !iterate.trialMoves() || !iterate.accept()) return NO_DESCENT;
    this.least = Math.min(this.least, residualNorm);
    if (this.residualNorm >= (isClipped ? MOST_GROWTH * this.least : residualNorm)) this.rises++;
    return undefined;
  }
}
