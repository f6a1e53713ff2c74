/** The work, in rough nanoseconds, between two looks at the caller's clock and signal. */
const WORK_BETWEEN_POLLS = 5e6;

/** The time to look a name up a few times among very many, in rough nanoseconds. */
export const WORK_PER_NAME = 1000;

/** Carries the cause of an interruption up to the `interruptible` that watches for it. */
class Interrupted extends Error {
  constructor(
    readonly poll: () => unknown,
    readonly found: unknown,
  ) {
    super("Interrupted.");
  }
}

let activePoll: (() => unknown) | undefined;
let workLeft = Infinity;

/**
 * Lets the caller's signal or time limit end a long computation, by a throw from here. `work` is the work since
 * the last call, in rough nanoseconds. What is reused later must be left consistent, or marked as not made.
 * @internal
 */
export function checkpoint(work: number): void {
  if (activePoll === undefined || (workLeft -= work) > 0) return;
  workLeft = WORK_BETWEEN_POLLS;
  const found = activePoll();
  if (found !== undefined) throw new Interrupted(activePoll, found);
}

/**
 * Runs `work`, unless `poll` finds a cause to stop at one of its checkpoints: then it returns that cause.
 * @internal
 */
export function interruptible<Value, Cause>(poll: () => Cause | undefined, work: () => Value): Value | Cause {
  const outer = activePoll;
  activePoll = poll;
  if (outer === undefined) workLeft = WORK_BETWEEN_POLLS;
  try {
    return work();
  } catch (error) {
    if (error instanceof Interrupted && error.poll === poll) return error.found as Cause;
    throw error;
  } finally {
    activePoll = outer;
  }
}
