import { ZerosetError, type NodeId, type OperatorName } from "@zeroset/expr";
import type { Algebra } from "./algebra.js";
import { LIBRARY_PARTIALS } from "./library-partials.js";
import { acoshSlope, asinSlope, atanSlope, oneMinusSquare, type Partial } from "./slopes.js";

/** Conditions and steps: constant wherever they have a slope. */
const FLAT: readonly Partial[] = [];

const one: Partial = (m) => m.one;
const minusOne: Partial = (m) => m.number(-1);
const logSlope = (m: Algebra, a: NodeId, scale: NodeId): NodeId =>
  m.withinDomain(m.reciprocal(m.mul(a, scale)), a);
const erfSlope: Partial = (m, a) =>
  m.mul(m.div(m.number(2), m.call("sqrt", m.graph.leaf("pi"))), m.call("exp", m.neg(m.square(a))));
/** top / (a² + b²), without squaring anything that might overflow. */
const overSquaredRadius = (m: Algebra, top: NodeId, a: NodeId, b: NodeId): NodeId =>
  m.div(m.div(top, m.call("hypot", a, b)), m.call("hypot", a, b));

/**
 * The partials of every operator, one for each operand. Forward mode, reverse mode, symbolic derivatives
 * and interval Jacobians all come from this table. docs/derivatives.md states the edge rules.
 */
const PARTIALS: Readonly<Record<OperatorName, readonly Partial[]>> = {
  add: [one, one],
  sub: [one, minusOne],
  mul: [(_m, _a, b) => b, (_m, a) => a],
  weigh: [(_m, _a, b) => b, (_m, a) => a],
  div: [(m, _a, b) => m.reciprocal(b), (m, _a, b, r) => m.neg(m.div(r, b))],
  neg: [minusOne],
  pow: [
    // b·a^(b−1) takes no logarithm, so it holds for a negative base. It is 0 for b = 0, even at a = 0.
    (m, a, b) => m.weigh(b, m.pow(a, m.sub(b, m.one))),
    // a^b·ln a. It is 0 at a = 0, where the power stays 0 for every positive b.
    (m, a, _b, r) => (m.graph.op(a) === "e" ? r : m.weigh(r, m.call("log", a))),
  ],

  lt: FLAT,
  le: FLAT,
  gt: FLAT,
  ge: FLAT,
  eq: FLAT,
  ne: FLAT,
  and: FLAT,
  or: FLAT,
  not: FLAT,
  if: [(m) => m.zero, (m, a) => m.indicator(a, true), (m, a) => m.indicator(a, false)],

  sin: [(m, a) => m.call("cos", a)],
  cos: [(m, a) => m.neg(m.call("sin", a))],
  tan: [(m, _a, _b, r) => m.add(m.one, m.square(r))],
  sec: [(m, a, _b, r) => m.mul(r, m.call("tan", a))],
  csc: [(m, a, _b, r) => m.neg(m.mul(r, m.call("cot", a)))],
  cot: [(m, _a, _b, r) => m.neg(m.add(m.one, m.square(r)))],
  asin: [asinSlope],
  acos: [(m, a) => m.neg(asinSlope(m, a))],
  atan: [atanSlope],
  atan2: [(m, a, b) => overSquaredRadius(m, b, a, b), (m, a, b) => m.neg(overSquaredRadius(m, a, a, b))],
  sinh: [(m, a) => m.call("cosh", a)],
  cosh: [(m, a) => m.call("sinh", a)],
  // 1 − tanh² would round to 0 from |a| = 19, and cosh² overflow from 355.
  tanh: [(m, a) => m.div(m.reciprocal(m.call("cosh", a)), m.call("cosh", a))],
  asinh: [(m, a) => m.reciprocal(m.call("hypot", a, m.one))],
  acosh: [acoshSlope],
  atanh: [(m, a) => logSlope(m, oneMinusSquare(m, a), m.one)],
  exp: [(_m, _a, _b, r) => r],
  expm1: [(m, a) => m.call("exp", a)],
  log: [(m, a) => logSlope(m, a, m.one)],
  log10: [(m, a) => logSlope(m, a, m.call("log", m.number(10)))],
  log2: [(m, a) => logSlope(m, a, m.call("log", m.number(2)))],
  log1p: [(m, a) => logSlope(m, m.add(m.one, a), m.one)],
  sqrt: [(m, _a, _b, r) => m.reciprocal(m.mul(m.number(2), r))],
  cbrt: [(m, _a, _b, r) => m.reciprocal(m.mul(m.number(3), m.square(r)))],
  // As for abs, the slope at the tip of the cone is 0.
  hypot: [(m, a, _b, r) => m.weigh(a, m.reciprocal(r)), (m, _a, b, r) => m.weigh(b, m.reciprocal(r))],
  erf: [erfSlope],
  erfc: [(m, a, b, r) => m.neg(erfSlope(m, a, b, r))],
  abs: [(m, a) => m.call("sign", a)],
  sign: FLAT,
  // At a tie the first argument counts.
  min: [
    (m, a, b) => m.indicator(m.call("le", a, b), true),
    (m, a, b) => m.indicator(m.call("le", a, b), false),
  ],
  max: [
    (m, a, b) => m.indicator(m.call("ge", a, b), true),
    (m, a, b) => m.indicator(m.call("ge", a, b), false),
  ],
  floor: FLAT,
  ceil: FLAT,
  ...LIBRARY_PARTIALS,
};

/** ∂node/∂(argument number `which`), for an operator or a call in a flat graph. */
export function partial(m: Algebra, node: NodeId, which: number): NodeId {
  const { graph } = m;
  const op = graph.op(node);
  if (op === "call") {
    const callee = graph.callee(node);
    if (m.style === "plain" && callee.lists.length === 0)
      throw new ZerosetError(
        "argument",
        `"${callee.name}" is given as code, so its derivative has no formula.`,
      );
    return graph.call({ ...callee, by: [...callee.by, which].sort((i, j) => i - j) }, graph.arguments(node));
  }
  const rule = op === "comma" ? undefined : PARTIALS[op as OperatorName].at(which);
  return rule ? rule(m, graph.operand(node, 0), graph.operand(node, 1), node) : m.zero;
}
