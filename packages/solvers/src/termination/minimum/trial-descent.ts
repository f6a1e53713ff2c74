import type { ObjectivePoint } from "../../iteration/objective/objective-point.js";

/** Descents from a copy of a point, for the test to see where they lead. An end is valid until the next call. */
export interface TrialDescent {
  /** The stationary point that Newton's method reaches within a relative distance, if it does. */
  refine(from: ObjectivePoint, distance: number): ObjectivePoint | undefined;
  /** Where a method ends, after at most `steps` steps or as soon as `isDone`. */
  run(
    method: "newton" | "bfgs",
    from: ObjectivePoint,
    steps: number,
    isDone?: (at: ObjectivePoint) => boolean,
  ): ObjectivePoint;
}
