/** The most names that a warning lists. */
const LISTED = 5;

function listOf(names: readonly string[]): string {
  const rest = names.length - LISTED;
  return names.slice(0, LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

export const SENSITIVITY_WARNINGS = {
  notSquare: "There are no derivatives: they need as many equations as unknowns.",
  singular:
    "There are no derivatives: at this root the Jacobian is singular, as at a fold, or it jumps, as at a kink.",
  interrupted: "There are no derivatives: the run was stopped after the root was found.",
  bound: (unknown: string, inputs: readonly string[]): string =>
    `There is no derivative by ${listOf(inputs)}: ${unknown} is on its bound, so it can move only one way.`,
  kink: (inputs: readonly string[]): string =>
    `There is no derivative by ${listOf(inputs)} for some results: the root lies on a kink, a jump or the edge of a domain.`,
  curved: (results: readonly string[]): string =>
    `The standard error of ${listOf(results)} is doubtful: over the uncertainty of the inputs, curvature is too great for a linear estimate.`,
};
