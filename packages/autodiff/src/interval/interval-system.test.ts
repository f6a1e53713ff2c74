import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile } from "../compile/compile.js";
import { AffineForms } from "./affine-forms.js";
import { exactly } from "./testing/precise.js";
import { intervalSystem } from "./testing/systems.js";

function over(text: string, lo = 0, hi = lo) {
  const system = intervalSystem(text);
  system.linearize(Float64Array.of(lo, hi, 0, 0));
  return { values: [...system.values].map((end) => end + 0), fault: system.faultOf(0), system };
}

describe("constants", () => {
  it.each([
    ["0.5", true],
    ["2.0", true],
    [".375e3", true],
    ["1e22", true],
    ["1e+23", false],
    ["0.1", false],
    ["9007199254740993", false],
    ["1.00000000000000000001", false],
    ["0.1000000000000000055511151231257827021181583404541015625", true],
  ])("%s is a double: %s", (decimal, expected) => {
    const [lo, hi] = over(decimal).values;
    expect(lo === hi).toBe(expected);
  });

  it.each([
    ["sin(pi)", 0],
    ["sqrt(2)^2 - 2", 0],
    ["1e-200*1e-200", 0],
    ["(e - 2.718281828459045)*1e16", 2.3536],
  ])("%s encloses what was written", (text, truth) => {
    const [lo, hi] = over(text).values;
    expect(lo <= truth && truth <= hi && lo < hi).toBe(true);
  });

  it.each([
    ["0.1 + 0.2 - 0.3", 0],
    ["1e20 + 1 - 1e20", 1],
    ["(1.00000000000000000001 - 1)*1e20", 1],
    ["param a = 1/3\n(3a - 1)*1e30", 0],
    ["(1 - 0.999999)*1e6", 1],
    ["0.1^-3 + (-0.1)^3*1000", 999],
    ["if(0.1 + 0.2 == 0.3, 1, 2)", 1],
    ["if(3*0.1 > 0.3 or 1/3 <= 0.3333333333333333, 1, 2)", 2],
    ["floor(0.3/0.1) + 10*ceil(-0.3/0.1) + 100*floor(-0.35/0.1)", -427],
    ["10*(min(0.1, 0.2) + max(0.1, 0.2) + abs(-0.4))", 7],
    ["1e-300*1e300", 1],
  ])("%s is exactly %d", (text, truth) => {
    expect(over(text).values).toEqual([truth, truth]);
  });

  it("encloses random rational expressions within two roundings", () => {
    const literal = fc.tuple(fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: -30, max: 30 }));
    const property = fc.property(literal, literal, literal, (...parts) => {
      const [a, b, c] = parts.map(([digits, tens]) => `${digits}e${tens}`);
      const truth = exactly(0).plus(a).minus(b).div(c).pow(3);
      const [lo, hi] = over(`((${a} - ${b})/${c})^3`).values;
      return truth.gte(exactly(lo)) && truth.lte(exactly(hi)) && hi - lo <= 1e-15 * Math.abs(hi);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it("keeps exact arithmetic exact", () => {
    expect(over("x^2/4 - sqrt(x + 1) + 2^3 + sin(0) - exp(0)", 3).values).toEqual([7.25, 7.25]);
  });

  it("does not take a decimal near e for e", () => {
    // ln 2.718281828459045 is 1 − 8.7e-17.
    expect(over("2.718281828459045^x").system.slopes[0]).toBeLessThan(1);
  });
});

it.each([
  ["sqrt(x)", -1, 1, "domain"],
  ["0*sqrt(x)", -2, -1, "undefined"],
  ["log(x)", 0, 1, "pole"],
  ["atan(1/x)", -1, 1, "pole"],
  ["tan(x)", 1, 2, "pole"],
  ["x^(1/3)", -2, -1, "undefined"],
  ["x^(4/2)", -2, -1, undefined],
  ["x^(0.1*20)", -2, -1, undefined],
  ["x^(sqrt(2)^2)", -2, -1, "domain"],
  ["x + 1/(0.1 + 0.2 - 0.3)", 0, 1, "undefined"],
  ["floor(x)", 0.5, 1, "jump"],
  ["floor(x)", 1, 1.5, undefined],
  ["atan2(x, -1)", -1, 0, "jump"],
  ["if(x > 0, 1, 2)", 0, 1, "jump"],
  ["if(x > 0, log(x), x)", -2, -1, undefined],
  ["if(x > 0 and log(x) > 1, 1, x)", -2, -1, undefined],
  ["max(x, 0)", -1, 1, "kink"],
])("the fault of %s on [%d, %d] is %s", (text, lo, hi, expected) => {
  const { fault, system } = over(text, lo, hi);
  expect(fault).toBe(expected);
  expect(system.hasSlopes(0)).toBe(expected === undefined || expected === "kink");
});

describe("on random expressions", () => {
  const UNARY =
    `sin cos tan sec csc cot asin acos atan sinh cosh tanh asinh acosh atanh exp expm1 log log2 log10
    log1p sqrt cbrt erf erfc abs sign floor ceil -`.split(/\s+/);
  const BINARY = [
    "A + B",
    "A - B",
    "A * B",
    "A / B",
    "A^B",
    "A^2 + B",
    "A^3 * B",
    "hypot(A, B)",
    "atan2(A, B)",
    "min(A, B)",
    "max(A, B)",
    "if(A < y, B, x)",
  ];
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "max" },
      fc.constantFrom("x", "y", "x", "y", "0.3", "2"),
      fc.tuple(fc.constantFrom(...UNARY), tie("expression")).map(([name, a]) => `${name}(${a})`),
      fc
        .tuple(fc.constantFrom(...BINARY), tie("expression"), tie("expression"))
        .map(([form, a, b]) => form.replace("A", `(${a})`).replace("B", `(${b})`)),
    ),
  }));
  const coordinate = fc.integer({ min: -2e6, max: 2e6 }).map((k) => (k + 0.37) / 1e6);
  const margin = fc.constantFrom(1e-3, 0.02, 0.3, 1.5);
  const pointInBox = fc
    .tuple(coordinate, coordinate, margin, margin, margin, margin)
    .map(([x, y, ...margins]) => ({
      point: [x, y],
      box: Float64Array.of(x - margins[0], x + margins[1], y - margins[2], y + margins[3]),
    }));
  const RUNS = { seed: 11, numRuns: 600 };

  /** The range of slopes·(point − center), in plain doubles. */
  function change(slopes: Float64Array, columns: Int32Array, point: number[], center: ArrayLike<number>) {
    const terms = [...columns].map((j, at) =>
      [0, 1].map((side) => slopes[2 * at + side] * (point[j] - center[j])),
    );
    return [Math.min, Math.max].map((pick) => terms.reduce((sum, ends) => sum + pick(...ends), 0));
  }

  it("the slopes enclose every secant", () => {
    const property = fc.property(expression, pointInBox, (text, { point, box }) => {
      const system = intervalSystem(text);
      system.linearize(box);
      fc.pre(system.hasSlopes(0));
      const f = compile(text, { variables: ["x", "y"] });
      const corner = [box[0], box[3]];
      const [here, there] = [f.residual(point)[0], f.residual(corner)[0]];
      fc.pre(Number.isFinite(here - there));
      const [lo, hi] = change(system.slopes, system.pattern.columnIndex, point, corner);
      const slack = 1e-10 * (1 + Math.abs(here) + Math.abs(there));
      return lo - slack <= here - there && here - there <= hi + slack;
    });
    fc.assert(property, RUNS);
  });

  it("narrowing and affine forms keep a zero", () => {
    const property = fc.property(expression, pointInBox, (text, { point, box }) => {
      const atPoint = intervalSystem(text);
      atPoint.evaluate(Float64Array.of(point[0], point[0], point[1], point[1]));
      fc.pre(atPoint.faultOf(0) === undefined);
      const [x, y] = point.map((value) => `(${value.toFixed(80)})`);
      const system = intervalSystem(`${text} = ${text.replace(/\bx\b/g, x).replace(/\by\b/g, y)}`);
      const [forms, center, narrowed] = [new AffineForms(system), new Float64Array(2), box.slice()];
      expect(forms.expand(narrowed, center)).toBe(true);
      expect(point.every((value, j) => narrowed[2 * j] <= value && value <= narrowed[2 * j + 1])).toBe(true);
      const [shift] = change(forms.slopes, system.pattern.columnIndex, point, center);
      return forms.values[0] <= -shift && -shift <= forms.values[1];
    });
    fc.assert(property, RUNS);
  });
});
