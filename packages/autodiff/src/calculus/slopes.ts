// What several rows of the table of partials share.
import type { NodeId } from "@zeroset/expr";
import type { Algebra } from "./algebra.js";

/** The partial derivative of r = op(a, b) with respect to one operand. */
export type Partial = (m: Algebra, a: NodeId, b: NodeId, r: NodeId) => NodeId;

/** 1 − a², factored so that it keeps its digits near ±1. */
export function oneMinusSquare(m: Algebra, a: NodeId): NodeId {
  return m.mul(m.sub(m.one, a), m.add(m.one, a));
}

export function asinSlope(m: Algebra, a: NodeId): NodeId {
  return m.reciprocal(m.call("sqrt", oneMinusSquare(m, a)));
}

export function atanSlope(m: Algebra, a: NodeId): NodeId {
  return m.reciprocal(m.add(m.one, m.square(a)));
}

export function acoshSlope(m: Algebra, a: NodeId): NodeId {
  return m.reciprocal(m.mul(m.call("sqrt", m.sub(a, m.one)), m.call("sqrt", m.add(a, m.one))));
}
