import { moveWithin } from "../../model/box.js";
import { axpy, maxNorm } from "../../linear/vector.js";
import { leftDomain, type RootOutcome } from "../outcomes.js";
import type { Details } from "../run.js";
import type { SolveOptions } from "../types.js";
import type { Context } from "./method.js";
import { Newton } from "./newton.js";

const TURNING_POINT: RootOutcome = { status: "singular", reason: "singular-path" };

/** A stage of a Runge-Kutta method: the weight of its slope, and how far along that slope the next stage lies. */
type Stage = readonly [weight: number, next: number];

/** The methods by which the path can be integrated. */
export const INTEGRATORS: Record<NonNullable<SolveOptions["integrator"]>, readonly Stage[]> = {
  euler: [[1, 0]],
  midpoint: [
    [0, 1 / 2],
    [1, 0],
  ],
  "runge-kutta": [
    [1 / 6, 1 / 2],
    [1 / 3, 1 / 2],
    [1 / 3, 1],
    [1 / 6, 0],
  ],
};

/**
 * Follows G(λ, x) = F(x) + (λ − 1) F(x₀) = 0 by integrating J x′ = −F(x₀) from λ = 0 to 1, and then polishes
 * with Newton's method (Burden and Faires, Algorithm 10.4).
 */
export class Homotopy extends Newton {
  private readonly steps: number;
  private readonly stages: readonly Stage[];
  private taken = 0;
  private readonly firstResidual: Float64Array;
  private readonly origin: Float64Array;
  private readonly slope: Float64Array;
  private readonly stagePoint: Float64Array;

  constructor(context: Context, name: string) {
    const steps = context.options.steps ?? 4;
    super(context, name, steps + 100);
    const { rows, columns } = context.run.problem.pattern;
    this.steps = steps;
    this.stages = INTEGRATORS[context.options.integrator ?? "runge-kutta"];
    this.firstResidual = new Float64Array(rows);
    this.origin = new Float64Array(columns);
    this.slope = new Float64Array(columns);
    this.stagePoint = new Float64Array(columns);
  }

  override details(): Details {
    return { ...super.details(), lambda: this.taken / this.steps };
  }

  override step(): RootOutcome | undefined {
    if (this.taken === this.steps) return super.step();
    this.state.remember(this.iterate.at);
    this.origin.set(this.x);
    const failure = this.integrate();
    if (failure === undefined) this.taken++;
    else this.iterate.jumpTo(this.origin);
    return failure;
  }

  protected override begin(): void {
    super.begin();
    this.taken = 0;
    this.firstResidual.set(this.iterate.at.f);
  }

  private integrate(): RootOutcome | undefined {
    const { state, iterate, origin, slope, stagePoint, delta } = this;
    delta.fill(0);
    for (const [weight, next] of this.stages) {
      if (!iterate.factor()) return TURNING_POINT;
      iterate.solve(-1 / this.steps, this.firstResidual, slope);
      if (!(maxNorm(slope) < Infinity)) return TURNING_POINT;
      axpy(weight, slope, delta);
      if (next > 0) moveWithin(iterate.box, origin, next, slope, stagePoint);
      else moveWithin(iterate.box, origin, 1, delta, stagePoint);
      if (!iterate.jumpTo(stagePoint)) return leftDomain(state, stagePoint);
    }
    return undefined;
  }
}
