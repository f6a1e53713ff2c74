import type { BoundSystem } from "@zeroset/expr";
import type { Outcome } from "../../iteration/result.js";
import { maxNorm } from "../../linear/vector.js";
import type { StationaryKind } from "../types.js";
import type { Finding } from "./minimum-test.js";

/** How a run ended, and at what kind of point. */
export interface Ending extends Outcome {
  readonly kind?: StationaryKind;
}

const LEAVE = 'Try another start, or the method "auto", which leaves such points.';

const ENDINGS: Record<Exclude<Finding["is"], "recession" | "edge">, Ending> = {
  minimum: { status: "converged", kind: "minimum", message: "Found a local minimum." },
  degenerate: {
    status: "converged",
    kind: "degenerate",
    message:
      "Found a degenerate minimum: no lower point was found nearby, but the Hessian is singular, so x may be inexact or not unique.",
  },
  kink: {
    status: "converged",
    kind: "degenerate",
    message:
      "Found a minimum at a kink: the gradient does not vanish, but descent from points around it comes back.",
  },
  saddle: { status: "stalled", kind: "saddle", message: `This is a saddle point, not a minimum. ${LEAVE}` },
  maximum: { status: "stalled", kind: "saddle", message: `This is a maximum, not a minimum. ${LEAVE}` },
  ridge: { status: "stalled", message: `No step lowers the objective, but this is not a minimum. ${LEAVE}` },
  slope: {
    status: "stalled",
    message:
      "No step lowers the objective, but its gradient does not vanish: it has a kink or a jump here, or is badly scaled. Try another start.",
  },
  uneven: {
    status: "stalled",
    message:
      "x lies in a valley so narrow that rounding hides the slope of its floor, and may be no minimum. For a sum of squares, use solve or fit on the residuals.",
  },
  plateau: {
    status: "stalled",
    message:
      "The objective is flat here only because its slope is too small for a double. Try another start.",
  },
  pole: {
    status: "diverged",
    message:
      "The objective is unbounded below: it falls towards −∞ at this point. Add bounds, or try another start.",
  },
};

/** A finding as the user is told it. */
export function endingOf(finding: Finding, system: BoundSystem): Ending {
  if (finding.is === "recession") return runaway(finding.direction, system);
  if (finding.is !== "edge") return ENDINGS[finding.is];
  const fault = explain(finding.outside, system);
  return {
    status: "domain-error",
    message: `The objective falls up to the edge of its domain: beyond it is ${fault}. Give that edge as a bound.`,
  };
}

/** The ending of a descent that goes on for ever in a direction. */
export function runaway(direction: Float64Array, { unknowns }: BoundSystem): Ending {
  const largest = maxNorm(direction);
  const j = direction.findIndex((step) => Math.abs(step) === largest);
  const limit = `${unknowns.nameOf(j)} → ${direction[j] < 0 ? "−∞" : "∞"}`;
  return {
    status: "diverged",
    message: `The objective keeps falling as ${limit}: it is unbounded below, or never attains its infimum. Add bounds, or try another start.`,
  };
}

/** The ending of a start at which f or its gradient is not finite. */
export function badStart(x: Float64Array, system: BoundSystem): Ending {
  return {
    status: "domain-error",
    message: `The objective is not defined at the start: ${explain(x, system)}. Give a start at which it is.`,
  };
}

function explain(x: Float64Array, system: BoundSystem): string {
  return system.explain(x, 0).replace(system.describeEquation(0), "the objective");
}
