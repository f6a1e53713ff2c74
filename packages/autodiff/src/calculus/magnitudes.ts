// Two measures that travel up a graph beside its values. They tell a root from a residual that is merely small.
import type { NodeId } from "@zeroset/expr";
import type { Algebra } from "./algebra.js";
import { partial } from "./partials.js";

type Measure = (operand: NodeId) => NodeId;

/** A first-order error bound is trusted while an error is below this share of the distance to a pole. */
const TRUSTED_SHARE = 1 / 64;
const SMALLEST_NORMAL = 2 ** -1022;

function propagate(
  m: Algebra,
  roots: readonly NodeId[],
  known: ReadonlyMap<NodeId, NodeId>,
  rule: (m: Algebra, node: NodeId, of: Measure) => NodeId,
): NodeId[] {
  const measures = new Map<NodeId, NodeId>();
  const of: Measure = (node) => measures.get(node) ?? m.zero;
  for (const node of m.graph.postorder(roots)) measures.set(node, known.get(node) ?? rule(m, node, of));
  return roots.map(of);
}

/** Σ |∂r/∂a| · measure(a) over the operands. */
function spread(m: Algebra, node: NodeId, of: Measure): NodeId {
  let total = m.zero;
  for (let which = 0; which < (m.graph.operator(node)?.arity ?? 0); which++) {
    const measure = of(m.graph.operand(node, which));
    if (measure !== m.zero) total = m.add(total, m.weigh(m.abs(partial(m, node, which)), measure));
  }
  return total;
}

function termSize(m: Algebra, node: NodeId, size: Measure): NodeId {
  const { graph } = m;
  const [a, b, c] = [graph.operand(node, 0), graph.operand(node, 1), graph.operand(node, 2)];
  const op = graph.op(node);
  switch (op) {
    case "add":
    case "sub":
      return m.add(size(a), size(b));
    case "mul":
    case "weigh":
      return m.mul(size(a), size(b));
    case "div":
      return m.div(size(a), m.abs(b));
    case "neg":
    case "abs":
      return size(a);
    case "sqrt":
    case "cbrt":
      return m.call(op, size(a));
    case "hypot":
      return m.call(op, size(a), size(b));
    case "pow":
      if ((graph.literal(b) ?? 0) > 0) return m.pow(size(a), b);
      return m.call("if", m.call("gt", b, m.zero), m.pow(size(a), b), m.abs(node));
    case "if":
      return m.call("if", a, size(b), size(c));
    case "min":
    case "max":
      return spread(m, node, size);
    default: {
      // A transcendental function has a scale of 1, however steep it is near a pole.
      const inner = spread(m, node, size);
      return inner === m.zero ? m.abs(node) : m.add(m.abs(node), m.call("min", m.one, inner));
    }
  }
}

/** What |root| would be if nothing in it cancelled. `known` gives the sizes of leaves that are sums. */
export function termSizes(
  m: Algebra,
  roots: readonly NodeId[],
  known: ReadonlyMap<NodeId, NodeId>,
): NodeId[] {
  return propagate(m, roots, known, termSize);
}

/** The operand of a node that can reach a pole or outrun its period, and how far it may move before it does. */
function reach(m: Algebra, node: NodeId): [operand: NodeId, distance: NodeId] | undefined {
  const [a, b] = [m.graph.operand(node, 0), m.graph.operand(node, 1)];
  switch (m.graph.op(node)) {
    case "div":
      return [b, m.abs(b)];
    case "log":
    case "log2":
    case "log10":
      return [a, a];
    case "log1p":
      return [a, m.add(m.one, a)];
    case "atanh":
      return [a, m.sub(m.one, m.abs(a))];
    case "pow":
      if ((m.graph.literal(b) ?? -1) >= 0) return undefined;
      return [a, m.call("if", m.call("lt", b, m.zero), m.abs(a), m.number(Infinity))];
    case "sin":
    case "cos":
    case "floor":
    case "ceil":
      return [a, m.one];
    case "tan":
    case "sec":
    case "csc":
    case "cot":
      return [a, m.reciprocal(m.call("max", m.one, m.abs(node)))];
    default:
      return undefined;
  }
}

/** Where the slope is infinite but the function is not, an error e moves it by about a root of e. */
function cap(m: Algebra, node: NodeId, error: Measure): NodeId | undefined {
  const [a, b] = [m.graph.operand(node, 0), m.graph.operand(node, 1)];
  const op = m.graph.op(node);
  const exponent = op === "pow" ? (m.graph.literal(b) ?? 1) : 1;
  if (exponent > 0 && exponent < 1) return m.pow(error(a), b);
  if (op === "sqrt" || op === "cbrt") return m.call(op, error(a));
  return op === "asin" || op === "acos" || op === "acosh"
    ? m.mul(m.number(2), m.call("sqrt", error(a)))
    : undefined;
}

/** The error of a value that is zero only by underflow, such as e⁻ˣ at 800. An exact zero has none. */
function underflow(m: Algebra, node: NodeId): NodeId {
  const { graph } = m;
  const op = graph.op(node);
  if (!["exp", "erfc", "pow", "div", "mul"].includes(op)) return m.zero;
  let error = m.number(SMALLEST_NORMAL);
  for (let which = op === "mul" ? 1 : 0; which >= 0; which--) {
    error = m.call("if", m.call("eq", graph.operand(node, which), m.zero), m.zero, error);
  }
  return m.call("if", m.call("eq", node, m.zero), error, m.zero);
}

function roundingError(m: Algebra, node: NodeId, error: Measure): NodeId {
  const { graph } = m;
  if (Number.isInteger(graph.literal(node))) return m.zero;
  const op = graph.op(node);
  if (op === "sub" && graph.operand(node, 0) === graph.operand(node, 1)) return m.zero;
  // An exponent is taken as it is: its partial has no value at a negative base.
  const exponent =
    op === "pow" && graph.operand(node, 0) !== graph.operand(node, 1) ? graph.operand(node, 1) : undefined;
  let inherited = spread(m, node, (operand) => (operand === exponent ? m.zero : error(operand)));
  const limit = cap(m, node, error);
  if (limit !== undefined) inherited = m.call("min", inherited, limit);
  if (exponent !== undefined && error(exponent) !== m.zero) {
    const slope = m.weigh(node, m.call("log", m.abs(graph.operand(node, 0))));
    inherited = m.add(inherited, m.weigh(m.abs(slope), error(exponent)));
  }
  const total = m.add(m.add(inherited, underflow(m, node)), m.mul(m.number(Number.EPSILON), m.abs(node)));
  const [operand, distance] = reach(m, node) ?? [];
  if (operand === undefined || distance === undefined || error(operand) === m.zero) return total;
  return m.call(
    "if",
    m.call("le", error(operand), m.mul(m.number(TRUSTED_SHARE), distance)),
    total,
    m.number(NaN),
  );
}

/**
 * A running bound on the rounding error of each root, to first order, or NaN where such a bound does not
 * hold. Each leaf carries one rounding, unless `known` gives its error.
 */
export function roundingErrors(
  m: Algebra,
  roots: readonly NodeId[],
  known: ReadonlyMap<NodeId, NodeId>,
): NodeId[] {
  return propagate(m, roots, known, roundingError);
}
