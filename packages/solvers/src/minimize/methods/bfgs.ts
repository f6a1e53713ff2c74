import { dot, maxNorm } from "../../linear/vector.js";
import type { WolfeLineSearch } from "../wolfe-line-search.js";
import { createInverseHessian, type InverseHessian } from "./inverse-hessian.js";
import type { Method } from "./method.js";

/** Wolfe's c₂. */
const FLATNESS = 0.9;
/** The search down the gradient sets the scale of the approximation, so it is more exact. */
const FIRST_FLATNESS = 0.1;

/** The BFGS quasi-Newton method, on the unknowns that no bound holds. */
export class Bfgs implements Method {
  readonly name = "bfgs";
  private readonly inverse: InverseHessian;
  private readonly direction: Float64Array;
  private readonly change: Float64Array;

  constructor(private readonly lineSearch: WolfeLineSearch) {
    const { n } = lineSearch.objective;
    this.inverse = createInverseHessian(n);
    this.direction = new Float64Array(n);
    this.change = new Float64Array(n);
  }

  restart(): void {
    this.inverse.updates = 0;
  }

  step(): boolean {
    if (!(this.inverse.updates > 0 && this.followModel())) {
      this.restart();
      if (!this.followGradient()) return false;
    }
    this.learn();
    return true;
  }

  private followModel(): boolean {
    const { lineSearch, direction } = this;
    const { objective, at } = lineSearch;
    for (let j = 0; j < direction.length; j++) direction[j] = -at.slope[j];
    this.inverse.apply(direction);
    if (objective.box)
      for (let j = 0; j < direction.length; j++) if (objective.holds(at, j)) direction[j] = 0;
    return lineSearch.search(direction, 1, FLATNESS) && !lineSearch.isStuck();
  }

  private followGradient(): boolean {
    const { lineSearch, direction } = this;
    const { x, slope } = lineSearch.at;
    const steepest = maxNorm(slope);
    if (steepest === 0) return false;
    for (let j = 0; j < direction.length; j++) direction[j] = -slope[j] / steepest;
    return (
      lineSearch.search(
        direction,
        1 / lineSearch.objective.scale.relativeSize(direction, x),
        FIRST_FLATNESS,
      ) && !lineSearch.isStuck()
    );
  }

  private learn(): void {
    const { direction: s, change: y } = this;
    const { objective, at, previous } = this.lineSearch;
    for (let j = 0; j < s.length; j++) {
      s[j] = at.x[j] - previous.x[j];
      y[j] = s[j] === 0 && objective.holds(previous, j) ? 0 : at.gradient[j] - previous.gradient[j];
    }
    const curvature = dot(s, y);
    if (curvature > 0 && curvature < Infinity) this.inverse.update(s, y);
  }
}
