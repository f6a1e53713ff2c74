// Where a first-order bound on an operator's rounding error fails.
import type { NodeId, Op } from "@zeroset/expr";
import type { Algebra } from "./algebra.js";

/** Functions that leave an end of their domain as a square root does, and a bound on its coefficient. */
const SQUARE_ROOT_ENDS: Partial<Record<Op, number>> = {
  asin: 2,
  acos: 2,
  acosh: 2,
  asec: 2,
  acsc: 2,
  lambertw: 3,
  asind: 115,
  acosd: 115,
};

/** The distance to the nearest of 0, −1, −2, ... */
function fromGammaPoles(m: Algebra, x: NodeId): NodeId {
  return m.abs(m.sub(x, m.call("min", m.zero, m.call("round", x))));
}

/** The operand of a node that can reach a pole or outrun its period, and how far it may move before it does. */
export function reach(m: Algebra, node: NodeId): [operand: NodeId, distance: NodeId] | undefined {
  const [a, b] = [m.graph.operand(node, 0), m.graph.operand(node, 1)];
  switch (m.graph.op(node)) {
    case "div":
    case "bessely":
    case "besselk":
      return [b, m.abs(b)];
    case "csch":
    case "coth":
    case "acot":
      return [a, m.abs(a)];
    case "norminv":
      return [a, m.call("min", a, m.sub(m.one, a))];
    case "gamma":
    case "lgamma":
    case "digamma":
      return [a, fromGammaPoles(m, a)];
    case "polygamma":
      return [b, fromGammaPoles(m, b)];
    case "mod":
      return [a, m.abs(b)];
    case "besselj":
      return [b, m.one];
    case "sind":
    case "cosd":
      return [a, m.call("degrees", m.one)];
    case "tand":
      return [a, m.call("degrees", m.reciprocal(m.call("max", m.one, m.abs(node))))];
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
    case "round":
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
export function cap(m: Algebra, node: NodeId, error: (operand: NodeId) => NodeId): NodeId | undefined {
  const [a, b] = [m.graph.operand(node, 0), m.graph.operand(node, 1)];
  const op = m.graph.op(node);
  const exponent = op === "pow" ? (m.graph.literal(b) ?? 1) : 1;
  if (exponent > 0 && exponent < 1) return m.pow(error(a), b);
  if (op === "sqrt" || op === "cbrt") return m.call(op, error(a));
  const factor = SQUARE_ROOT_ENDS[op];
  return factor === undefined ? undefined : m.mul(m.number(factor), m.call("sqrt", error(a)));
}
