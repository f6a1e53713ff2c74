import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createSolver, solve } from "./solve.js";
import { asCode, expectClose, expectRoot, NAMED_METHODS } from "./testing/systems.js";

const NO_ROOT = {
  "a pole": ["2/(x - 1)", "sec(x)", "1/(x - y); x + y = 2"],
  "an asymptote": [
    "exp(-x)",
    "atan(x) = pi/2",
    "tanh(x) = 1",
    "1/x + 1 = 1",
    "exp(x)/(1 + exp(x)) = 1",
    "y = exp(-x); y",
    "var x; var y; var z; (x + 3)(z - y) = 1; tanh(z - y) = 1",
    "tanh(x - y) = z; z = 1; x + y = 3",
  ],
  "a residual that a huge constant hides": ["(x + 1e30) - 1e30 = exp(x) + x", "sqrt(x^2 + 1e40) - 1e20 = -1"],
  underflow: ["exp(-(x - 5000)^2)", "1e300 exp(-x)", "exp(-(x - 100)^2) + exp(-(x + 100)^2)"],
  "a jump": ["sign(x) + 0.5", "floor(x) = 2.5", "if(x < 1, x - 2, x)"],
  "a minimum above zero": [
    "x^2 + 1e-30",
    "(x - 1)^2 + 1e-12",
    "cosh(x)",
    "abs(x - 1) + 1e-9",
    "sin(x) + 1.000001",
    "x^2 + y^2 = 1; x = 1 + 1e-9",
  ],
  "a root at infinity": [
    "sqrt(x^2 + 1) - x",
    "x + 1 = x",
    "x + y = 1; 3x + 3y = 2",
    "x^2 - y^2 = 1; x = y",
    "x*y = 1; x*y + y = 1",
    "x*y = 1; cosh(y) = 1",
  ],
  "a hole": ["(1 - cos(x))/x^2 = 0.6", "(x^2 - 1)/(x - 1) = 2"],
  "a wall": ["var x in [0, 50]; tanh(x) = 1", "var x in [2, 5]; x^2 = 1", "sqrt(x) + 1e-10"],
};

describe.each(Object.entries(NO_ROOT))("%s is no root", (_, systems) => {
  it.each(systems)("%s", (system) => {
    expect(solve(system).converged).toBe(false);
    for (const method of NAMED_METHODS) {
      for (const x of [-3, 30, 1000]) {
        expect(
          solve(system, { method, start: { x }, maxIterations: 60 }).converged,
          `${method} from ${x}`,
        ).toBe(false);
      }
    }
  });
});

describe("a start that only looks like a root", () => {
  it.each([
    ["tan(x)", [Math.PI / 2]],
    ["sin(x) + 2", [1e16]],
    ["exp(-x)", [800]],
    ["x + 1 = x", [1e17]],
    ["x + y = 1; x + y = 2", [1e17, -1e17]],
    ["x + y = 1; x + y = 1 + 1e-6; 2x + 2y = 2", [1e7, 1 - 1e7]],
    ["x*cosh(50/x) - x = 10", [-1e200]],
  ])("%s at %j", (system, start) => {
    expect(solve(system, { start, method: "newton", maxIterations: 0 }).converged).toBe(false);
  });
});

