import { compile } from "@zeroset/autodiff";
import { describe, expect, it } from "vitest";
import { certify } from "./certify.js";
import { TEXTBOOK } from "./testing/systems.js";

describe("certify", () => {
  it("encloses a root tightly, from three right digits", () => {
    const { verdict, box } = certify(TEXTBOOK, { x1: 0.501, x2: 0.001, x3: -0.523 });
    expect(verdict).toBe("unique-root");
    Object.values(box ?? {}).forEach(([lo, hi], j) => {
      const truth = [0.5, 0, -Math.PI / 6][j];
      expect(lo <= truth && truth <= hi && hi - lo < 1e-14).toBe(true);
    });
  });

  it.each([
    ["x^2 = 2", 1.4, Math.SQRT2],
    ["x^2 = 1e-30", 1.001e-15, 1e-15],
    ["x = 1e300", 1e300, 1e300],
    ["sin(x)", 3.14, Math.PI],
    ["x abs(x) + x", 1e-4, 0],
    ["x^(4/2) = 9", -3, -3],
    ["if(x > 0, sqrt(x), x + 2)", -2, -2],
  ])("proves %s near %d", (text, point, root) => {
    const [lo, hi] = certify(text, [point]).box?.x ?? [];
    expect(lo).toBeLessThanOrEqual(root);
    expect(hi).toBeGreaterThanOrEqual(root);
    expect(Number(hi) - Number(lo)).toBeLessThanOrEqual(4e-15 * Math.abs(root));
  });

  it("encloses the decimal that was written, not its double", () => {
    expect(certify("x = 0.1", [0.1]).box?.x[0]).toBeLessThan(0.1);
    expect(certify("x = 1.00000000000000000001", [1]).box?.x[1]).toBeGreaterThan(1);
    expect(certify("2x = 1", [0.5]).box).toEqual({ x: [0.5, 0.5] });
  });

  it.each([
    ["x^2 + 1e-30", 0, /no root/],
    ["x^2 + 1e-30", 1e-15, /no root/],
    ["exp(-x)", 800, /no root/],
    ["x^2 - 2", 100, /no root/],
    ["tan(x)", Math.PI / 2, /pole/],
    ["tan(1000x)", Math.PI / 2000, /pole/],
    ["sin(1000x)", 0.00165, /not close enough/],
    ["x^2 - 2x + 1", 1, /double root/],
    ["x^2 - 2x + 1 + 1e-20", 1 + 1e-9, /double root/],
    ["abs(x)", 0, /kink/],
    ["x + if(x < 0, -1e-30, 1e-30)", 0, /jump/],
    ["x + 0*sqrt(x - 1e-30)", 0, /domain/],
    ["x^2/x", 0, /pole/],
    ["x^(1/3) + 1", -1, /no value/],
    ["cbrt(x)", 0, /infinite slope/],
  ])("does not certify %s at %d", (text, point, reason) => {
    expect(certify(text, [point])).toEqual({
      verdict: "unknown",
      reason: expect.stringMatching(reason),
      warnings: [],
    });
  });

  it("takes params, variables, compiled and indexed systems", () => {
    expect(certify(compile("x^2 = a", { params: { a: 1 } }), [2], { params: { a: 4 } }).box).toEqual({
      x: [2, 2],
    });
    expect(certify("x = 1; y = 2", [2, 1], { variables: ["y", "x"] })).toMatchObject({
      values: { x: 1, y: 2 },
    });
    expect(
      certify(
        "var u[1..40]\nfor i in 1..40: u[i]^2 = i^2",
        Array.from({ length: 40 }, (_, k) => k + 1.01),
      ).box?.["u[7]"],
    ).toEqual([7, 7]);
    expect(Object.keys(certify("__proto__ = e; e = 2", { ["__proto__"]: 2, e: 2 }).box ?? {})).toContain(
      "__proto__",
    );
  });

  it("needs a square system", () => {
    expect(certify("x + y = 2", [1, 1]).reason).toMatch(/1 equation in 2 unknowns/);
  });

  it("refuses bad input", () => {
    expect(() => certify("x = y; 2y = 1", { x: 1 })).toThrow(/no value for "y"/);
    expect(() => certify("x = 1", [NaN])).toThrow(/finite/);
    expect(() => certify("x = 1", [1], { param: {} } as object)).toThrow(/"params"/);
    expect(() => certify("var u[1..5000]\nfor i in 1..5000: u[i] = 1", { u: 1 })).toThrow(/at most 2000/);
  });
});
