import { Random, compile } from "@zeroset/autodiff";
import { describe, expect, test } from "vitest";
import { createSolver, solve } from "../roots/solve.js";
import { sensitivity } from "./sensitivity.js";

const near = (values, digits = 10) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, digits)]));

describe("derivatives", () => {
  test("match closed forms, for unknowns and lets, by parameters and knowns", () => {
    const { derivatives, warnings } = sensitivity("param a = 9; k = 2; let power = k*a*x; x^2 = a; y = k*x");
    expect(derivatives).toEqual({
      k: { a: 0, k: 1 },
      x: near({ a: 1 / 6, k: 0 }),
      y: near({ a: 1 / 3, k: 3 }),
      power: near({ a: 9, k: 27 }),
    });
    expect(warnings).toEqual([]);
  });

  test("go through a parameter that follows another, and are taken by it too", () => {
    expect(sensitivity("param r = 3, d = 2r; x = r + d^2").derivatives.x).toEqual(near({ r: 25, d: 12 }));
  });

  test("are taken by each entry of a list, and not by a size", () => {
    const system = "param n = 3, c = [1, 2, 4]; var u[1..n]; for i in 1..n: u[i]*c[i] = 1";
    expect(sensitivity(system).derivatives["u[2]"]).toEqual(near({ "c[1]": 0, "c[2]": -0.25, "c[3]": 0 }));
    expect(() => sensitivity(system, { wrt: ["n"] })).toThrow(/no derivative by "n"/);
  });

  test("are exactly 0 where no equation connects the two, and tiny where one does", () => {
    const system =
      "a = 0.3; b = 0.7 ± 0.1; 0.1c = 0.3a; 7c + 3x + 0.9y = b; 11c - x*a + y^3 = 0.2b; w = 1 + 1e-20*b";
    const { derivatives, standardErrors } = sensitivity(system);
    expect([derivatives.a.b, derivatives.c.b, standardErrors.c, derivatives.w.b]).toEqual([0, 0, 0, 1e-20]);
  });

  test("follow a goal seek, and a compiled system with its parameters", () => {
    expect(sensitivity("param k = 3; A = 1; Q = k*A; Q = 6", { free: ["A"] }).derivatives.A).toEqual(
      near({ k: -2 / 3, Q: 1 / 3 }),
    );
    expect(sensitivity(compile("param a; x^2 = a", { params: { a: 16 } })).derivatives.x).toEqual(
      near({ a: 1 / 8 }),
    );
  });

  const rod = `param n = 300, c[1..n], lambda = 1; var u[0..n+1] = 0; left = 0.2; let mean = sum(i in 1..n: u[i])*lambda/n
    u[0] = left; u[n+1] = 0; for i in 1..n: (u[i-1] - 2u[i] + u[i+1])*n^2 + n*(u[i+1] - u[i]) + lambda*c[i]*exp(u[i])`;
  const c = Array.from({ length: 300 }, (_, k) => 1 + Math.sin(k) / 2);

  test("agree with solving again, and the adjoint agrees with them", () => {
    const direct = sensitivity(rod, { params: { c } });
    const adjoint = sensitivity(rod, { params: { c }, of: ["mean", "u[70]"] });
    expect(Object.keys(adjoint.derivatives)).toEqual(["mean", "u[70]"]);
    for (const name of ["mean", "u[70]"])
      expect(adjoint.derivatives[name]).toEqual(near(direct.derivatives[name], 11));
    for (const [name, value] of [
      ["lambda", 1],
      ["left", 0.2],
    ]) {
      const [low, high] = [-1e-5, 1e-5].map(
        (step) => solve(rod, { params: { c, [name]: value + step } }).outputs.mean,
      );
      expect(direct.derivatives.mean[name]).toBeCloseTo((high - low) / 2e-5, 6);
    }
    expect([direct.warnings, adjoint.warnings]).toEqual([[], []]);
  });
});