describe("roots that are hard to recognise", () => {
  it.each([
    ["x^3", [0], 0],
    ["x^10", [0], 0],
    ["x^60", [0], 0],
    ["1 - cos(x)", [0], 1e-7],
    ["(x - 2)^5", [2], 1e-13],
    ["x^3 - 6x^2 + 12x - 8", [2], 1e-4],
    ["x*y; x = 3", [3, 0], 0],
    ["w + 10x; y - z; (x - 2y)^2; (w - z)^2", [0, 0, 0, 0], 0],
    ["x^2 + (y - 2)^2; x + y = 2", [0, 2], 1e-14],
    ["sqrt(x)", [0], 0],
    ["sqrt(2 - x); y^2 = 2 + x", [2, 2], 1e-15],
    ["cbrt(x - 3)", [3], 0],
    ["abs(x - 3)", [3], 0],
    ["var x = 0.2 in [0, 1]; x^2 = 1", [1], 0],
    ["tanh(x) = 0.999999", [Math.atanh(0.999999)], 1e-9],
  ])("%s", (system, root, error) => {
    expectClose(expectRoot(system).x, root, error);
  });

  it.each([
    ["x^3 = 2.7e-44", 3e-15],
    ["x^2 = 1e60", 1e30],
    ["1e-30 x = 1", 1e30],
    ["1/x = 1e20", 1e-20],
    ["log(x) = -100", Math.exp(-100)],
    ["(x - 1e12)^2", 1e12],
  ])("%s, to every digit", (equation, root) => {
    const { converged, x } = solve(equation);
    expect(converged).toBe(true);
    expect(x[0] / root).toBeCloseTo(1, 12);
  });

  it.each([
    "x + y = 3; 2x + 2y = 6",
    "x + y = 1e9; 2x + 2y = 2e9",
    "x^2 + y^2 = 1; 2x^2 + 2y^2 = 2",
    "max(x, 0)",
    "floor(x) = 2",
    "sin(x)^2 + cos(x)^2 = 1",
  ])("%s, which is not isolated", (system) => {
    expect(solve(system).residualNorm).toBeLessThan(1e-6);
    expect(solve(system).converged).toBe(true);
  });

  it("accepts a root too steep for any double to have a small residual", () => {
    const result = solve("cos(x) cosh(x) = 1", { start: [199.6] });
    expect(result.converged).toBe(true);
    expect(result.x[0]).toBeCloseTo(63.5 * Math.PI, 12);
  });

  it("goes on while an ill-conditioned system gains digits", () => {
    const { values } = solve(`param n = 99999; var u[0..n+1] = 0; u[0] = 0; u[n+1] = 0
      for i in 1..n: u[i-1] - 2u[i] + u[i+1] + exp(u[i])/(n + 1)^2 = 0`);
    // u(½) = 2 ln cosh(θ/4), where θ = √2 cosh(θ/4).
    expect(values["u[50000]"]).toBeCloseTo(2 * Math.log(Math.cosh(1.5171645990507543 / 4)), 9);
  });
});

describe("a start that is a root on the edge of a domain", () => {
  it.each([
    "sqrt(x - 1) + sqrt(y - 1); x = y",
    "acos(x) + acos(y); x = y",
    "(x - 1)^0.3 + (1 - y)^0.5; x = y",
  ])("%s", (system) => {
    expect(solve(system)).toMatchObject({ converged: true, iterations: 0 });
  });

  it("is none where only rounding puts it on the edge", () => {
    expect(solve("sqrt(1 - tanh(x))", { start: [30] }).converged).toBe(false);
  });
});

describe("a double root at zero, from a start that is nearly there", () => {
  it.each(["x^2 + 1 = 1", "cos(x) = 1", "x^2 + y^2 = 1; y = 1", "x^2 + y^2 = 2; y = sqrt(2)", "x^100"])(
    "%s",
    (system) => {
      for (const x of [1e-3, 1e-6, -1e-7, 1e-8, 1e-12, 1e-17]) {
        const { converged, values } = solve(system, { start: { x } });
        expect([converged, Math.abs(values.x) < 1e-7], `from ${x}`).toEqual([true, true]);
      }
    },
  );

  it.each([
    ["exp(x) = 1 + x", "newton", 1e-3],
    ["tan(x) = x", "trust-region", 1e-3],
    ["1 - exp(-x) = x", "broyden", 1e-9],
  ] as const)("is not taken for a hole or an asymptote: %s by %s", (equation, method, x) => {
    for (const system of [equation, asCode(equation)]) {
      const result = solve(system, { start: [x], method });
      expect([result.converged, Math.abs(result.x[0]) < 1e-7]).toEqual([true, true]);
    }
  });

  it("is not found on an asymptote of that scale", () => {
    expect(solve("tanh(1e9x + 30) = 1", { start: [1e-9] }).converged).toBe(false);
  });
});

