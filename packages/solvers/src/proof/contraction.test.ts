import { describe, expect, it } from "vitest";
import { checkContraction } from "./contraction.js";
import { TEXTBOOK_BOX } from "./testing/systems.js";

describe("checkContraction", () => {
  it("proves the textbook map, with its first step", () => {
    const map = [
      "x1 = cos(x2*x3)/3 + 1/6",
      "x2 = sqrt(x1^2 + sin(x3) + 1.06)/9 - 0.1",
      "x3 = -exp(-x1*x2)/20 - (10pi - 3)/60",
    ];
    const { verdict, constant, firstStep } = checkContraction(map, {
      box: TEXTBOOK_BOX,
      start: [0.1, 0.1, -0.1],
    });
    expect(verdict).toBe("contraction");
    expect(constant).toBeGreaterThanOrEqual((2 * Math.sin(1)) / 3);
    expect(constant).toBeLessThan(0.57);
    expect(firstStep).toBeCloseTo(0.42310127, 8);
  });

  it.each([
    ["x = cos(x)", 0, 1, Math.sin(1)],
    ["cos(x)", 0, 1, Math.sin(1)],
    ["x = x/2", 0, 1, 0.5],
    ["x = x/2 + 1/x", 1, 2, 0.5],
    ["x = x - (x^2 - 2)/3", 1, 2, 1 / 3],
    ["x = x/2 - x^2/4", 0, 1, 0.5],
    ["x = abs(x)/2", -1, 1, 0.5],
    ["x = 0.5", 0, 1, 0],
  ])("bounds the constant of %s on [%d, %d] sharply", (text, lo, hi, truth) => {
    const { verdict, constant } = checkContraction(text, { box: { x: [lo, hi] } });
    expect(verdict).toBe("contraction");
    expect(constant).toBeGreaterThanOrEqual(truth);
    expect(constant).toBeLessThanOrEqual(1.011 * truth);
  });

  it.each([
    ["x = x/2 + 1", 0, 1, /into itself: "x" may reach 1.5/],
    ["x = x/2 + 0.50000000000000000001", 0, 1, /into itself/],
    ["x = x^2", 0, 1, /K < 1/],
    ["x = sin(x)", -1, 1, /K < 1/],
    ["x = if(x < 0.5, 0.75, 0.25)", 0, 1, /jump/],
    ["x = 0.5 + 0*log(x - 0.1)", 0, 1, /domain/],
    ["x = sqrt(x)/2", 0, 1, /infinite slope/],
  ])("says what fails for %s on [%d, %d]", (text, lo, hi, reason) => {
    const result = checkContraction(text, { box: { x: [lo, hi] } });
    expect(result).toMatchObject({ verdict: "unknown", reason: expect.stringMatching(reason) });
  });

  it("sums the partials of a row, and reads equations in any order", () => {
    const box = { x: [0, 1], y: [10, 11] };
    expect(checkContraction("y = 10 + x/2; x = (y - 10)/4", { box })).toEqual({
      verdict: "contraction",
      constant: 0.5,
      warnings: [],
    });
    expect(checkContraction("y = 10; x = 0.6x + 0.6(y - 10)", { box }).constant).toBeCloseTo(1.2, 12);
  });

  it("takes declared bounds, indices and params", () => {
    const text = "var u[1..3] in [-1, 1]\nfor i in 1..3: u[i] = k*sin(u[4 - i])";
    expect(checkContraction(text, { params: { k: 0.5 } })).toMatchObject({
      verdict: "contraction",
      constant: 0.5,
      warnings: [],
    });
  });

  it("refuses equations that are not a map", () => {
    expect(() => checkContraction("2x = 1", { box: { x: [0, 1] } })).toThrow(/lone unknown/);
  });
});
