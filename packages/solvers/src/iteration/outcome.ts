/** How an iterative method ended. Only "converged" is an answer. */
export type Status =
  "converged" | "stalled" | "diverged" | "singular" | "domain-error" | "max-iterations" | "aborted";

/**
 * How a run ended, as data. Each family of methods has a union of these, told apart by `reason`, and each
 * member carries the particulars that its message needs.
 */
export interface Outcome<Reason extends string = string> {
  readonly status: Status;
  /** A stable code for the cause. */
  readonly reason: Reason;
}

/** The caller's signal or time limit. */
export type Interruption =
  | { readonly status: "aborted"; readonly reason: "signal" }
  | { readonly status: "aborted"; readonly reason: "time-limit"; readonly timeLimitMs: number };

/** The caller's limit on iterations, or the method's own. */
export interface IterationLimit {
  readonly status: "max-iterations";
  readonly reason: "iteration-limit";
  readonly iterations: number;
}

/** The outcomes that any method can have. */
export type Limit = Interruption | IterationLimit;

/** Whether no further method should run after this outcome. */
export function isFinal({ status }: { readonly status: Status }): boolean {
  return status === "converged" || status === "aborted";
}
