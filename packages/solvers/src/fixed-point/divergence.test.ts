import { describe, expect, it } from "vitest";
import { fixedPoint } from "./fixed-point.js";

describe("growth", () => {
  it.each([
    ["x = 2x/(1 + x/1e60)", 1e60],
    ["x = min(10x, 1e70)", 1e70],
    ["x = 3y/(1 + y/1e120); y = x", 2e120],
  ])("of %s ends at a fixed point", (equations, size) => {
    const { converged, x } = fixedPoint(equations);
    expect(converged).toBe(true);
    expect(x[0] / size).toBeCloseTo(1, 12);
  });

  it("is no divergence if a bound would end it, or it is cut short on its way", () => {
    expect(fixedPoint("x = 2x", { bounds: { x: [0, 1e70] } }).reason).toBe("held-by-bounds");
    expect(fixedPoint("x = 2x/(1 + x/1e30)", { maxIterations: 50 }).status).toBe("max-iterations");
  });

  it.each(["x = y; y = 4x + 1", "x = 3y + 1; y = z - x; z = cos(x)", "x = 2x*(2 + sin(x))"])(
    "of %s is divergence long before it overflows",
    (equations) => {
      expect(fixedPoint(equations, { maxIterations: 300 })).toMatchObject({ status: "diverged" });
      expect(fixedPoint(equations).iterations).toBeLessThan(300);
    },
  );
});

describe("an overflow", () => {
  it.each(["x = exp(x)", "x = 1/exp(-x)", "x = x^9 - x^8 + 2", "x = exp(y); y = exp(x)"])(
    "of %s as a whole is divergence",
    (equations) => {
      for (const method of ["jacobi", "gauss-seidel"] as const)
        expect(fixedPoint(equations, { method }).status).toBe("diverged");
    },
  );

  it.each(["x = 800exp(x)/(1 + exp(x))", "x = log(exp(2x))/4 + 500"])(
    "in a part of %s is named",
    (equations) => {
      const result = fixedPoint(equations);
      expect(result).toMatchObject({ status: "stalled", reason: "overflow" });
      expect(result.message).toContain("exp(");
    },
  );
});
