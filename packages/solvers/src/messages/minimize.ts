import type { Terms } from "@zeroset/expr";
import type { Limit } from "../iteration/outcome.js";
import { maxNorm } from "../linear/vector.js";
import type { ObjectiveModel } from "../model/objective.js";
import type { MinimumOutcome } from "../termination/minimum/outcomes.js";
import { LIMIT_MESSAGES } from "./limits.js";
import type { Messages } from "./table.js";

function leave(terms: Terms): string {
  return `Try another start, or ${terms.choice("method", "auto")}, which leaves such points.`;
}

/** The words for the outcomes of `minimize`. */
export function minimizeMessages(): Messages<MinimumOutcome | Limit, ObjectiveModel> {
  return {
    ...LIMIT_MESSAGES,
    minimum: "Found a local minimum.",
    "degenerate-minimum":
      "Found a degenerate minimum: no lower point was found nearby, but the Hessian is singular, so x may be inexact or not unique.",
    "minimum-at-kink":
      "Found a minimum at a kink: the gradient does not vanish, but descent from points around it comes back.",
    saddle: (_, terms) => `This is a saddle point, not a minimum. ${leave(terms)}`,
    maximum: (_, terms) => `This is a maximum, not a minimum. ${leave(terms)}`,
    "not-a-minimum": (_, terms) => `No step lowers the objective, but this is not a minimum. ${leave(terms)}`,
    "no-descent":
      "No step lowers the objective, but its gradient does not vanish: it has a kink or a jump here, or is badly scaled. Try another start.",
    "narrow-valley": (_, terms) =>
      `x lies in a valley so narrow that rounding hides the slope of its floor, and may be no minimum. Take large offsets out of the objective; for a sum of squares, use ${terms.routine("solve")} or ${terms.routine("fit")} on the residuals.`,
    plateau:
      "The objective is flat here as far as doubles can show, as it is after underflow or saturation, so this may be no minimum. Try another start, or minimize a logarithm.",
    indeterminate: ({ form }) =>
      `The objective falls towards a point where ${form} is 0/0, and beside it rounding swamps the value. Rewrite that quotient, or set bounds away from the point.`,
    pole: "The objective is unbounded below: it falls towards −∞ at this point. Add bounds, or try another start.",
    runaway({ direction }, _, { unknowns }) {
      const largest = maxNorm(direction);
      const j = direction.findIndex((step) => Math.abs(step) === largest);
      const limit = `${unknowns.nameOf(j)} → ${direction[j] < 0 ? "−∞" : "∞"}`;
      return `The objective keeps falling as ${limit}: it is unbounded below, or never attains its infimum. Add bounds, or try another start.`;
    },
    "out-of-range":
      "The objective falls until it overflows: it is unbounded below, or its minimum is beyond the range of doubles. Add bounds, or minimize a logarithm.",
    overflow: ({ outside }, _, model) =>
      `The objective falls until a part of it overflows, so any minimum lies out of reach: beyond x is ${model.explain(outside)}. Rewrite it with logarithms or smaller terms.`,
    "domain-edge": ({ outside }, _, model) =>
      `The objective falls up to the edge of its domain: beyond it is ${model.explain(outside)}. Give that edge as a bound.`,
    "undefined-start": ({ outside }, _, model) =>
      `The objective is not defined at the start: ${model.explain(outside)}. Give a start at which it is.`,
  };
}
