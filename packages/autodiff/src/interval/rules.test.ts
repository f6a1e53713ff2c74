import { OPERATORS, isCondition, type OperatorName } from "@zeroset/expr";
import type { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EMPTY, POLE, RESERVED, Registers } from "./registers.js";
import { down, up } from "./rounding.js";
import { ERF_ERROR, ruleFor } from "./rules.js";
import { PRECISE, exactly } from "./testing/precise.js";

const RUNS = { seed: 7, numRuns: 60 };
const [T, A, B, C] = [RESERVED, RESERVED + 1, RESERVED + 2, RESERVED + 3];

const number = fc.oneof(
  fc.integer({ min: -6, max: 6 }).map((k) => k / 2),
  fc.integer({ min: -1e9, max: 1e9 }).map((k) => k / 3e8),
  fc.integer({ min: -1e9, max: 1e9 }).map((k) => k / 1e9),
  // Beside the extrema, zeros and poles of the circular functions.
  fc
    .tuple(fc.oneof(fc.integer({ min: -8, max: 8 }), fc.integer()), fc.integer({ min: -3, max: 3 }))
    .map(([k, ulps]) => ((k * Math.PI) / 2) * (1 + ulps * Number.EPSILON)),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

interface Operand {
  lo: number;
  point: number;
  hi: number;
}

const margin = fc.oneof(fc.constantFrom(0, 0, 0, 1e-12, Infinity), number.map(Math.abs));
const real = fc
  .tuple(number, margin, margin)
  .map(([point, below, above]) => ({ lo: point - below, point, hi: point + above }));
const condition = fc
  .tuple(fc.constantFrom(0, 1), fc.boolean())
  .map(([point, sure]) => (sure ? { lo: point, point, hi: point } : { lo: 0, point, hi: 1 }));

function operandsOf(op: OperatorName): fc.Arbitrary<Operand[]> {
  if (op === "if") return fc.tuple(condition, real, real);
  const { arity } = OPERATORS[op];
  return fc.array(["and", "or", "not"].includes(op) ? condition : real, {
    minLength: arity,
    maxLength: arity,
  });
}

function enclose(op: OperatorName, operands: Operand[]): { r: Registers; value: Decimal } {
  const r = new Registers(C + 1);
  r.constant.fill(0, T);
  operands.forEach(({ lo, hi }, k) => r.set(A + k, lo, hi));
  r.faults[T] = ruleFor(op).enclose(r, T, A, operands.length > 1 ? B : 0, C);
  const [a, b, c] = operands.map(({ point }) => exactly(point));
  return { r, value: PRECISE[op](a, b, c) };
}

describe.each(Object.keys(PRECISE) as OperatorName[])("the interval rule for %s", (op) => {
  it("encloses the true value, flags a missing one, and keeps the operands that give it", () => {
    const property = fc.property(operandsOf(op), margin, margin, (operands, below, above) => {
      const { r, value } = enclose(op, operands);
      if (value.isNaN()) return r.faults[T] >= POLE;
      expect(r.faults[T]).toBeLessThan(EMPTY);
      expect(value.gte(exactly(r.lo[T])) && value.lte(exactly(r.hi[T]))).toBe(true);
      expect(r.lo[T] < Infinity && r.hi[T] > -Infinity).toBe(true);

      const rounded = value.toNumber();
      // Elsewhere the truth may be a double only because it was rounded to 50 digits.
      const isPlain = operands.every(({ point }) => Math.abs(point) <= 3 && Number.isInteger(2 * point));
      const isExact = isCondition(op) || (isPlain && value.eq(exactly(rounded)));
      const [lo, hi] = isExact ? [rounded, rounded] : [down(rounded) - below, up(rounded) + above];
      expect(r.narrow(T, lo, hi)).toBe(true);
      expect(ruleFor(op).narrow(r, T, A, operands.length > 1 ? B : 0, C)).toBe(true);
      return operands.every(({ point }, k) => r.holds(A + k, point));
    });
    fc.assert(property, RUNS);
  });

  it("is tight at a point", () => {
    const point = op === "acosh" ? 1.7 : ["and", "or", "not", "if"].includes(op) ? 1 : 0.7;
    const operands = Array.from({ length: OPERATORS[op].arity }, () => ({ lo: point, point, hi: point }));
    const { r, value } = enclose(op, operands);
    expect(r.hi[T] - r.lo[T]).toBeLessThanOrEqual(4e-14 * Math.abs(value.toNumber()));
  });
});

it.each(["erf", "erfc"] as const)("%s is well within its assumed error", (op) => {
  for (let x = -3.01; x < 26; x += x < 3 ? 0.07 : 3.3) {
    const truth = PRECISE[op](exactly(x), exactly(0), exactly(0));
    const error = exactly(OPERATORS[op].apply(x, 0, 0))
      .minus(truth)
      .div(truth)
      .abs();
    expect(error.toNumber()).toBeLessThan(ERF_ERROR / 4);
  }
});
