import type { MinimizeMethod } from "../types.js";

/** A way to move a walk downhill. */
export interface Method {
  readonly name: Exclude<MinimizeMethod, "auto">;
  /** Forgets the earlier steps, after the walk has been moved by someone else. */
  restart(): void;
  /** Makes one step. Returns false if it can make no more. */
  step(): boolean;
}
