import type { MinimizeMethod } from "../types.js";

/** A way to choose directions for a line search. */
export interface Method {
  readonly name: Exclude<MinimizeMethod, "auto">;
  /** After a step has failed: whether that is because the gradient vanishes, if the method can tell. */
  readonly stationary?: boolean;
  /** Forgets the earlier steps, after the point has been moved by someone else. */
  restart(): void;
  /** Makes one step. Returns false if it can make no more. */
  step(): boolean;
}
