import type { Problem } from "./problem.js";
import { callsCode, mayCancelTwice, mayHaveHoles } from "./quotients.js";
import { maySetPointApart, maySwitch } from "./switches.js";

/** What can deceive the test for a root in a system. Each costs it some more evaluations. */
export interface Hazards {
  /** An equation may be 0/0. */
  readonly holes: boolean;
  /** Beside a 0/0, a wrong F may agree with its Jacobian. */
  readonly cancellation: boolean;
  readonly jumps: boolean;
  /** The text tests for equality, and so may leave out a single point. */
  readonly punctures: boolean;
  /** Some of F is the caller's code, whose noise can only be sampled. */
  readonly code: boolean;
}

export function hazardsOf({ system, costlyJacobian: code = false }: Problem): Hazards {
  // Nothing is known of code.
  if (system === undefined) return { holes: code, cancellation: false, jumps: code, punctures: false, code };
  const holes = mayHaveHoles(system);
  const jumps = maySwitch(system);
  return {
    holes,
    cancellation: holes && mayCancelTwice(system),
    jumps,
    punctures: jumps && maySetPointApart(system),
    code: callsCode(system),
  };
}
