import type { NodeId } from "@zeroset/expr";
import { varyingNodes } from "./breakpoints.js";
import { PointEvaluator } from "./point-evaluator.js";
import type { CheckProblem } from "./problem.js";

/** Functions that are about equal to a small argument, and of order 1 beyond. */
const LINEAR_AT_ZERO = /^(a?(sin|tan)h?|expm1|log1p|erf)$/;

/** Operators whose result is about as large as their largest operand. */
const LARGEST = /^(add|sub|neg|abs|min|max|hypot|floor|ceil|round)$/;

/** A node's magnitude as a sum of multiples of its operands'. */
type Weights = readonly (readonly [operand: NodeId, weight: number])[];

/**
 * Orders of magnitude, as powers of ten, in max-plus arithmetic: a product adds them, a sum takes the largest, and
 * a function such as exp is of order 1. Nothing overflows or leaves a domain, and each is piecewise linear in the
 * variables' own magnitudes.
 */
export class MaxPlus {
  /** The nodes that depend on a variable, operands first. */
  readonly varying: ReadonlySet<NodeId>;
  private readonly constants: PointEvaluator;
  private readonly decades = new Map<NodeId, number>();

  constructor(
    private readonly problem: CheckProblem,
    roots: readonly NodeId[],
  ) {
    this.varying = varyingNodes(problem, roots);
    this.constants = new PointEvaluator(problem, roots);
  }

  /** As last updated. */
  of(node: NodeId): number {
    return this.decades.get(node) ?? Math.log10(Math.abs(this.constants.value(node)));
  }

  /** Takes the variables' magnitudes to some varying nodes, listed operands first. */
  update(nodes: Iterable<NodeId>, scale: Float64Array): void {
    for (const node of nodes) {
      const position = this.problem.positions.get(node);
      const sum = this.weights(node).reduce(
        (total, [operand, weight]) => total + weight * this.of(operand),
        0,
      );
      this.decades.set(node, position === undefined ? sum : scale[position]);
    }
  }

  /** The slopes of a weighted sum of magnitudes, by position. `nodes` lists all that is under it, just updated. */
  slopes(nodes: readonly NodeId[], sum: Weights): Map<number, number> {
    const adjoints = new Map(sum);
    const slopes = new Map<number, number>();
    for (const node of nodes.toReversed()) {
      const [adjoint, position] = [adjoints.get(node) ?? 0, this.problem.positions.get(node)];
      if (position !== undefined) slopes.set(position, adjoint);
      for (const [operand, weight] of adjoint === 0 ? [] : this.weights(node)) {
        adjoints.set(operand, (adjoints.get(operand) ?? 0) + weight * adjoint);
      }
    }
    return slopes;
  }

  private weights(node: NodeId): Weights {
    const { graph } = this.problem;
    const op = graph.op(node);
    const operands = graph.arguments(node);
    const [a, b] = operands;
    if (op === "mul" || op === "weigh" || op === "div")
      return [
        [a, 1],
        [b, op === "div" ? -1 : 1],
      ];
    if (op === "pow") return this.varying.has(b) ? [] : [[a, this.constants.value(b)]];
    if (op === "sqrt" || op === "cbrt") return [[a, op === "sqrt" ? 1 / 2 : 1 / 3]];
    if (LINEAR_AT_ZERO.test(op)) return this.of(a) <= 0 ? [[a, 1]] : [];
    const rivals = op === "if" ? operands.slice(1) : LARGEST.test(op) ? operands : undefined;
    return rivals
      ? [[rivals.reduce((best, other) => (this.of(other) > this.of(best) ? other : best)), 1]]
      : [];
  }
}