describe("there is no derivative", () => {
  test.each([
    ["param p = 0; x^2 = p", /singular/],
    ["param p = 0; x^2 - 2x + 1 = p", /singular/],
    ["param p = 2; x^3 - 3x = p; var x = -1.3", /singular/],
    ["param p = 1; x + y = p; 0.1x + 0.1y = 0.1", /singular/],
    ["param p = 1; var x, y; x + y = p", /as many equations/],
    ["param p = 1; var x in [1, 2]; x = p", /x is on its bound/],
    ["param p = 0; x = abs(p)", /kink/],
    ["param p = 2; x + max(x, 1) = p", /kink/],
    ["param p = 3; x = floor(p)", /kink/],
    ["param p = 0; x = sqrt(p)", /kink/],
  ])("for %s", (system, cause) => {
    const { converged, derivatives, warnings } = sensitivity(system);
    expect([converged, derivatives.x.p]).toEqual([true, NaN]);
    expect(warnings.join()).toMatch(cause);
  });

  test("only where the kink reaches", () => {
    const { derivatives } = sensitivity(
      "param p = 0, q = 1; let size = abs(z - 2); x = max(p, 0) + q; z = 2q + p",
    );
    expect(derivatives).toEqual({ x: { p: NaN, q: 1 }, z: { p: 1, q: 2 }, size: { p: NaN, q: NaN } });
  });

  test.each([
    ["param p = 1e-12; x^2 = p", 5e5],
    ["param p = 0; x = p^2", 0],
    ["param p = 1e-4; x = abs(p)", 1],
    ["param p = 1e-9; 1e20*x = 1e11*exp(p*1e9)/exp(1)", 1],
  ])("but there is for %s", (system, slope) => {
    const { derivatives, warnings } = sensitivity(system);
    expect([derivatives.x.p, warnings]).toEqual([expect.closeTo(slope, 6), []]);
  });

  test("without a root", () => {
    expect(sensitivity("param p = 1; x^2 + p")).toMatchObject({
      converged: false,
      derivatives: {},
      standardErrors: {},
    });
  });
});

describe("standard errors", () => {
  const system = "param a = 4 ± 0.04; b = 2 +/- 0.01; let z = x/y; x^2 + y = a + 1; x*y = b";

  test("match a seeded Monte Carlo, and the shares add up to 1", () => {
    const start = { x: 2, y: 1 };
    const { standardErrors, shares, warnings } = sensitivity(system, { start });
    const random = new Random(16);
    const normal = () =>
      Math.sqrt(-2 * Math.log(1 - random.uniform())) * Math.cos(2 * Math.PI * random.uniform());
    const solver = createSolver(system, { start });
    const draws = Array.from(
      { length: 8000 },
      () => solver.solve({ params: { a: 4 + 0.04 * normal(), b: 2 + 0.01 * normal() } }).outputs.z,
    );
    const spread = Math.sqrt(draws.reduce((sum, z) => sum + (z - 2) ** 2, 0) / draws.length);
    expect(standardErrors.z / spread).toBeCloseTo(1, 1);
    expect(shares.z.a + shares.z.b).toBeCloseTo(1, 12);
    expect(warnings).toEqual([]);
  });

  test("take the caller's uncertainty over the text's, and keep the uncertain inputs when narrowed", () => {
    const result = sensitivity("param a = 1 ± 9, b = 1 ± 4, c = [1, 1], d = 1; x = a + b + c[1] + c[2] + d", {
      uncertainty: { a: 3, "c[2]": 12 },
      wrt: [],
    });
    expect(result.standardErrors.x).toBeCloseTo(13, 12);
    expect(result.inputs.d).toBeUndefined();
  });

  test.each([
    "param p = 0 ± 0.1; x = p^2",
    "param p = 1 ± 0.6; x*p = 1",
    "param a = 0 ± 1, b = 0 ± 1; x = a*b",
    "param p = 1 ± 2; x = log(p)",
  ])("are doubted for %s", (text) => {
    expect(sensitivity(text).warnings).toEqual([expect.stringMatching(/of x is doubtful/)]);
  });
});

test.each([
  [{ wrt: ["aa"] }, /"aa", which is no parameter or known/],
  [{ of: ["y"] }, /neither an unknown nor a let/],
  [{ uncertainty: { a: -1 } }, /0 or more/],
  [{ uncertainty: { c: [1] } }, /has 2 values/],
  [{ uncertainty: { "c[3]": 1 } }, /no entry c\[3\]/],
  [{ uncertainties: {} }, /uncertainty/],
])("refuses %j", (options, message) => {
  expect(() => sensitivity("param a = 1, c = [1, 2]; x = a*c[1]", options)).toThrow(message);
});
