import { gradientKernels, type Kernels, type System } from "@zeroset/autodiff";
import {
  NONE,
  ZerosetError,
  type BoundSystem,
  type Graph,
  type NodeId,
  type Op,
  type Unknowns,
} from "@zeroset/expr";
import { bind, type Region } from "./bind.js";
import { bindCodeObjective, type CodeObjective } from "./objective-code.js";
import type { ModelOptions } from "./options.js";
import type { Objective } from "./problem.js";

/** Kernels whose residuals are the gradient of an objective, so that their Jacobian is its Hessian. */
export type GradientKernels = Pick<Kernels, "pattern" | "jacobian" | "jvp" | "roundingErrors">;

/**
 * "smooth": made of analytic functions. "piecewise": made of pieces that meet with one slope, as in max(0, x)².
 * "kinked": its slope or its value may jump. "unknown": given as code.
 */
export type Smoothness = "smooth" | "piecewise" | "kinked" | "unknown";

/** A function to minimise, whether it came as text or as code. */
export interface ObjectiveModel extends Objective, Region {
  readonly unknowns: Unknowns;
  readonly warnings: readonly string[];
  readonly smoothness: Smoothness;
  /** Absent for code. */
  readonly system?: BoundSystem;
  /** A first-order bound on the rounding error of the value. NaN within rounding of a pole. */
  roundingError(x: Float64Array): number;
  /** Exact second derivatives, where they can be had. Throws the error "limit" if they are too many. */
  gradientKernels?(): GradientKernels;
  /** Present if the gradient comes from differences: adds the error of each slope to `errors`. */
  addDifferencingErrors?(x: Float64Array, errors: Float64Array): void;
  /** Why the value or a slope is not finite at x. */
  explain(x: Float64Array): string;
  /** The quotient that is nearly 0/0 at x, if there is one. */
  indeterminateForm(x: Float64Array): string | undefined;
}

/** The operators that can give an objective a kink, a jump or a plateau. */
const PIECEWISE: readonly Op[] = ["abs", "sign", "min", "max", "floor", "ceil", "if"];

/** An objective as text, or as code: a function, or one with its gradient. */
export type ObjectiveInput = System | CodeObjective | ((x: Float64Array) => number);

/** Binds an objective, and checks that it is one. */
export function bindObjective(input: ObjectiveInput, options: ModelOptions): ObjectiveModel {
  if (typeof input === "function") return bindCodeObjective({ value: input }, options);
  return isCodeObjective(input) ? bindCodeObjective(input, options) : bindText(input, options);
}

function isCodeObjective(input: unknown): input is CodeObjective {
  return typeof input === "object" && input !== null && "value" in input;
}

function bindText(text: System, options: ModelOptions): ObjectiveModel {
  const model = bind(text, options, { purpose: "formula", holdKnowns: true });
  const { system, unknowns, warnings, start, box } = model;
  requireObjective(system);
  const [scalar, one] = [new Float64Array(1), Float64Array.of(1)];
  return {
    system,
    unknowns,
    warnings,
    start,
    box,
    smoothness: smoothnessOf(system),
    value(x) {
      model.kernels.residual(x, scalar);
      return scalar[0];
    },
    gradient(x, out) {
      model.kernels.vjp(x, one, out);
    },
    roundingError(x) {
      model.kernels.roundingErrors(x, scalar);
      return scalar[0];
    },
    gradientKernels: () => gradientKernels(system),
    explain: (x) => system.explain(x, 0).replace(system.describeEquation(0), "the objective"),
    indeterminateForm() {
      const { graph, equations, dependence } = system;
      const isQuotient = (node: NodeId): boolean =>
        graph.op(node) === "div" && [0, 1].every((k) => !dependence.isStatic(graph.operand(node, k)));
      return graph.postorder([equations[0].equation.residual]).some(isQuotient) ? "a quotient" : undefined;
    },
  };
}

function requireObjective({ equations, equationCount, unknowns, tree }: BoundSystem): void {
  const constraint = equations.find(({ equation }) => equation.right !== NONE)?.equation;
  if (constraint) {
    const message =
      'minimize takes an expression, with no "=". Constraints are not supported, only bounds such as `var x in [0, 1]`. Solve a constraint for one unknown, and put that into the objective with `let`.';
    throw tree.source.error("argument", message, constraint.position);
  }
  if (equationCount > 1 || equations.length > 1) {
    const message = `minimize takes one expression, not ${equationCount}. Terms can be added up with sum(i in 1..n: ...). Constraints are not supported, only bounds.`;
    throw tree.source.error("shape", message, equations[equations.length - 1].equation.position);
  }
  if (unknowns.count === 0) throw new ZerosetError("argument", "The objective has no unknown to vary.");
}

function smoothnessOf({ graph, equations, dependence }: BoundSystem): Smoothness {
  const root = equations[0].equation.residual;
  const nodes = graph.postorder([root]);
  // An `if` switches on its first operand alone, and a condition on indices does not depend on x.
  const switchOf = (node: NodeId): NodeId => (graph.op(node) === "if" ? graph.operand(node, 0) : node);
  const pieces = new Set(
    nodes.filter((node) => PIECEWISE.includes(graph.op(node)) && !dependence.isStatic(switchOf(node))),
  );
  if (pieces.size === 0) return "smooth";
  const readsKink = (node: NodeId): boolean =>
    [0, 1, 2].some((k) => pieces.has(graph.operand(node, k))) && !smoothsKink(graph, node);
  return pieces.has(root) || nodes.some(readsKink) ? "kinked" : "piecewise";
}

/** Whether a node is a power above 1 of something that is zero at its kink: |a|, max(0, a) or min(0, a). */
function smoothsKink(graph: Graph, node: NodeId): boolean {
  if (graph.op(node) !== "pow" || (graph.literal(graph.operand(node, 1)) ?? 0) <= 1) return false;
  const base = graph.operand(node, 0);
  const op = graph.op(base);
  const hasZero = (): boolean => [0, 1].some((k) => graph.literal(graph.operand(base, k)) === 0);
  return op === "abs" || ((op === "max" || op === "min") && hasZero());
}
