import { extrapolations, gradientKernels, type System } from "@zeroset/autodiff";
import { NONE, ZerosetError, type BoundSystem } from "@zeroset/expr";
import { bind, type Model } from "./bind.js";
import { isErratic } from "./objective-noise.js";
import { overflowIn } from "./objective-overflow.js";
import { smoothnessOf } from "./objective-smoothness.js";
import type { ObjectiveModel } from "./objective.js";
import type { ModelOptions } from "./options.js";
import { callsCode, describeHole, mayHaveHoles } from "./quotients.js";

const NO_CONSTRAINTS = "Constraints are not supported, only bounds such as `var x in [0, 1]`.";

/** Binds the text of an objective, and checks that it is one. */
export function bindObjective(text: System, options: ModelOptions): ObjectiveModel {
  const model = bindUnconstrained(text, options);
  const { system, unknowns, warnings, start, box } = model;
  requireObjective(system);
  const [scalar, one] = [new Float64Array(1), Float64Array.of(1)];
  const value = (x: Float64Array): number => {
    model.kernels.residual(x, scalar);
    return scalar[0];
  };
  return {
    system,
    unknowns,
    warnings,
    start,
    box,
    smoothness: smoothnessOf(system),
    hasCode: callsCode(system),
    value,
    gradient(x, out) {
      model.kernels.vjp(x, one, out);
    },
    roundingError(x) {
      model.kernels.roundingErrors(x, scalar);
      return scalar[0];
    },
    gradientKernels: () => gradientKernels(system),
    extrapolations: (x) => extrapolations(model.kernels, x),
    explain: (x) => system.explain(x, 0).replace(system.describeEquation(0), "the objective"),
    overflow: (x) => overflowIn(system, x),
    indeterminateForm: (x) =>
      describeHole(system, x, 0) ??
      (mayHaveHoles(system) && isErratic(value, x, model) ? "a quotient" : undefined),
  };
}

/** The parser stops at an inequality or at "s.t.", and does not know that a constraint was meant. */
function bindUnconstrained(text: System, options: ModelOptions): Model {
  try {
    return bind(text, options, { purpose: "formula", holdKnowns: true });
  } catch (error) {
    if (!(error instanceof ZerosetError && error.code === "syntax")) throw error;
    const { line = 1, column = 1 } = error;
    const lines = [text].flat().flatMap((each) => (typeof each === "string" ? each.split("\n") : []));
    if (!/^([<>≤≥]|\.t\.)/.test(lines.at(line - 1)?.slice(column - 1) ?? "")) throw error;
    throw new ZerosetError("syntax", `${NO_CONSTRAINTS} ${error.message}`, { line, column });
  }
}

function requireObjective({ equations, equationCount, unknowns, tree }: BoundSystem): void {
  const constraint = equations.find(({ equation }) => equation.right !== NONE)?.equation;
  if (constraint) {
    const message = `minimize takes an expression, with no "=". ${NO_CONSTRAINTS} Solve a constraint for one unknown, and put that into the objective with \`let\`.`;
    throw tree.source.error("argument", message, constraint.position);
  }
  if (equationCount > 1 || equations.length > 1) {
    const message = `minimize takes one expression, not ${equationCount}. For a total, write sum(i in 1..n: ...). ${NO_CONSTRAINTS}`;
    throw tree.source.error("shape", message, equations[equations.length - 1].equation.position);
  }
  if (unknowns.count === 0) throw new ZerosetError("argument", "The objective has no unknown to vary.");
}
