import { Graph, LIBRARY_OPERATORS, OPERATORS } from "@zeroset/expr";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { specialValues } from "../calculus/testing/special-values.js";
import { EMPTY, JUMP, POLE, RESERVED, Registers } from "./registers.js";
import { ruleFor } from "./rules.js";
import { unprovenFunction } from "./special.js";

const [T, A, B] = [RESERVED, RESERVED + 1, RESERVED + 2];

function enclose(op, operands) {
  const r = new Registers(B + 1);
  r.constant.fill(0, T);
  operands.forEach(([lo, hi], k) => r.set(A + k, lo, hi));
  r.faults[T] = ruleFor(op).enclose(r, T, A, operands.length > 1 ? B : 0, 0);
  return r;
}

it("encloses the values from mpmath", () => {
  for (const { op, args, truths } of specialValues()) {
    const r = enclose(
      op,
      args.map((x) => [x, x]),
    );
    expect(r.faults[T] < EMPTY && r.holds(T, truths[0]), `${op}(${args.join(", ")})`).toBe(true);
  }
});

const number = fc.oneof(
  fc.integer({ min: -12, max: 12 }).map((k) => k / 2),
  fc.integer({ min: -9, max: 9 }).map((k) => k * 45),
  ...[1e9, 1e8, 3e6].map((unit) => fc.integer({ min: -1e9, max: 1e9 }).map((k) => k / unit)),
);
const margin = fc.oneof(fc.constantFrom(0, 1e-12, 1e-3, 0.1, 0.4, Infinity), number.map(Math.abs));
const real = fc.tuple(number, margin, margin).map(([x, below, above]) => [x - below, x + above, x]);
const order = fc.integer({ min: 0, max: 4 }).map((n) => [n, n, n]);

describe.each(Object.keys(LIBRARY_OPERATORS))("the interval rule for %s", (op) => {
  const { arity, apply } = OPERATORS[op];

  it("encloses each value in an interval, flags a missing one, and keeps the operands that give it", () => {
    const operands = arity === 1 ? fc.tuple(real) : fc.tuple(op === "mod" ? real : order, real);
    const property = fc.property(operands, margin, (boxes, slack) => {
      const r = enclose(op, boxes);
      const value = apply(boxes[0][2], boxes[1]?.[2], 0);
      if (Number.isNaN(value)) return r.faults[T] >= POLE;
      if (!Number.isFinite(value)) return r.faults[T] >= POLE || r.holds(T, value);
      expect(r.faults[T]).toBeLessThan(EMPTY);
      expect(r.holds(T, value) && r.lo[T] < Infinity && r.hi[T] > -Infinity).toBe(true);
      const room = slack + 1e-14 * Math.abs(value) + 1e-300;
      expect(r.narrow(T, value - room, value + room)).toBe(true);
      expect(ruleFor(op).narrow(r, T, A, arity > 1 ? B : 0, 0)).toBe(true);
      return boxes.every(([, , x], k) => r.holds(A + k, x));
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  it("is tight at a point", () => {
    const x = op === "asec" || op === "acsc" ? 1.7 : 0.7;
    const r = enclose(
      op,
      (arity === 1 ? [x] : [1, x]).map((point) => [point, point]),
    );
    expect(r.faults[T]).toBe(0);
    expect(r.hi[T] - r.lo[T]).toBeLessThanOrEqual(5e-12 * Math.abs(r.hi[T]));
  });
});

it.each([
  ["gamma", [[-1.1, -0.9]], POLE],
  ["digamma", [[0, 1]], POLE],
  ["tand", [[89, 91]], POLE],
  ["coth", [[-1, 1]], POLE],
  ["norminv", [[0, 0.5]], POLE],
  ["acot", [[-1, 1]], JUMP],
  ["round", [[0.4, 0.6]], JUMP],
  [
    "mod",
    [
      [2, 4],
      [3, 3],
    ],
    JUMP,
  ],
])("finds the break in %s over %j", (op, operands, fault) => {
  expect(enclose(op, operands).faults[T] & fault).toBe(fault);
});

it("names a function whose rule is only an estimate", () => {
  const graph = new Graph();
  const [n, x] = [graph.number(0), graph.symbol("x")];
  expect(unprovenFunction(graph, [graph.add("besselj", n, graph.add("gamma", x))])).toBeUndefined();
  expect(unprovenFunction(graph, [x, graph.add("neg", graph.add("besselk", n, x))])).toBe("besselk");
  expect(unprovenFunction(graph, [graph.call({ name: "cp", lists: [], by: [] }, [x])])).toBe("cp");
});