describe("a hole", () => {
  it.each([
    ["sin(x)/x = 1", "sin(x)/x"],
    ["(x^2 - 1)/(x - 1) = 2", "(x^2 - 1)/(x - 1)"],
    ["(x^2 - 2)/(x - sqrt(2)) = 2sqrt(2)", "(x^2 - 2)/(x - sqrt(2))"],
    ["y = (x - sin(x))/x^3; x = 2e-8", "(x - sin(x))/x^3"],
    ["Q = 2(150 - a); Q = 2(b - 20); Q = 3(170 - a - b)/log((150 - b)/(a - 20))", "/log((150 - b)/(a - 20))"],
  ])("is named: %s", (system, quotient) => {
    const { reason, message } = solve(system);
    expect(reason).toBe("indeterminate");
    expect(message).toContain(`${quotient} is 0/0`);
  });

  it.each([
    ["((1 + x)^10 - 1)/x = 10.000045", 0.1, 9.99997e-7, 1e-3],
    ["(1 - exp(-1e9x))/(1e9x) = 0.5", 1e-9, 1.59362426004004e-9, 1e-13],
    ["x*log(x) = -1e-9", 1e-3, 4.184622256e-11, 1e-9],
  ])("does not spoil a root near it: %s", (equation, start, root, error) => {
    for (const system of [equation, asCode(equation)]) {
      const { converged, x } = solve(system, { start: [start] });
      expect([converged, Math.abs(x[0] / root - 1) < error]).toEqual([true, true]);
    }
  });

  it("is not seen in a pole", () => {
    expect(solve("1/(x - 1) = 1e14", { start: [1.1] }).reason).not.toBe("indeterminate");
  });

  it("does not spoil a network in which one term is 0/0 at the root", () => {
    expect(solve("sin(x)/x + y = 2; y - x = 1", { start: [0.3, 1] }).converged).toBe(true);
  });

  it("is not sought where code refuses to go", () => {
    const residual = ([x]: Float64Array) => {
      if (x === 0) throw new RangeError("x must not be 0");
      return [x - 0.005];
    };
    expect(solve({ residual }, { start: [0.006] }).x[0]).toBeCloseTo(0.005, 15);
  });
});

describe("a jump", () => {
  const starts = [1.5, 0.3, -2.6, 2 - 2 ** -52, -1e-17];

  it.each([
    "mod(x, 1) = 1",
    "x - floor(x) = 1",
    "ceil(x) - x = 1",
    "x + round(x) = 0.5",
    "x + sign(x) = 1",
    "atan2(x, -1) = -pi",
    "mod(x, 360) = 360",
    "if(x < 1000, 0.1x, 0.2x) = 100",
    "if(x < 1, x^2 - 2x + 1, 5)",
    "if(x^2 < 2, x^2, 5) = 2",
    "sum(i in 1..2: mod(x, 1)) = 2",
  ])("has no root on its open side: %s", (equation) => {
    const prepared = createSolver(equation);
    for (const start of starts.map((x) => [x])) {
      expect(prepared.solve({ start }).converged, `from ${start[0]}`).toBe(false);
      expect(solve(asCode(equation), { start }).converged, `as code from ${start[0]}`).toBe(false);
    }
  });

  it("is named, and found in an ill-conditioned system", () => {
    expect(solve("mod(x, 1) = 1", { start: [1.5] }).reason).toBe("jump");
    expect(solve("if(x + y < 3, x + y, 9) = 3; x + 1.001y = 3.002").converged).toBe(false);
  });

  it.each([
    "if(x != 1, x, 3) = 1",
    "if(x == pi, 3, x) = pi",
    "if(x == 0, 3, x) + 1 = 1",
    "if(x^2 == 4, 3, x) = 2",
    "x + 1 - abs(sign(x - 1)) = 1",
    "if(x != 1, x, 3) + y = 2; y = 1",
  ])("is no root when it is a single point that is left out: %s", (system) => {
    for (const x of starts) expect(solve(system, { start: { x } }).converged, `from ${x}`).toBe(false);
  });

  it.each([
    ["if(x != 1, x, 1) = 1", 1],
    ["if(x != 1, x, 3) = 1 + 1e-12", 1 + 1e-12],
    ["if(x == 2, 7, x^3) = 1", 1],
    ["sign(x - 1)*(x - 1)^2 + x = 1", 1],
    ["x + sign(x) = 0", 0],
  ])("keeps a root at or near a single point that is set apart: %s", (equation, root) => {
    const result = solve(equation, { start: [0.5] });
    expect(result.converged).toBe(true);
    expect(result.x[0]).toBeCloseTo(root, 14);
  });

  it.each([
    "mod(x, 1) = 0",
    "mod(x, 2pi) = 0",
    "mod(x, 1) = 1 - 1e-12",
    "x + floor(x) = 4",
    "atan2(x, -1) = pi",
    "if(x <= 1000, 0.1x, 0.2x) = 100",
    "if(x <= 1, (x - 1)^2, 5)",
    "if(x < 1, x - 1, sqrt(x - 1))",
  ])("keeps a root on it or beside it: %s", (equation) => {
    for (const system of [equation, asCode(equation)])
      for (const x of starts) expect(solve(system, { start: [x] }).converged, `from ${x}`).toBe(true);
  });

  it.each([
    ["if(x^2 <= 2, x^2, 5) = 2", 1],
    ["floor(x) = 1", starts[3]],
    ["floor(x) = 2000", 2000.9],
  ])("keeps a root that only text shows to be one: %s", (equation, x) => {
    expect(solve(equation, { start: [x] }).converged).toBe(true);
  });
});

