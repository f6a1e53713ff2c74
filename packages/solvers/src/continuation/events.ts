import type { CurvePoint } from "../path/curve.js";
import { locate, type Located } from "./locate.js";
import type { Stability } from "./stability.js";
import type { Tracker } from "../path/tracker.js";
import type { TraceEvent } from "./types.js";

export interface LocatedEvent extends Located {
  readonly kind: TraceEvent["kind"];
  readonly frequency?: number;
}

/** Where slopes are smaller than this the branch is vertical, and their signs are rounding noise. */
export const VERTICAL = 1e-13;

/** Finds the folds, branch points and Hopf points between two points of a curve. */
export class EventFinder {
  constructor(
    private readonly tracker: Tracker,
    private readonly stabilityAt: (point: CurvePoint) => Stability | undefined,
  ) {}

  /**
   * The events in order, or undefined if no smooth curve joins a to b. Each kind is looked for only
   * outside the brackets of the kinds before it, since a pitchfork also turns the parameter, and both it
   * and a fold change the number of unstable modes.
   */
  between(a: CurvePoint, b: CurvePoint): LocatedEvent[] | undefined {
    if (a.orientation !== b.orientation) return this.branchPoint(a, b);
    if (turnsBack(a, b)) return this.fold(a, b);
    const [from, to] = [this.stabilityAt(a), this.stabilityAt(b)];
    if (!from || !to || (from.isSymmetric && to.isSymmetric)) return [];
    const [first, second] = [from.modes, to.modes];
    if (first.unstable === second.unstable || Number.isNaN(first.margin + second.margin)) return [];
    return this.hopf(a, b, Math.min(first.unstable, second.unstable));
  }

  private branchPoint(a: CurvePoint, b: CurvePoint): LocatedEvent[] | undefined {
    const largest = Math.max(a.logDeterminant, b.logDeterminant);
    const found = locate(this.tracker, a, b, (at) => at.orientation * Math.exp(at.logDeterminant - largest));
    if (!found) return undefined;
    // A determinant also changes sign through a pole.
    const vanishes = Math.min(found.before.logDeterminant, found.after.logDeterminant) <= largest;
    return this.around(a, b, found, vanishes ? [{ ...found, kind: "branch-point" }] : []);
  }

  private fold(a: CurvePoint, b: CurvePoint): LocatedEvent[] | undefined {
    const found = locate(this.tracker, a, b, (at) => at.slope);
    return found && this.around(a, b, found, [{ ...found, kind: "fold" }]);
  }

  /**
   * The real part of the k-th eigenvalue from the right is continuous, and vanishes only where a mode
   * crosses the axis. So a neutral saddle, with real eigenvalues ±μ, is never taken for a Hopf point.
   */
  private hopf(a: CurvePoint, b: CurvePoint, k: number): LocatedEvent[] | undefined {
    const found = locate(this.tracker, a, b, (at) => this.stabilityAt(at)?.modes.growthRates[k] ?? NaN);
    const [first, second] = found ? [found.before, found.after].map((at) => this.stabilityAt(at)?.modes) : [];
    if (!found || !first || !second) return undefined;
    const change = first.growthRates[k] - second.growthRates[k];
    // The growth rates are short of the real parts by a margin, which matters in a stiff system.
    const share = (first.growthRates[k] + first.margin) / change;
    const y = found.y.map(
      (value, i) => value + ((found.after.y[i] - found.before.y[i]) * first.margin) / change,
    );
    const frequency = first.frequencies[k] + share * (second.frequencies[k] - first.frequencies[k]);
    const oscillates = Math.min(first.frequencies[k], second.frequencies[k]) > Math.abs(change);
    return this.around(a, b, found, oscillates ? [{ ...found, y, kind: "hopf", frequency }] : []);
  }

  private around(
    a: CurvePoint,
    b: CurvePoint,
    bracket: Located,
    inside: LocatedEvent[],
  ): LocatedEvent[] | undefined {
    const earlier = this.between(a, bracket.before);
    const later = earlier && this.between(bracket.after, b);
    return later && [...earlier, ...inside, ...later];
  }
}

function turnsBack(a: CurvePoint, b: CurvePoint): boolean {
  if (a.slope === 0 || Math.max(Math.abs(a.slope), Math.abs(b.slope)) < VERTICAL) return false;
  return Math.sign(a.slope) !== Math.sign(b.slope);
}
