// Two measures that travel up a graph beside its values. They tell a root from a residual that is merely small.
import type { NodeId, Op } from "@zeroset/expr";
import type { Algebra } from "./algebra.js";
import { partial } from "./partials.js";
import { cap, reach } from "./singularities.js";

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
  for (const [which, operand] of m.graph.arguments(node).entries()) {
    const measure = of(operand);
    const slope = measure === m.zero ? m.zero : partial(m, node, which);
    // An order has no slope, and is exact.
    if (!Number.isNaN(m.graph.literal(slope))) total = m.add(total, m.weigh(m.abs(slope), measure));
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

/** Operators that can give 0 by underflow, and their operands that make a 0 exact. */
const UNDERFLOWING: Partial<Record<Op, readonly number[]>> = {
  mul: [0, 1],
  weigh: [0, 1],
  div: [0],
  pow: [0],
  exp: [],
  erfc: [],
  sech: [],
  csch: [],
  gamma: [],
  normcdf: [],
  normpdf: [],
  besselk: [],
  besseli: [1],
  besselj: [1],
};

/**
 * The error of a value that is zero only by underflow, such as e⁻ˣ at 800, or the product of two such values.
 * An exact zero has none, and nor has a product with one.
 */
function underflow(m: Algebra, node: NodeId, error: Measure): NodeId {
  const { graph } = m;
  const factors = UNDERFLOWING[graph.op(node)];
  if (!factors) return m.zero;
  let bound = m.number(SMALLEST_NORMAL);
  for (const factor of factors.map((which) => graph.operand(node, which))) {
    bound = m.call("if", m.call("eq", m.add(m.abs(factor), error(factor)), m.zero), m.zero, bound);
  }
  return m.call("if", m.call("eq", node, m.zero), bound, m.zero);
}

/** The special functions round this many times, where the others round once. */
const SPECIAL_ROUNDINGS = 16;
const SPECIAL = /gamma|norm|bessel|lambert/;

/** The error that a node makes from exact operands. */
function ownError(m: Algebra, node: NodeId): NodeId {
  const { graph } = m;
  const op = graph.op(node);
  const roundings = SPECIAL.test(op) ? SPECIAL_ROUNDINGS : 1;
  // Near their zeros, these two are differences of terms of about 1.
  const size = op === "lgamma" || op === "digamma" ? m.add(m.abs(node), m.one) : m.abs(node);
  const rounding = m.mul(m.number(roundings * Number.EPSILON), size);
  if (op !== "call") return rounding;
  return m.add(rounding, graph.call({ ...graph.callee(node), noise: true }, graph.arguments(node)));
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
  const total = m.add(m.add(inherited, underflow(m, node, error)), ownError(m, node));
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
