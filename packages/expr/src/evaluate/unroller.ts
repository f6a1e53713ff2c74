import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { isCondition } from "../graph/operators.js";
import { LIMITS } from "../limits.js";
import type { Evaluator } from "./evaluator.js";
import { countTerms } from "./term-count.js";
import { GraphFold, isGuard } from "./fold.js";

/** What the names of a parsed graph become in the flat one. */
export interface Naming {
  /** Whether the node's value is known without the unknowns. */
  isStatic(node: NodeId): boolean;
  symbol(node: NodeId): NodeId;
  element(node: NodeId, subscripts: readonly number[]): NodeId;
}

/**
 * Whether a condition holds, if its parts that do not depend on the unknowns decide that.
 * `test` gives the truth of such a part, and undefined for any other.
 * @internal
 */
export function decide(
  graph: Graph,
  condition: NodeId,
  test: (part: NodeId) => boolean | undefined,
  depth = 0,
): boolean | undefined {
  const whole = test(condition);
  const op = graph.op(condition);
  if (whole !== undefined || depth > LIMITS.nesting || (op !== "and" && op !== "or" && op !== "not"))
    return whole;
  const first = decide(graph, graph.operand(condition, 0), test, depth + 1);
  if (op === "not") return first === undefined ? undefined : !first;
  const decisive = op === "or";
  if (first === decisive) return decisive;
  const second = decide(graph, graph.operand(condition, 1), test, depth + 1);
  return second === decisive || second === first ? second : undefined;
}

/** Writes sums, products and elements out, into a flat graph. Each result is a node of that graph. */
export class Unroller extends GraphFold {
  private steps = 0;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly flat: Graph,
    private readonly naming: Naming,
  ) {
    super(evaluator.graph);
  }

  protected eagerOperands(node: NodeId): number {
    const op = this.graph.op(node);
    if (op === "alias") return 2;
    return op === "element" || op === "sum" || op === "prod" || isGuard(this.graph, node) ? 0 : 7;
  }

  protected compute(node: NodeId): NodeId {
    const { graph, flat, evaluator, naming } = this;
    if (++this.steps > LIMITS.writtenOut + graph.size) throw this.tooLarge(node);
    const op = graph.op(node);
    if (op === "symbol") return naming.symbol(node);
    if (op === "index") return flat.number(evaluator.result(node));
    if (op === "element") return naming.element(node, evaluator.subscripts(node));
    if (op === "sum" || op === "prod") return this.reduce(node);
    if (op === "alias") {
      evaluator.result(graph.operand(node, 0));
      return this.results[graph.operand(node, 1)];
    }
    if (isGuard(graph, node)) return this.guard(node);
    return flat.rebuild(graph, node, (operand) => this.results[operand]);
  }

  private guard(node: NodeId): NodeId {
    const { graph, flat, evaluator } = this;
    const condition = isCondition(graph.op(node)) ? node : graph.operand(node, 0);
    const truth = decide(graph, condition, (part) => {
      const value = this.naming.isStatic(part) ? evaluator.result(part) : NaN;
      return Number.isNaN(value) ? undefined : value === 1;
    });
    if (truth === undefined) return flat.rebuild(graph, node, (operand) => this.result(operand));
    if (condition === node) return flat.add(truth ? "eq" : "ne", flat.number(0), flat.number(0));
    return this.result(graph.operand(node, truth ? 1 : 2));
  }

  private reduce(node: NodeId): NodeId {
    const { graph, flat, evaluator } = this;
    const isSum = graph.op(node) === "sum";
    if (countTerms(evaluator, node, LIMITS.writtenOut) > LIMITS.writtenOut) throw this.tooLarge(node);
    let total = NONE;
    evaluator.loop(node, () => {
      const term = this.result(graph.operand(node, 2));
      total = total === NONE ? term : flat.add(isSum ? "add" : "mul", total, term);
      this.steps++;
      return false;
    });
    return total === NONE ? flat.number(isSum ? 0 : 1) : total;
  }

  private tooLarge(node: NodeId): Error {
    const message = `This needs the loops written out, which takes more than ${LIMITS.writtenOut} operations.`;
    return this.evaluator.error("limit", message, node);
  }
}
