import type { Problem } from "./problem.js";
import { dividesByUnknowns, mayCancelTwice, varyingNodes } from "./quotients.js";
import { maySwitch } from "./switches.js";

/** What can deceive the test for a root in a system. Each costs it some more evaluations. */
export interface Hazards {
  /** An equation may be 0/0. */
  readonly holes: boolean;
  /** Beside a 0/0, a wrong F may agree with its Jacobian. */
  readonly cancellation: boolean;
  readonly jumps: boolean;
}

export function hazardsOf({ system, costlyJacobian = false }: Problem): Hazards {
  // Nothing is known of code.
  if (system === undefined) return { holes: costlyJacobian, cancellation: false, jumps: costlyJacobian };
  const nodes = varyingNodes(system);
  const holes = dividesByUnknowns(system, nodes);
  return { holes, cancellation: holes && mayCancelTwice(system, nodes), jumps: maySwitch(system, nodes) };
}
