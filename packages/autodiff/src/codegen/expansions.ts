import { Graph, NONE, ZerosetError, isCondition, type NodeId, type OperatorName } from "@zeroset/expr";
import { Algebra } from "../calculus/algebra.js";
import type { Dialect } from "./dialect.js";

type Expansion = (m: Algebra, a: NodeId, b: NodeId) => NodeId;

const pi = (m: Algebra): NodeId => m.graph.leaf("pi");
const reciprocalOf =
  (op: OperatorName): Expansion =>
  (m, a) =>
    m.reciprocal(m.call(op, a));
const ofReciprocal =
  (op: OperatorName): Expansion =>
  (m, a) =>
    m.call(op, m.reciprocal(a));
const ofDegrees =
  (op: OperatorName): Expansion =>
  (m, a) =>
    m.call(op, m.call("radians", a));
const inDegrees =
  (op: OperatorName): Expansion =>
  (m, a) =>
    m.call("degrees", m.call(op, a));

/** Functions in terms of others, for a language that lacks them. */
const EXPANSIONS: Partial<Record<OperatorName, Expansion>> = {
  sec: /* @__PURE__ */ reciprocalOf("cos"),
  csc: /* @__PURE__ */ reciprocalOf("sin"),
  cot: /* @__PURE__ */ reciprocalOf("tan"),
  sech: /* @__PURE__ */ reciprocalOf("cosh"),
  csch: /* @__PURE__ */ reciprocalOf("sinh"),
  coth: /* @__PURE__ */ reciprocalOf("tanh"),
  asec: /* @__PURE__ */ ofReciprocal("acos"),
  acsc: /* @__PURE__ */ ofReciprocal("asin"),
  acot: /* @__PURE__ */ ofReciprocal("atan"),
  sind: /* @__PURE__ */ ofDegrees("sin"),
  cosd: /* @__PURE__ */ ofDegrees("cos"),
  tand: /* @__PURE__ */ ofDegrees("tan"),
  asind: /* @__PURE__ */ inDegrees("asin"),
  acosd: /* @__PURE__ */ inDegrees("acos"),
  atand: /* @__PURE__ */ inDegrees("atan"),
  radians: (m, a) => m.div(m.mul(a, pi(m)), m.number(180)),
  degrees: (m, a) => m.div(m.mul(a, m.number(180)), pi(m)),
  mod: (m, a, b) => m.sub(a, m.mul(b, m.call("floor", m.div(a, b)))),
  round: (m, a) => m.mul(m.call("sign", a), m.call("floor", m.add(m.abs(a), m.number(0.5)))),
  sign: (m, a) =>
    m.call("if", m.call("gt", a, m.zero), m.one, m.call("if", m.call("lt", a, m.zero), m.number(-1), a)),
  normcdf: (m, a) => m.div(m.call("erfc", m.div(m.neg(a), m.call("sqrt", m.number(2)))), m.number(2)),
  normpdf: (m, a) =>
    m.div(m.call("exp", m.div(m.neg(m.square(a)), m.number(2))), m.call("sqrt", m.mul(m.number(2), pi(m)))),
};

/** Some nodes in a graph of their own, with only the functions that the dialect has. Refuses the others by name. */
export function inDialect(
  source: Graph,
  roots: readonly NodeId[],
  dialect: Dialect,
  need = "",
): { graph: Graph; roots: NodeId[] } {
  const refusal = (name: string): Error =>
    new ZerosetError("unknown-function", `${dialect.title} has no "${name}"${need}, so no code is written.`);
  let written = "";
  const graph = new Graph();
  const m = new (class extends Algebra {
    override call(op: OperatorName, a: NodeId, b = NONE, c = NONE): NodeId {
      if (op in dialect.functions || op === "if" || isCondition(op)) return super.call(op, a, b, c);
      const expansion = EXPANSIONS[op];
      if (!expansion) throw refusal(written);
      return expansion(this, a, b);
    }
  })(graph, "plain");
  const images = new Map<NodeId, NodeId>();
  const image = (node: NodeId): NodeId => images.get(node) ?? NONE;
  for (const node of source.postorder(roots)) {
    const op = source.op(node);
    if (op === "call") throw refusal(source.callee(node).name);
    const [a, b, c] = [0, 1, 2].map((which) => image(source.operand(node, which)));
    const isFunction =
      op !== "comma" && source.operator(node) !== undefined && source.operator(node)?.symbol === undefined;
    written = op;
    if (op === "pow" && graph.op(a) === "e") images.set(node, m.call("exp", b));
    else
      images.set(node, isFunction ? m.call(op as OperatorName, a, b, c) : graph.rebuild(source, node, image));
  }
  return { graph, roots: roots.map(image) };
}
