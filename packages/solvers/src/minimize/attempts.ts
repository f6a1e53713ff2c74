import { drive } from "../iteration/driver.js";
import type { Monitor } from "../iteration/monitor.js";
import { BoundedObjective } from "../iteration/objective/bounded-objective.js";
import type { Hessian } from "../iteration/objective/hessian.js";
import { ObjectivePoint } from "../iteration/objective/objective-point.js";
import type { Limit } from "../iteration/outcome.js";
import type { Attempt } from "../iteration/result.js";
import { Scale } from "../iteration/scale.js";
import { maxNorm } from "../linear/vector.js";
import { project } from "../model/box.js";
import type { ObjectiveModel } from "../model/objective.js";
import { repair } from "../step/repair.js";
import type { MinimumOutcome } from "../termination/minimum/outcomes.js";
import { chooseHessian } from "./hessian/choose.js";
import { FULL_MEMORY } from "./methods/inverse-hessian.js";
import { Minimization, type Details } from "./minimization.js";
import type { Strategy } from "./stages.js";
import type { MinimizeMethod, MinimizeOptions } from "./types.js";

/** Where a descent ended. */
export interface Ending {
  readonly outcome: MinimumOutcome | Limit;
  readonly point: ObjectivePoint;
  readonly method: string;
}

const MAX_ITERATIONS = 2000;
const MAX_STEEPEST_ITERATIONS = 100_000;
const ITERATIONS_PER_UNKNOWN = 10;
const REPAIR_TRIALS = 300;

/** The descents of one call of `minimize`. */
export class Attempts {
  readonly list: Attempt[] = [];
  private readonly objective: BoundedObjective;
  private readonly start: ObjectivePoint;

  constructor(
    model: ObjectiveModel,
    private readonly method: MinimizeMethod,
    private readonly options: MinimizeOptions,
    private readonly monitor: Monitor<Details>,
  ) {
    this.objective = new BoundedObjective(model, monitor);
    this.start = new ObjectivePoint(this.objective.n);
    this.start.x.set(model.start);
  }

  run(): Ending {
    const { objective, start, method, monitor } = this;
    const hessian = monitor.guard(() => this.prepare());
    if ("status" in hessian) {
      const name = method === "auto" ? "newton" : method;
      const details = (): Details => ({ method: name, g: start.value });
      monitor.recordStart({ x: start.x, residualNorm: maxNorm(start.slope), details });
      return this.note({ outcome: hessian, point: start, method: name }, 0);
    }
    const first = this.descend(method, hessian);
    // Where H is indefinite, Newton's long first steps may enter a valley that leads nowhere, as on Biggs's EXP6.
    // Those of BFGS begin down the gradient.
    const isLost = first.outcome.status === "max-iterations";
    const hasBudget = monitor.iterations < (this.options.maxIterations ?? Infinity);
    if (!(method === "auto" && isLost && hasBudget && objective.n <= FULL_MEMORY)) return first;
    const second = this.descend("bfgs-first", hessian);
    if (second.point.value < first.point.value) return second;
    return second.outcome.status === "aborted" ? { ...first, outcome: second.outcome } : first;
  }

  private prepare(): Hessian | MinimumOutcome {
    const { objective, start } = this;
    if (!objective.evaluate(start) && !(this.method === "auto" && this.moveStart()))
      return { status: "domain-error", reason: "undefined-start", outside: start.x };
    // Differences of code need a step that does not shrink with an unknown that starts at zero.
    objective.scale.visit(objective.model.gradientKernels ? start.x : start.x.map((value) => value || 1));
    return chooseHessian(objective, start.x);
  }

  /** Moves the start into the domain. Each unknown is a row of its own, at fault if its slope is not finite. */
  private moveStart(): boolean {
    const { objective, start } = this;
    const { n, box } = objective;
    const trial = new ObjectivePoint(n);
    const each = Int32Array.from({ length: n + 1 }, (_, j) => j);
    const faultyRows = (x: Float64Array): number[] => {
      project(x, box);
      trial.x.set(x);
      if (objective.evaluate(trial)) return [];
      const steep = [...x.keys()].filter((j) => !Number.isFinite(trial.gradient[j]));
      return steep.length > 0 ? steep : [...x.keys()];
    };
    const pattern = { rowStart: each, columnIndex: each };
    const scale = new Scale(n).adopt(start.x);
    const moved = repair(
      { pattern, box, scale, faultyRows, isInterrupted: () => false },
      start.x,
      REPAIR_TRIALS,
    );
    if (moved) start.x.set(moved);
    return moved !== undefined && objective.evaluate(start);
  }

  private descend(strategy: Strategy, hessian: Hessian): Ending {
    const { objective, monitor, options } = this;
    const before = monitor.iterations;
    const minimization = new Minimization(objective, hessian, this.start, strategy, options.tolerance);
    const usual = strategy === "steepest-descent" ? MAX_STEEPEST_ITERATIONS : MAX_ITERATIONS;
    const limit = options.maxIterations ?? before + usual + ITERATIONS_PER_UNKNOWN * objective.n;
    let outcome = drive(minimization, monitor, limit, before);
    if (outcome.status === "max-iterations") outcome = monitor.guard(() => minimization.review()) ?? outcome;
    return this.note({ outcome, point: minimization.point, method: minimization.method.name }, before);
  }

  private note(ending: Ending, iterationsBefore: number): Ending {
    const { outcome, point, method } = ending;
    const iterations = this.monitor.iterations - iterationsBefore;
    this.list.push({ method, status: outcome.status, iterations, residualNorm: maxNorm(point.slope) });
    return ending;
  }
}
