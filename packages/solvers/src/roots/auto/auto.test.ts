import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { solve } from "../solve.js";
import { asCode, expectClose, expectRoot, THREE_EQUATIONS } from "../testing/systems.js";

const MINPACK = new URL("../../../../../examples/minpack/", import.meta.url);
const minpack = (file: string) => readFileSync(new URL(file, MINPACK), "utf8");

describe("MINPACK's test functions", () => {
  it.each(readdirSync(MINPACK))("%s, from 1, 10 and 100 times its start", (file) => {
    for (const scale of [1, 10, 100]) expectRoot(minpack(file), { params: { scale } });
  });

  it("both forms of the boundary value problem have the same root", () => {
    const { x } = solve(minpack("discrete-boundary-value.eqs"));
    expectClose(solve(minpack("discrete-integral-equation.eqs")).x, [...x], 1e-14);
  });

  it("Chebyquad has no root for n = 8, and its least sum of squares is the published one", () => {
    const result = solve(minpack("chebyquad.eqs"), { params: { n: 8 }, history: true });
    expect(result.status).toBe("stalled");
    // Σf² = 3.51687e-3 bounds the largest of eight residuals on both sides.
    expect(result.residualNorm ** 2).toBeLessThan(3.51688e-3);
    expect(result.residualNorm ** 2).toBeGreaterThan(3.51687e-3 / 8);
  });
});

describe("an easy system", () => {
  it("costs its Newton steps and one more evaluation", () => {
    const result = solve(THREE_EQUATIONS, { start: [0.1, 0.1, -0.1] });
    expect(result).toMatchObject({ iterations: 5, evaluations: 7, method: "newton" });
    expect(result.attempts).toHaveLength(1);
  });
});

describe("hard starts", () => {
  it.each([
    ["a vertex", "x^2 - 6x", [3]],
    ["a symmetry", "x^2 + y^2 = 25; x + y = 1", [1, 1]],
    ["a local minimum", "x - y^3 + 5y^2 - 2y = 13; x + y^3 + y^2 - 14y = 29", [0.5, -2]],
    ["a flat tail", "40 exp(-0.05x) = 40", [2000]],
    ["a plateau of underflow", "exp(-(x - 40)^2/8) = 0.5", [-100]],
    ["the wrong side of a pole", "a*cosh(50/a) - a = 10", [-1]],
    ["high on an exponential", "1e-15 (exp(v/0.025) - 1) = (100 - v)/10", [15]],
    ["concentrations of all sizes", "h*oh = 1e-14; h*a = 1.8e-5 ha; a + ha = 0.1; h = a + oh", [1, 1, 1, 1]],
    ["a step out of the domain", "1/sqrt(f) = -2 log10(1e-4/3.7 + 2.51/(1e5 sqrt(f)))", [1]],
  ])("%s", (_, system, start) => {
    expectRoot(system, { start });
  });

  it("solves hard blocks one after another", () => {
    const result = expectRoot(
      "var u[1..40]; u[1]^3 - 2u[1] + 2; for i in 2..40: u[i]^3 - 2u[i] + 2 + 0.1u[i-1]",
    );
    expect(result.method).toBe("blocks");
  });

  it("gives the same result every time", () => {
    const run = () => solve("x^2 + 12y = 1; 49x^2 + 49y^2 + 84x + 2324y = 681", { history: true });
    expect(run().attempts.length).toBeGreaterThan(5);
    expect(run()).toEqual(run());
  });
});

describe("of many roots", () => {
  it.each([1.5, 1.6, 7.8, 101.9, -11.05])("sin x from %d gives the nearest", (start) => {
    expect(solve("sin(x)", { start: [start] }).x[0]).toBeCloseTo(Math.PI * Math.round(start / Math.PI), 12);
  });

  it("cos x = 1 from a stationary point gives a neighbour", () => {
    expect(Math.abs(solve("cos(x) = 1", { start: [Math.PI] }).x[0] - Math.PI)).toBeCloseTo(Math.PI, 6);
  });

  it("sin x = ½ from a stationary point gives a neighbour", () => {
    const [x] = solve("sin(x) = 0.5", { start: [Math.PI / 2] }).x;
    expect(Math.abs(x - Math.PI / 2)).toBeCloseTo(Math.PI / 3, 12);
  });

  it("a polynomial from far away gives the first", () => {
    expect(solve("(x - 1)(x - 2)(x - 3)(x - 4)", { start: [1e6] }).x[0]).toBeCloseTo(4, 12);
  });
});

describe("a start outside the domain", () => {
  it.each([
    "log(x - 1000) = 1",
    "asin(50x) = 0.3",
    "log(x - y) = 1; log(-z) = 2; x + y = 1",
    "1/(x - 1) = 2",
  ])("is repaired for %s", (system) => {
    expect(expectRoot(system).warnings.join()).toContain("The start was moved");
  });

  it("is explained if there is no domain", () => {
    const result = solve("y = 1; log(-x^2 - 2.2) = y");
    expect(result.status).toBe("domain-error");
    expect(result.message).toContain("log of -3.2 in equation 2");
  });
});

