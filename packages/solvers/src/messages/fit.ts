import type { Wording } from "@zeroset/expr";
import type { Limit } from "../iteration/outcome.js";
import type { Regression } from "../model/regression/regression.js";
import type { FitOutcome } from "../termination/minimum/fit-outcomes.js";
import { LIMIT_MESSAGES } from "./limits.js";
import { messageFor, rounded, type Messages } from "./table.js";

function listed(parameters: readonly number[], { unknowns }: Regression): string {
  return parameters.map((j) => unknowns.nameOf(j)).join(", ");
}

const FIT_MESSAGES: Messages<FitOutcome, Regression> = {
  minimum: "Found a minimum of the sum of squares.",
  "no-descent":
    "No step lowers the sum of squares, though its slope is not zero. A parameter may be heading for infinity, or sit on a kink or the edge of the model's domain. Try bounds, or another start.",
  plateau({ parameters, x }, _, { unknowns }) {
    const place = parameters.map((j) => `${unknowns.nameOf(j)} = ${rounded(x[j], 6)}`).join(", ");
    return `The model does not respond to a change from ${place}, so this may be a plateau. Try another start.`;
  },
  runaway: ({ parameters }, _, model) =>
    `The fit keeps improving as ${listed(parameters, model)} run to infinity together. Try a simpler model, or bounds.`,
  collapsed: (_, terms) =>
    `These parameters make the two sides equal whatever the data, so they say nothing about them. Fix one with ${terms.option("params")}, or write the model with a column alone on the left.`,
  indeterminate: ({ form }) =>
    `The fit is drawn to where ${form} is 0/0, and there rounding swamps the residuals. Rewrite that quotient, or set bounds away from the point.`,
  "lost-in-rounding":
    "The model is a small difference of terms so large that rounding hides how well it fits. Rewrite it with smaller terms.",
  "large-offset": ({ column, offset }) =>
    `The values of "${column}" differ so little for their size that rounding hides the best fit. Write (${column} ${offset < 0 ? "+" : "-"} ${Math.abs(offset)}) for ${column} in the model.`,
  "undefined-start": ({ fault }) => `The model is not defined at the start: ${fault}.`,
};

/** The words for an outcome of `fit`. */
export function fitMessage(outcome: FitOutcome | Limit, model: Regression): string | Wording {
  return outcome.status === "aborted" || outcome.status === "max-iterations"
    ? messageFor<Limit, unknown>(LIMIT_MESSAGES, outcome, model)
    : messageFor<FitOutcome, Regression>(FIT_MESSAGES, outcome, model);
}

/** What a converged fit may have to be warned of. */
export interface Caveats {
  readonly onBounds: readonly number[];
  readonly undetermined: readonly number[];
  readonly degreesOfFreedom: number;
  readonly hasPattern: boolean;
}

export function fitWarnings(
  { onBounds, undetermined, degreesOfFreedom, hasPattern }: Caveats,
  model: Regression,
): string[] {
  const warnings = onBounds.map(
    (j) => `${listed([j], model)} lies on its bound, which the standard errors do not allow for.`,
  );
  if (undetermined.length === 1) warnings.push(`The data do not determine ${listed(undetermined, model)}.`);
  if (undetermined.length > 1)
    warnings.push(
      `The data cannot tell ${listed(undetermined, model)} apart. Give one a fixed value, or simplify the model.`,
    );
  if (model.movable.length === 0 && model.hasKnowns)
    warnings.push("Nothing was fitted: a statement such as `A = 4` holds its name fixed, and is no start.");
  if (degreesOfFreedom === 0) warnings.push("There are too few rows to estimate standard errors.");
  if (hasPattern) {
    const cause =
      model.linear().length === model.movable.length ? "" : ", or this may be only a local minimum";
    warnings.push(
      `The residuals follow a pattern, and are not noise: the model may not suit the data${cause}. The standard errors do not allow for that.`,
    );
  }
  return warnings;
}
