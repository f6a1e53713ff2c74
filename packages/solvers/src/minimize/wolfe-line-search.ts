import { isBlocked, moveWithin } from "../model/box.js";
import type { BoundedObjective } from "../iteration/objective/bounded-objective.js";
import { linearChange, ObjectivePoint } from "../iteration/objective/objective-point.js";

/** The share of the fall that the slope foretells which a step must achieve: Armijo's c₁. */
const SUFFICIENT = 1e-4;
const MAX_TRIALS = 80;
const EXPANSION = 4;
const MAX_EXPANSIONS = 20;
/** Trials inside a bracket before the weak Wolfe condition will do. At a kink the strong one never holds. */
const STRONG_TRIALS = 3;
/** The share of a bracket that an interpolated trial keeps from either end. */
const MARGIN = 0.1;

/** One end of a bracket: a step length α, with φ(α) − φ(0) and φ′(α). */
interface End {
  alpha: number;
  rise: number;
  slope: number;
}

/** A current point, and the line search that moves it. */
export class WolfeLineSearch {
  at: ObjectivePoint;
  /** Where it stood before the last move, until the next search. */
  previous: ObjectivePoint;
  private spare: ObjectivePoint;
  private readonly low: End = { alpha: 0, rise: 0, slope: 0 };
  private readonly high: End = { alpha: 0, rise: 0, slope: 0 };

  constructor(readonly objective: BoundedObjective) {
    this.at = new ObjectivePoint(objective.n);
    this.previous = new ObjectivePoint(objective.n);
    this.spare = new ObjectivePoint(objective.n);
  }

  /** Moves to a copy of a point. */
  jumpTo(point: ObjectivePoint): void {
    this.spare.copy(point);
    this.advance();
  }

  /**
   * Moves along the direction, bent by the bounds, to a point with sufficient decrease at which the slope has
   * shrunk by the factor `flatness`: the strong Wolfe conditions. Failing that, any sufficient decrease will
   * do. A point outside the domain counts as too far. Returns whether it moved.
   */
  search(direction: Float64Array, firstLength: number, flatness: number): boolean {
    const { low, high } = this;
    const firstSlope = this.slopeAlong(this.at, direction);
    if (!(firstSlope < 0)) return false;
    setEnd(low, 0, 0, firstSlope);
    setEnd(high, Infinity, NaN, NaN);
    let alpha = firstLength;
    for (let trial = 0, inside = 0; trial < MAX_TRIALS; trial++) {
      const rise = this.tryLength(alpha, direction);
      const slope = Number.isNaN(rise) ? NaN : this.slopeAlong(this.spare, direction);
      const falls = rise < 0 && rise <= SUFFICIENT * linearChange(this.at, this.at, this.spare);
      const isFlat =
        slope >= flatness * firstSlope && (inside >= STRONG_TRIALS || slope <= -flatness * firstSlope);
      if (falls && isFlat) return this.advance();
      const unmoved = rise === 0 && slope === firstSlope && high.alpha === Infinity;
      setEnd((falls && slope < 0) || unmoved ? low : high, alpha, rise, slope);

      if (high.alpha === Infinity) {
        if (falls && trial >= MAX_EXPANSIONS) return this.advance();
        alpha *= EXPANSION;
      } else if (this.isResolved(direction)) break;
      else
        alpha =
          ++inside > STRONG_TRIALS && low.alpha > 0 ? (low.alpha + high.alpha) / 2 : interpolate(low, high);
    }
    return low.rise < 0 && this.tryLength(low.alpha, direction) < 0 && this.advance();
  }

  /** Whether the last move changed no unknown by more than its rounding. */
  isStuck(): boolean {
    const { objective, at, previous } = this;
    return at.x.every((value, j) => objective.isNegligible(previous.x, j, value - previous.x[j]));
  }

  /** Evaluates a trial point, and returns how far f rises to it, or NaN outside the domain. */
  private tryLength(alpha: number, direction: Float64Array): number {
    const { objective, at, spare } = this;
    moveWithin(objective.box, at.x, alpha, direction, spare.x);
    return objective.evaluate(spare) ? objective.rise(at, spare) : NaN;
  }

  private slopeAlong({ x, gradient }: ObjectivePoint, direction: Float64Array): number {
    const { box } = this.objective;
    let slope = 0;
    for (let j = 0; j < x.length; j++) {
      if (direction[j] !== 0 && !isBlocked(box, x, j, direction[j])) slope += gradient[j] * direction[j];
    }
    return slope;
  }

  /** Whether the ends of the bracket are one point, to rounding. */
  private isResolved(direction: Float64Array): boolean {
    const { objective, at, low, high } = this;
    const width = high.alpha - low.alpha;
    if (width <= Number.EPSILON * high.alpha) return true;
    return direction.every((step, j) => objective.isNegligible(at.x, j, 4 * width * step));
  }

  private advance(): true {
    const { at, previous, spare } = this;
    this.at = spare;
    this.previous = at;
    this.spare = previous;
    return true;
  }
}

function setEnd(end: End, alpha: number, rise: number, slope: number): void {
  end.alpha = alpha;
  end.rise = rise;
  end.slope = slope;
}

/** The minimum of the cubic that matches both ends, kept away from them (Nocedal and Wright, equation 3.59). */
function interpolate(low: End, high: End): number {
  const width = high.alpha - low.alpha;
  // Slopes are in units of the first, so that their squares stay in range whatever the scale of f.
  const last = high.slope / -low.slope;
  const d1 = last - 1 - (3 * (high.rise - low.rise)) / (width * -low.slope);
  const d2 = Math.sqrt(d1 * d1 + last);
  const share = 1 - (last + d2 - d1) / (last + 1 + 2 * d2);
  if (Number.isNaN(share)) return low.alpha + width * (low.alpha === 0 ? 0.25 : 0.5);
  return low.alpha + width * Math.min(Math.max(share, MARGIN), 1 - MARGIN);
}