describe("bounds", () => {
  it("choose the root", () => {
    expect(solve("x^2 = 4", { bounds: { x: [-5, 0] } }).x[0]).toBe(-2);
    expect(solve("var x in [-inf, 0]; x^2 = 4").x[0]).toBe(-2);
  });

  it.each([
    ["x^2 + y^2 = 30; x*y = 1", [1, 1]],
    ["x^3 + 5; y = x", [1, 1]],
  ])("hold through every attempt on %s", (system, start) => {
    const seen: number[][] = [];
    const result = solve(asCode(system, seen), { start, bounds: { x1: [0, 2], x2: [0.4, Math.PI] } });
    expect(result.attempts.length).toBeGreaterThan(10);
    expect(seen.filter(([x, y]) => !(x >= 0 && x <= 2 && y >= 0.4 && y <= Math.PI))).toEqual([]);
  });
});

describe("systems that are not square", () => {
  it("finds a common root of more equations", () => {
    expect(expectRoot("cos(t) = 0.6; sin(t) = 0.8").x[0]).toBeCloseTo(Math.atan2(0.8, 0.6), 14);
  });

  it("stalls at the least-squares point of inconsistent ones, unweighted", () => {
    const result = solve("x = 1; 10x = 0");
    expect(result.status).toBe("stalled");
    expect(result.x[0]).toBeCloseTo(1 / 101, 12);
  });

  it("finds the nearest root of fewer, with a warning", () => {
    const result = expectRoot("x^2 + y^2 = 1", { start: { x: 3, y: 4 } });
    expectClose(result.x, [0.6, 0.8], 1e-12);
    expect(result.warnings.join()).toContain("fewer equations than unknowns");
  });
});

describe("with no root", () => {
  it("keeps the nearest of equal minima", () => {
    const result = solve("sin(x) + 2");
    expect(result.status).toBe("stalled");
    expect(result.x[0]).toBeCloseTo(-Math.PI / 2, 5);
  });

  it("names a bound that is in the way", () => {
    expect(solve("var x in [0, 5]; var y in [2, 3]; x = 1; y = 1").message).toContain(
      "y is held at its bound of 2",
    );
  });

  it("spends a bounded number of evaluations", () => {
    expect(solve("x^2 + y^2 = 1; x + y = 5").evaluations).toBeLessThan(8000);
  });

  it("keeps to maxIterations over all its attempts", () => {
    for (const maxIterations of [0, 3, 40]) {
      const result = solve("x^2 + y^2 = 1; x + y = 5", { maxIterations });
      expect(result).toMatchObject({ status: "max-iterations", iterations: maxIterations });
    }
  });
});

describe("a large sparse system", () => {
  it("stays sparse through the fallbacks", () => {
    // Dense, its Jacobian would take 300 MB, and each QR a minute. It is singular at the start and at the
    // root.
    const { x } = expectRoot(
      "var a[1..3000] = 1; var b[1..3000] = 1\nfor i in 1..3000: a[i]^2 + b[i]^2 = 8\nfor i in 1..3000: a[i] b[i] = 4",
    );
    expect(Math.abs(x[0])).toBeCloseTo(2, 6);
  });
});

describe("equations that depend on one another", () => {
  /** Poisson's equation on a square that lets nothing out: it has roots only if the sources add up to zero. */
  const insulated = (n: number, source: string) =>
    `param n = ${n}; var u[1..n, 1..n] = 0
     for i in 1..n, j in 1..n: ${source} + u[max(i-1, 1), j] + u[min(i+1, n), j] +
       u[i, max(j-1, 1)] + u[i, min(j+1, n)] - 4u[i, j]`;

  it.each([
    [30, "1e-3", ""],
    [100, "1e-4", ""],
    [100, "1e-13", "; z = 3"],
  ])("have no root far out when they disagree: n = %d, source %s%s", (n, source, more) => {
    expect(solve(insulated(n, source) + more, { method: "newton", maxIterations: 2 }).converged).toBe(false);
  });

  it("are solved when they agree, however ill-conditioned", () => {
    const n = 20_000;
    const { x } = expectRoot(`param n = ${n}; var u[1..n] = 0
      for i in 1..n: u[max(i-1, 1)] - 2u[i] + u[min(i+1, n)] = cos(pi (i - 0.5)/n)/n^2`);
    // u = c − cos(πt)/π².
    expect(x[n - 1] - x[0]).toBeCloseTo(2 / Math.PI ** 2, 7);
  });

  it("are not solved by a start so large that it hides their constants", () => {
    expectRoot("x + y = 2; 2x + 2y = 4", { start: [1e17, -1e17] });
    expectRoot("x - y = 1; 2x - 2y = 2", { start: [1e17, 1e17] });
  });
});

describe("code in which a tiny unknown is added to a constant", () => {
  it.each([
    ["exp(x) - 1 + x/1000 = 1e-12", 1e-12 / 1.001],
    ["log(1 + x) + x/7 = 1e-14", 0.875e-14],
  ])("solves %s to the rounding of that constant", (system, root) => {
    const result = solve(asCode(system), { start: [0.5] });
    expect(result.status).toBe("converged");
    expectClose(result.x, [root], 1e-15);
  });

  it("solves a boundary layer", () => {
    const system =
      "var u[0..12]; u[0] = 0; u[12] = 1; for i in 1..11: u[i-1] - 2u[i] + u[i+1] = 300(exp(u[i]) - 1)";
    const result = solve(asCode(system), { start: new Array<number>(13).fill(0.5) });
    expect(result.status).toBe("converged");
    expectClose(result.x, [...solve(system).x], 1e-14);
  });

  it.each(["x^2 + 1e-40", "abs(x - 3e-11) + 1e-20", "sqrt(abs(x)) + 1e-20"])(
    "does not take the fine detail of %s for noise",
    (system) => {
      expect(solve(asCode(system), { start: [0.5] }).converged).toBe(false);
    },
  );
});
