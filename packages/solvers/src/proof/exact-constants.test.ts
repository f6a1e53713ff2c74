// Constants keep their meaning in proofs, however they are given.
import { describe, expect, it } from "vitest";
import { certify } from "./certify.js";
import { checkContraction } from "./contraction.js";
import { findRoots } from "./find-roots.js";

const LINE = { x: [-5, 5] };

describe("a constant that cancels", () => {
  it.each([
    ["x = 1 - 0.999999", {}],
    ["param a = 1 - 0.999999; x = a", {}],
    ["x = a", { a: "1 - 0.999999" }],
    ["param a; param b = 2a; x = b/2", { a: "1 - 0.999999" }],
    ["param c = [2, 1 - 0.999999]; x = c[2]", {}],
    ["param c[1..2]; x = c[2]", { c: [2, "1 - 0.999999"] }],
    ["param c = [1, -0.999999]; x = sum(k in 1..len(c): c[k])", {}],
    ["param c[1..2]; x = c[1] - c[2]", { c: Float64Array.of(1, 0.999999) }],
    ["let f(t) = 1 - t; x = f(0.999999)", {}],
    ["A = 1 - 0.999999; x = A", {}],
    ["A = 4; x = A", { A: "1 - 0.999999" }],
  ])("in %s with %o", (text, params) => {
    const boxes = [
      certify(text, { x: 1e-6 }, { params }).box,
      findRoots(text, { box: LINE, params }).roots[0].box,
    ];
    for (const box of boxes) {
      const [lo, hi] = box?.x ?? [NaN, NaN];
      expect(lo < 1e-6 && 1e-6 < hi && hi - lo < 1e-20).toBe(true);
    }
  });
});

describe("the end of a box", () => {
  it.each([
    ["var x in [1.1 - 1, 1]; x = 0.1", {}],
    ["var x in [0, 1 - 0.9]; x = 0.1", {}],
    ["param a = 1.1; var x[1..2] in [a - 1, 1]; x[1] = 0.1; x[2] = 0.5", {}],
    ["var x in [a, 1]; x = 0.1", { params: { a: "1.1 - 1" } }],
    ["var x in [(sqrt(2)^2 - 2)*1e9 + 0.1, 1]; x = 0.1", {}],
    ["x = 0.1", { box: { x: ["1.1 - 1", 1] } }],
    ["x = 0.1", { bounds: { x: [0, "1000.1 - 1000"] } }],
    ["x = 1", { box: { x: ["1e20 + 1.5 - 1e20 - sqrt(0.3)", "1 + 0*pi"] } }],
  ])("loses no root of %s with %o", (text, options) => {
    const { roots, complete } = findRoots(text, options);
    expect([complete, roots.length]).toEqual([true, 1]);
  });

  it("takes in no root that is outside it", () => {
    expect(findRoots("var x in [1e20 + 1 - 1e20, 2]; x = 0.5")).toMatchObject({ complete: true, roots: [] });
    expect(findRoots("x = 0.5", { box: { x: ["1e20 + 1 - 1e20", 2] } }).roots).toEqual([]);
  });

  it("is exact for a contraction", () => {
    // In doubles this box is [0, 2].
    expect(checkContraction("x = x/2", { box: { x: ["1e20 + 1 - 1e20", 2] } }).verdict).toBe("unknown");
    expect(checkContraction("x = cos(x)", { bounds: { x: ["1.1 - 1", "pi/3"] } }).verdict).toBe(
      "contraction",
    );
  });
});

describe("a condition on parameters", () => {
  it("is decided exactly", () => {
    const { roots } = findRoots("param a = 0.1 + 0.2; x = if(a <= 0.3, 1, 2)", { box: LINE });
    expect(roots.map(({ values }) => values.x)).toEqual([1]);
  });

  it.each([
    "var x[1..3] in [0, 9]; for i in 1..3: x[i] = if(i*h <= 0.3, i, x[1])",
    "var x[1..3] in [0, 9]; for i in 1..3: x[i] = sum(k in 1..i where k*h <= 0.3: 1)",
    "var x[1..3] in [0, 9]; for i in 1..3 where i*h <= 0.3: x[i] = 1; for i in 1..3 where i*h > 0.3: x[i] = 2",
  ])("that doubles settle otherwise gives no proof: %s", (text) => {
    const lines = text.split("; ");
    expect(findRoots(lines, { params: { h: 0.1 } })).toMatchObject({
      complete: false,
      reason: "rounded-condition",
      roots: [],
    });
    expect(certify(lines, [1, 2, 1], { params: { h: 0.1 } }).reason).toContain("3*0.1");
    expect(findRoots(lines, { params: { h: 0.15 } }).complete).toBe(true);
  });
});
