import type { Monitor, Progress } from "./monitor.js";
import type { IterationLimit, Limit, Outcome } from "./outcome.js";

/** An iterative method in progress, standing at the iterate `x`. */
export interface Iteration<Extra extends object = object, Ending = Outcome> extends Progress<Extra> {
  /** The stopping test: an outcome if the run ends at this iterate. Called at the start too. */
  test(): Ending | undefined;
  /** Moves to the next iterate, or stays and says why it cannot move. */
  step(): Ending | undefined;
}

/** Runs a method until it ends, has made `maxIterations` steps, or is interrupted. */
export function drive<Extra extends object, Ending>(
  iteration: Iteration<Extra, Ending>,
  monitor: Monitor<Extra>,
  maxIterations: number,
  stepsMade = 0,
): Ending | Limit {
  monitor.recordStart(iteration);
  if (!monitor.isLimited) return loop(iteration, monitor, maxIterations, stepsMade);
  return monitor.guard(() => loop(iteration, monitor, maxIterations, stepsMade));
}

function loop<Extra extends object, Ending>(
  iteration: Iteration<Extra, Ending>,
  monitor: Monitor<Extra>,
  maxIterations: number,
  stepsMade: number,
): Ending | Limit {
  for (let count = stepsMade; ; count++) {
    const outcome =
      iteration.test() ??
      (count < maxIterations ? (monitor.interruption() ?? iteration.step()) : iterationLimit(count));
    if (outcome !== undefined) return outcome;
    monitor.record(iteration);
  }
}

/** The outcome of running out of iterations. */
export function iterationLimit(iterations: number): IterationLimit {
  return { status: "max-iterations", reason: "iteration-limit", iterations };
}
