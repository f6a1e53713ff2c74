import { LIBRARY_TERMS, keepWording } from "@zeroset/expr";
import { inTerms, messageFor } from "../messages/table.js";
import { TRACE_MESSAGES, describeDynamics, doubtDynamics, type BranchOutcome } from "../messages/trace.js";
import type { Model } from "../model/bind.js";
import type { Diagram } from "./diagram.js";
import type { Dynamics } from "./dynamics.js";
import type { BranchEnd, TraceResult } from "./types.js";

export function traceResult(
  model: Model,
  outcome: BranchOutcome,
  diagram?: Diagram,
  dynamics?: Dynamics,
): TraceResult {
  const worded = <Rest extends object>(ending: BranchOutcome, rest: Rest): BranchEnd & Rest => {
    const message = messageFor(TRACE_MESSAGES, ending, model.unknowns);
    const end = {
      status: ending.status,
      reason: ending.reason,
      message: inTerms(message, LIBRARY_TERMS),
      ...rest,
    };
    return keepWording(end, (terms) => inTerms(message, terms));
  };
  const { names } = model.unknowns;
  const warnings = [...model.warnings, ...(diagram?.warnings ?? [])];
  if (diagram?.behind) warnings.push(`Behind the start: ${worded(diagram.behind, {}).message}`);
  const points = diagram?.points ?? [];
  // Nobody models a motion that has no stable state at all, so equations such as P*V = R*T were meant as none.
  const isStatic =
    dynamics?.mayBeStatic === true &&
    !points.some(({ stable }) => stable) &&
    !diagram?.events.some(({ kind }) => kind === "hopf");
  const assumption =
    dynamics && !isStatic
      ? describeDynamics(
          dynamics.states.map((j) => names[j]),
          dynamics.held.length,
        )
      : undefined;
  if (assumption !== undefined && dynamics?.doubt) warnings.push(doubtDynamics(assumption, dynamics.doubt));
  // An interruption within a step leaves its branch open.
  const branches = [...(diagram?.branches ?? [])];
  if (diagram?.points.at(-1)?.branch === branches.length) branches.push(outcome);
  return worded(outcome, {
    parameter: names[names.length - 1],
    variables: names.slice(0, -1),
    points: isStatic ? points.map(({ parameter, x, branch }) => ({ parameter, x, branch })) : points,
    events: diagram?.events ?? [],
    branches: branches.map((ending) => worded(ending, {})),
    ...(assumption !== undefined && { dynamics: assumption }),
    warnings,
  });
}