describe("the verdict does not depend on units", () => {
  const power = fc.integer({ min: -15, max: 15 });
  const cases: [string[], boolean][] = [
    [["X^2 + Y^2 - 4", "X*Y - 1"], true],
    [["X^3", "Y - 2 - X"], true],
    [["(X - 1)^2", "exp(Y) - X - 1"], true],
    [["exp(-X)", "Y - 2"], false],
    [["tanh(X) - 1", "Y - X"], false],
    [["(X - 1)^2 + 1e-12", "Y - X"], false],
    [["X + Y - 1", "X + Y - 2"], false],
  ];

  it.each(cases)("%j", (equations, hasRoot) => {
    const property = fc.property(power, power, power, power, (a, b, p, q) => {
      const scaled = equations.map(
        (equation, i) =>
          `1e${[a, b][i]} * (${equation.replaceAll("X", `(1e${p} * x)`).replaceAll("Y", `(1e${q} * y)`)})`,
      );
      expect(solve(scaled, { start: [3 * 10 ** -p, 0.7 * 10 ** -q] }).converged).toBe(hasRoot);
    });
    fc.assert(property, { seed: 4, numRuns: hasRoot ? 25 : 4 });
  });
});

describe("tolerance", () => {
  it("stops early, within it", () => {
    const loose = solve("x^2 = 2", { tolerance: 1e-3 });
    expect(loose.iterations).toBeLessThan(solve("x^2 = 2").iterations);
    expect(Math.abs(loose.x[0] / Math.SQRT2 - 1)).toBeLessThan(1e-3);
  });

  it.each(["exp(-x)", "1/x", "sin(x) + 2"])("does not make a root of %s", (equation) => {
    expect(solve(equation, { tolerance: 1e-2, start: [1e6 + 0.5] }).converged).toBe(false);
  });
});

describe("a system given as code", () => {
  it.each(["exp(-x)", "tanh(x) = 1", "x^2 + 1e-30", "floor(x) = 2.5", "sqrt(x^2 + 1) - x"])(
    "%s has no root",
    (equation) => {
      expect(solve(asCode(equation), { start: [1] }).converged).toBe(false);
    },
  );

  it.each([
    ["x^3", 0, 0],
    ["x^2 - 4x + 4", 2, 1e-7],
    ["x^3 = 2.7e-44", 3e-15, 1e-27],
    ["exp(x) = 1 + 1e-10", 1e-10, 1e-15],
  ])("%s has one", (equation, root, error) => {
    const result = solve(asCode(equation), { start: [1] });
    expect(result.converged).toBe(true);
    expectClose(result.x, [root], error);
  });

  it.each([
    ["8/(3x - 1) - 3/x^2 = 1", [1], 1e-4],
    ["x^3 - 3x^2 + 3x - 1; y = x^2", [1, 1], 1e-4],
    ["x^3 - 3x*y + 3x - 1; y = x", [1, 1], 1e-4],
    ["x^4 - 8x^3 + 24x^2 - 32x + 16; x + y = 5", [2, 3], 2e-3],
  ])("%s has a multiple root, whose slope differences lose", (system, root, error) => {
    for (const method of ["auto", "newton", "trust-region"] as const) {
      const result = solve(asCode(system), { start: root.map(() => 1.3), method });
      expect(result.converged, method).toBe(true);
      expectClose(result.x, root, error);
    }
  });
});
