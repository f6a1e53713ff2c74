import { ZerosetError, type LIBRARY_OPERATORS, type NodeId, type OperatorName } from "@zeroset/expr";
import type { Algebra } from "./algebra.js";
import { acoshSlope, asinSlope, atanSlope, type Partial } from "./slopes.js";

/** An order is a whole number, and has no slope. */
const order: Partial = (m, _n, _x, r) => {
  if (m.style === "guarded") return m.number(NaN);
  throw new ZerosetError("argument", `${m.graph.op(r)} has no derivative by its order.`);
};
const degree = (m: Algebra): NodeId => m.div(m.graph.leaf("pi"), m.number(180));
const asecSlope: Partial = (m, a) => m.div(acoshSlope(m, m.abs(a)), m.abs(a));

/** Below this probability the quantile x is past −5, and φ(x) magnifies its rounding x² times. */
const FAR_TAIL = 1e-7;

/** 1/φ(x). Far in the tail Φ(x)/p, which would be 1 but for the rounding of x, takes that error out again. */
const norminvSlope: Partial = (m, p, _b, x) => {
  const slope = m.reciprocal(m.call("normpdf", x));
  if (m.style !== "guarded") return slope;
  const correction = m.call("if", m.call("gt", p, m.zero), m.div(m.call("normcdf", x), p), m.one);
  return m.call("if", m.call("lt", p, m.number(FAR_TAIL)), m.mul(correction, slope), slope);
};

/** fₙ′ = sign·(fₙ₋₁ ± fₙ₊₁)/2, which is ±f₁ for n = 0 (DLMF 10.6.1 and 10.29.1). */
function bessel(op: OperatorName, combine: "add" | "sub", sign: 1 | -1): Partial[] {
  const slope: Partial = (m, n, x) => {
    const [below, above] = [m.call(op, m.sub(n, m.one), x), m.call(op, m.add(n, m.one), x)];
    const value = n === m.zero ? m[combine](m.zero, above) : m.div(m[combine](below, above), m.number(2));
    return sign > 0 ? value : m.neg(value);
  };
  return [order, slope];
}

/** The rows of the table of partials for the special functions, and those in degrees. */
export const LIBRARY_PARTIALS: Readonly<Record<keyof typeof LIBRARY_OPERATORS, readonly Partial[]>> = {
  sech: [(m, a, _b, r) => m.neg(m.mul(r, m.call("tanh", a)))],
  csch: [(m, a, _b, r) => m.neg(m.mul(r, m.call("coth", a)))],
  coth: [(m, a) => m.neg(m.square(m.call("csch", a)))],
  acot: [(m, a) => m.neg(atanSlope(m, a))],
  asec: [asecSlope],
  acsc: [(m, a, b, r) => m.neg(asecSlope(m, a, b, r))],
  sind: [(m, a) => m.mul(degree(m), m.call("cosd", a))],
  cosd: [(m, a) => m.neg(m.mul(degree(m), m.call("sind", a)))],
  tand: [(m, a) => m.div(degree(m), m.square(m.call("cosd", a)))],
  asind: [(m, a) => m.div(asinSlope(m, a), degree(m))],
  acosd: [(m, a) => m.neg(m.div(asinSlope(m, a), degree(m)))],
  atand: [(m, a) => m.div(atanSlope(m, a), degree(m))],
  radians: [degree],
  degrees: [(m) => m.reciprocal(degree(m))],
  mod: [(m) => m.one, (m, a, b) => m.neg(m.call("floor", m.div(a, b)))],
  round: [],
  gamma: [(m, a, _b, r) => m.mul(r, m.call("digamma", a))],
  lgamma: [(m, a) => m.call("digamma", a)],
  digamma: [(m, a) => m.call("polygamma", m.one, a)],
  polygamma: [order, (m, n, x) => m.call("polygamma", m.add(n, m.one), x)],
  normcdf: [(m, a) => m.call("normpdf", a)],
  normpdf: [(m, a, _b, r) => m.neg(m.weigh(a, r))],
  norminv: [norminvSlope],
  besselj: /* @__PURE__ */ bessel("besselj", "sub", 1),
  bessely: /* @__PURE__ */ bessel("bessely", "sub", 1),
  besseli: /* @__PURE__ */ bessel("besseli", "add", 1),
  besselk: /* @__PURE__ */ bessel("besselk", "add", -1),
  // W/(a·(1 + W)) would be 0/0 at 0.
  lambertw: [(m, a, _b, r) => m.reciprocal(m.add(a, m.call("exp", r)))],
};
