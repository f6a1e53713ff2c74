import { besseli, besselj, besselk, bessely } from "../special/bessel.js";
import { cosd, degrees, leg, mod, radians, round, sind, tand, wholeDegrees } from "../special/elementary.js";
import { gamma, lgamma, polygamma } from "../special/gamma.js";
import { lambertw } from "../special/lambert.js";
import { erf, erfc, normcdf, norminv, normpdf } from "../special/normal.js";
import { power } from "../special/power.js";
import type { STRUCTURES } from "./structures.js";

/**
 * How tightly each kind of operator binds. The parser and the printers share it.
 * @internal
 */
export const PRECEDENCE = {
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  sign: 7,
  power: 8,
  atom: 9,
} as const;

/** @internal */
export interface Operator {
  readonly arity: 1 | 2 | 3;
  readonly apply: (a: number, b: number, c: number) => number;
  /** How a prefix or infix operator is written. A function is written as its name. */
  readonly symbol?: string;
  readonly precedence?: number;
}

type Apply = Operator["apply"];

function call(arity: Operator["arity"], apply: Apply): Operator {
  return { arity, apply };
}

function infix(symbol: string, precedence: number, apply: Apply): Operator {
  return { arity: 2, apply, symbol, precedence };
}

function prefix(symbol: string, precedence: number, apply: Apply): Operator {
  return { arity: 1, apply, symbol, precedence };
}

/**
 * The functions whose names are not reserved: text may use any of them as a name of its own.
 * @internal
 */
export const LIBRARY_OPERATORS = {
  sech: call(1, (a) => 1 / Math.cosh(a)),
  csch: call(1, (a) => 1 / Math.sinh(a)),
  coth: call(1, (a) => 1 / Math.tanh(a)),
  acot: call(1, (a) => Math.atan(1 / (a + 0))),
  asec: call(1, (a) => Math.atan2(leg(a), Math.sign(a))),
  acsc: call(1, (a) => Math.atan2(Math.sign(a), leg(a))),
  sind: call(1, sind),
  cosd: call(1, cosd),
  tand: call(1, tand),
  asind: call(1, (a) => wholeDegrees(Math.asin(a), sind, a)),
  acosd: call(1, (a) => wholeDegrees(Math.acos(a), cosd, a)),
  atand: call(1, (a) => wholeDegrees(Math.atan(a), tand, a)),
  radians: call(1, radians),
  degrees: call(1, degrees),
  mod: call(2, mod),
  round: call(1, round),
  gamma: call(1, gamma),
  lgamma: call(1, lgamma),
  digamma: call(1, (a) => polygamma(0, a)),
  polygamma: call(2, polygamma),
  normcdf: call(1, normcdf),
  normpdf: call(1, normpdf),
  norminv: call(1, norminv),
  besselj: call(2, besselj),
  bessely: call(2, bessely),
  besseli: call(2, besseli),
  besselk: call(2, besselk),
  lambertw: call(1, lambertw),
};

/**
 * The value and syntax of every operator. A condition is 1, 0, or NaN when it compares a NaN, so that a
 * domain error cannot pick a branch.
 * @internal
 */
export const OPERATORS = {
  add: infix("+", PRECEDENCE.sum, (a, b) => a + b),
  sub: infix("-", PRECEDENCE.sum, (a, b) => a - b),
  mul: infix("*", PRECEDENCE.product, (a, b) => a * b),
  div: infix("/", PRECEDENCE.product, (a, b) => a / b),
  neg: prefix("-", PRECEDENCE.sign, (a) => -a),
  pow: infix("^", PRECEDENCE.power, power),
  /** The product of the chain rule, where zero wins over infinity and NaN. No text parses to it. */
  weigh: infix("*", PRECEDENCE.product, (a, b) => (a === 0 || b === 0 ? 0 : a * b)),

  lt: infix("<", PRECEDENCE.comparison, (a, b) => (a < b ? 1 : a >= b ? 0 : NaN)),
  le: infix("<=", PRECEDENCE.comparison, (a, b) => (a <= b ? 1 : a > b ? 0 : NaN)),
  gt: infix(">", PRECEDENCE.comparison, (a, b) => (a > b ? 1 : a <= b ? 0 : NaN)),
  ge: infix(">=", PRECEDENCE.comparison, (a, b) => (a >= b ? 1 : a < b ? 0 : NaN)),
  eq: infix("==", PRECEDENCE.comparison, (a, b) => (a === b ? 1 : a < b || a > b ? 0 : NaN)),
  ne: infix("!=", PRECEDENCE.comparison, (a, b) => (a === b ? 0 : a < b || a > b ? 1 : NaN)),
  and: infix("and", PRECEDENCE.and, (a, b) => (a === 0 || b === 0 ? 0 : a * b)),
  or: infix("or", PRECEDENCE.or, (a, b) => (a === 1 || b === 1 ? 1 : a + b)),
  not: prefix("not", PRECEDENCE.not, (a) => 1 - a),
  if: call(3, (condition, a, b) => (condition === 1 ? a : condition === 0 ? b : NaN)),

  sin: call(1, Math.sin),
  cos: call(1, Math.cos),
  tan: call(1, Math.tan),
  sec: call(1, (a) => 1 / Math.cos(a)),
  csc: call(1, (a) => 1 / Math.sin(a)),
  cot: call(1, (a) => 1 / Math.tan(a)),
  asin: call(1, Math.asin),
  acos: call(1, Math.acos),
  atan: call(1, Math.atan),
  atan2: call(2, Math.atan2),
  sinh: call(1, Math.sinh),
  cosh: call(1, Math.cosh),
  tanh: call(1, Math.tanh),
  asinh: call(1, Math.asinh),
  acosh: call(1, Math.acosh),
  atanh: call(1, Math.atanh),
  exp: call(1, Math.exp),
  expm1: call(1, Math.expm1),
  log: call(1, Math.log),
  log10: call(1, Math.log10),
  log2: call(1, Math.log2),
  log1p: call(1, Math.log1p),
  sqrt: call(1, Math.sqrt),
  cbrt: call(1, Math.cbrt),
  hypot: call(2, (a, b) => Math.hypot(a, b)),
  erf: call(1, erf),
  erfc: call(1, erfc),
  abs: call(1, Math.abs),
  sign: call(1, Math.sign),
  min: call(2, (a, b) => Math.min(a, b)),
  max: call(2, (a, b) => Math.max(a, b)),
  floor: call(1, Math.floor),
  ceil: call(1, Math.ceil),
  ...LIBRARY_OPERATORS,
};

/** @internal */
export type OperatorName = keyof typeof OPERATORS;

/**
 * The nodes of a call to a table or to the caller's code, which may have any number of arguments. A `call` has
 * its callee as payload, and as operand its arguments, joined by `comma`s. Neither has a value by `apply`.
 */
export const CALL_OPERATORS = {
  call: call(1, () => NaN),
  comma: call(2, () => 0),
};

/** @internal */
export type Op = OperatorName | keyof typeof CALL_OPERATORS | (typeof STRUCTURES)[number];

export function isOperator(op: Op): op is OperatorName {
  return Object.hasOwn(OPERATORS, op);
}

/**
 * Whether the operator gives true or false, not a number.
 * @internal
 */
export function isCondition(op: Op): boolean {
  return isOperator(op) && (OPERATORS[op].precedence ?? PRECEDENCE.atom) <= PRECEDENCE.comparison;
}
