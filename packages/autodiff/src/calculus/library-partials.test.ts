import { Graph, NONE } from "@zeroset/expr";
import { expect, it } from "vitest";
import { compile, derivative, gradient } from "../index.js";
import { wideFunction } from "../machine/wide-function.js";
import { Algebra } from "./algebra.js";
import { forward } from "./forward.js";
import { specialValues } from "./testing/special-values.js";

const rows = specialValues();

function derivatives({ op, args }) {
  const graph = new Graph();
  const m = new Algebra(graph, "guarded");
  const x = graph.symbol("x");
  const nodes = [args.length === 1 ? graph.add(op, x, NONE) : graph.add(op, graph.number(args[0]), x)];
  for (const k of [0, 1]) nodes.push(forward(m, [nodes[k]], new Map([[x, m.one]]))[0]);
  return wideFunction(graph, [x], nodes)(args.slice(-1));
}

/** What an error is measured against: the truth, or near one of its zeros, the size of the function around it. */
function sizeOf({ op, args, truths }, k) {
  const [x, size] = [args.at(-1), Math.abs(truths[k])];
  if (/bessel[jy]/.test(op) && Math.abs(x) > Math.max(Math.abs(args[0]), 1))
    return Math.hypot(truths[0], truths[1]);
  if (op === "gamma" && k === 1) return Math.max(size, Math.abs(truths[0]));
  if (/^a(sin|cos)d/.test(op) && k === 2) return Math.max(size, 1);
  // The zeros of ln Γ, of ψ, and on the left those of ψ's even derivatives.
  const order = { lgamma: -1, digamma: 0, polygamma: args[0] }[op] + k;
  return (x < 3 && order <= 0) || (x < 0 && order % 2 === 0) ? Math.max(size, 1) : size;
}

/** A derivative that is a formula in the value takes on the value's rounding, magnified. */
function toleranceOf({ op, truths: [value] }, k) {
  const magnified = { lambertw: 1 / (1 + value), norminv: value ** 2 }[op] ?? 0;
  return 1e-14 + k * 3 * Number.EPSILON * magnified;
}

it.each([...new Set(rows.map(({ op }) => op))])("%s and two derivatives agree with mpmath", (name) => {
  for (const row of rows.filter(({ op }) => op === name)) {
    derivatives(row).forEach((found, k) => {
      const error = Math.abs(found - row.truths[k]) / sizeOf(row, k);
      expect(error, `derivative ${k} at ${row.args.join(", ")}`).toBeLessThan(toleranceOf(row, k));
    });
  }
});

function errorBound(text, x, params) {
  const errors = new Float64Array(1);
  compile(text, { params }).kernels.roundingErrors(Float64Array.of(x), errors);
  return errors[0];
}

it("has no slope by an order, and takes an order as exact", () => {
  expect(gradient("besselj(n, x)", { n: 1, x: 2 }).n).toBeNaN();
  expect(() => derivative("besselj(n, x)", "n")).toThrow("besselj has no derivative by its order");
  expect(errorBound("besselj(n, x)", 2, { n: 1 })).toBeLessThan(1e-14);
});

it.each([
  ["gamma(x)", -3],
  ["digamma(x)", -1],
  ["tand(x)", 90],
  ["coth(x - 1)", 1],
  ["besselk(0, x - 1)", 1],
  ["norminv(2 - x)", 1],
])("gives %s no bound on its rounding error beside the pole at %d", (text, pole) => {
  expect(errorBound(text, pole + 4 * Number.EPSILON * Math.abs(pole))).toBeNaN();
  expect(errorBound(text, pole + 0.3)).toBeLessThan(1e-9);
});

it("tells a zero by underflow from an exact one", () => {
  for (const text of ["normpdf(x)", "besselk(0, x)", "exp(-x)*exp(-2x)"])
    expect(errorBound(text, 900), text).toBeGreaterThan(0);
  expect(errorBound("x*exp(-x - 900)", 0)).toBe(0);
});

// The slopes are by mpmath.
it.each([
  [3e-9, 55743637.53514033],
  [1e-50, 6.666793658315976e48],
  [7e-150, 5.47623357691931e147],
  [1e-290, 2.7436236778767654e288],
])("keeps every digit of the slope of norminv at %d", (x, slope) => {
  expect(Math.abs(gradient("norminv(x)", { x }).x / slope - 1)).toBeLessThan(4e-15);
});
