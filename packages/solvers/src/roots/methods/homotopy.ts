import { moveWithin } from "../../model/box.js";
import type { Outcome } from "../../iteration/result.js";
import { axpy, maxNorm } from "../../linear/vector.js";
import { leftDomain } from "../outcomes.js";
import type { Details } from "../search.js";
import type { Context } from "./method.js";
import { Newton } from "./newton.js";

const TURNING_POINT: Outcome = {
  status: "singular",
  message: 'The Jacobian is singular on the homotopy path. Try another start, or the method "auto".',
};

/** Runge-Kutta 4: the weight of each stage's slope, and how far along it the next stage is evaluated. */
const STAGES = [
  { weight: 1 / 6, next: 1 / 2 },
  { weight: 1 / 3, next: 1 / 2 },
  { weight: 1 / 3, next: 1 },
  { weight: 1 / 6, next: 0 },
];

/**
 * Follows G(λ, x) = F(x) + (λ − 1) F(x₀) = 0 by integrating J x′ = −F(x₀) from λ = 0 to 1, and then polishes
 * with Newton's method (Burden and Faires, Algorithm 10.4).
 */
export class Homotopy extends Newton {
  private readonly steps: number;
  private taken = 0;
  private readonly firstResidual: Float64Array;
  private readonly origin: Float64Array;
  private readonly slope: Float64Array;
  private readonly stagePoint: Float64Array;

  constructor(context: Context) {
    const steps = context.options.steps ?? 4;
    super(context, "homotopy", steps + 100);
    const { rows, columns } = context.search.problem.pattern;
    this.steps = steps;
    this.firstResidual = new Float64Array(rows);
    this.origin = new Float64Array(columns);
    this.slope = new Float64Array(columns);
    this.stagePoint = new Float64Array(columns);
  }

  override details(): Details {
    return { ...super.details(), lambda: this.taken / this.steps };
  }

  override step(): Outcome | undefined {
    if (this.taken === this.steps) return super.step();
    this.search.remember(this.search.cursor.at);
    this.origin.set(this.x);
    const failure = this.integrate();
    if (failure === undefined) this.taken++;
    else this.search.jumpTo(this.origin);
    return failure;
  }

  protected override begin(): void {
    super.begin();
    this.taken = 0;
    this.firstResidual.set(this.search.cursor.at.f);
  }

  private integrate(): Outcome | undefined {
    const { search, origin, slope, stagePoint, delta } = this;
    delta.fill(0);
    for (const { weight, next } of STAGES) {
      if (!search.solver.factor()) return TURNING_POINT;
      search.solver.solve(-1 / this.steps, this.firstResidual, slope);
      if (!(maxNorm(slope) < Infinity)) return TURNING_POINT;
      axpy(weight, slope, delta);
      if (next > 0) moveWithin(search.box, origin, next, slope, stagePoint);
      else moveWithin(search.box, origin, 1, delta, stagePoint);
      if (!search.jumpTo(stagePoint)) return leftDomain(search, stagePoint);
    }
    return undefined;
  }
}
