import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { isCondition, type Op } from "../graph/operators.js";

interface Facts {
  /** It has a value for all real values of its names. */
  readonly total: boolean;
  /** It is total, and above zero. */
  readonly positive: boolean;
  /** It is total, and never below zero. */
  readonly nonNegative: boolean;
  /** It holds an exponential, so it may overflow at arguments of ordinary size. */
  readonly explosive: boolean;
  /** Its nodes, counted as they would be written. */
  readonly size: number;
}

const ABSENT: Facts = { total: true, positive: true, nonNegative: true, explosive: false, size: 0 };

const ALWAYS_DEFINED =
  /^(add|sub|mul|neg|if|sin|cos|atan2?|a?sinh|cosh|tanh|exp|expm1|cbrt|hypot|erfc?|abs|sign|min|max|floor|ceil|symbol|index|pi|e|element|subscript)$/;
const EXPONENTIALS: readonly Op[] = ["exp", "expm1", "sinh", "cosh", "erfc"];
/** A power above this overflows about as readily as an exponential. */
export const HIGH_POWER = 20;

/**
 * What is known of each node of a graph, whatever values its names take.
 * @internal
 */
export class Traits {
  private readonly facts: Facts[] = [];

  constructor(private readonly graph: Graph) {}

  of(node: NodeId): Facts {
    while (this.facts.length <= node) this.facts.push(this.derive(this.facts.length));
    return node === NONE ? ABSENT : this.facts[node];
  }

  private derive(node: NodeId): Facts {
    const { graph } = this;
    const op = graph.op(node);
    const a = this.of(graph.operand(node, 0));
    const b = this.of(graph.operand(node, 1));
    const c = this.of(graph.operand(node, 2));
    const exponent = op === "pow" ? (graph.literal(graph.operand(node, 1)) ?? NaN) : 1;
    const total = a.total && b.total && c.total && this.isDefined(node, a, b, exponent);
    const positive = total && this.isPositive(node, a, b);
    const ofNonNegatives = (op === "add" || op === "mul" || op === "div") && a.nonNegative && b.nonNegative;
    const isNorm = op === "abs" || op === "sqrt" || op === "hypot" || exponent % 2 === 0;
    const grows = EXPONENTIALS.includes(op) || !(Math.abs(exponent) <= HIGH_POWER);
    return {
      total,
      positive,
      nonNegative: positive || (total && (ofNonNegatives || isNorm)),
      explosive: grows || a.explosive || b.explosive || c.explosive,
      size: 1 + a.size + b.size + c.size,
    };
  }

  private isDefined(node: NodeId, a: Facts, b: Facts, exponent: number): boolean {
    const op = this.graph.op(node);
    if (op === "number") return Number.isFinite(this.graph.value(node));
    if (op === "div") return b.positive;
    if (op === "pow") return a.positive || (exponent >= 0 && (a.nonNegative || Number.isInteger(exponent)));
    if (op === "sqrt") return a.nonNegative;
    if (op === "log" || op === "log2" || op === "log10") return a.positive;
    return isCondition(op) || ALWAYS_DEFINED.test(op);
  }

  private isPositive(node: NodeId, a: Facts, b: Facts): boolean {
    const op = this.graph.op(node);
    if (op === "number") return this.graph.value(node) > 0;
    if (op === "add") return a.nonNegative && b.nonNegative && (a.positive || b.positive);
    if (op === "mul" || op === "div") return a.positive && b.positive;
    if (op === "pow" || op === "sqrt") return a.positive;
    return op === "exp" || op === "cosh" || op === "pi" || op === "e";
  }
}
