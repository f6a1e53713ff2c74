// Equations with planted holes, underflow and huge offsets. Every root claimed is rechecked in 120 digits.

import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile, solve, type SolveMethod } from "zeroset";

const Big = Decimal.clone({ precision: 120 });
type Exact = (x: Decimal) => Decimal;

const method = fc.constantFrom<SolveMethod>("auto", "auto", "newton", "broyden", "levenberg-marquardt");
const sign = fc.constantFrom(1, -1);
/** Spread evenly in the logarithm, between two powers of ten. */
const magnitude = (from: number, to: number) =>
  fc.noBias(fc.integer({ min: 100 * from, max: 100 * to })).map((power) => 10 ** (power / 100));
const runs = (numRuns: number) => ({ seed: 12, numRuns });

function solveAs(isCode: boolean, text: string, x: number, method: SolveMethod) {
  const compiled = compile(text);
  const system = isCode ? { residual: (point: Float64Array) => compiled.residual(point) } : text;
  return solve(system, { start: [x], method });
}

/** Whether f changes sign within a distance of x. */
function crosses(f: Exact, x: number, distance: number): boolean {
  return f(new Big(x).minus(distance)).s !== f(new Big(x).plus(distance)).s;
}

/** Quotients that are 0/0 at d = 0, with their limits there. Each is smooth, and not constant, near 0. */
const HOLES: [text: string, limit: number, exact: Exact][] = [
  ["((1 + D)^12 - 1)/D", 12, (d) => d.plus(1).pow(12).minus(1).div(d)],
  ["((1 + D)^360 - 1)/D", 360, (d) => d.plus(1).pow(360).minus(1).div(d)],
  ["(exp(D) - 1)/D", 1, (d) => d.exp().minus(1).div(d)],
  ["D/log(1 + D)", 1, (d) => d.div(d.plus(1).ln())],
  ["(sqrt(1 + D) - 1)/D", 0.5, (d) => d.plus(1).sqrt().minus(1).div(d)],
  ["sin(D)/D", 1, (d) => d.sin().div(d)],
  ["(1 - cos(D))/D^2", 0.5, (d) => d.cos().neg().plus(1).div(d.pow(2))],
  ["(exp(D) - 1 - D)*D^-2", 0.5, (d) => d.exp().minus(1).minus(d).div(d.pow(2))],
  ["6(D - sin(D))/D^3", 1, (d) => d.minus(d.sin()).times(6).div(d.pow(3))],
  ["3/(D*tanh(D)) - 3/D^2", 1, (d) => d.div(d.tanh()).minus(1).times(3).div(d.pow(2))],
  ["3/D*(1/tanh(D) - 1/D)", 1, (d) => d.div(d.tanh()).minus(1).times(3).div(d.pow(2))],
];

describe("beside a hole", () => {
  const planted = fc.record({
    hole: fc.constantFrom(...HOLES),
    place: fc.constantFrom(0, 0, 1, 2.5, -273.15),
    // The right side, as a share of the limit. At 1 the answer is the hole itself.
    share: fc.constantFrom(1, 1.05, 0.95, 1.001, 0.999, 0.8, 1.3),
    offset: magnitude(-15, -0.5),
    sign,
    method,
    isCode: fc.boolean(),
  });

  it("a root that is claimed is one, and is not the hole", () => {
    let claims = 0;
    const property = fc.property(planted, ({ hole: [form, limit, exact], place, share, ...run }) => {
      const text = `${form.replaceAll("D", `(x - ${place})`)} = ${limit}*${share}`;
      const { converged, x } = solveAs(run.isCode, text, place + run.sign * run.offset, run.method);
      if (!converged) return;
      claims++;
      const f: Exact = (value) => exact(value.minus(place)).minus(new Big(limit).times(share));
      const distance = Math.min(Math.abs(x[0] - place) / 100, 1e-3);
      expect(crosses(f, x[0], distance), `${text} at ${x[0]}`).toBe(true);
    });
    fc.assert(property, runs(200));
    expect(claims).toBeGreaterThan(25);
  });

  it("a value that is claimed for the quotient has its leading digits", () => {
    let claims = 0;
    const property = fc.property(planted, ({ hole: [form, , exact], place, offset, sign }) => {
      const text = `y = ${form.replaceAll("D", `(x - ${place})`)}; x = ${place + sign * offset}`;
      const { converged, values } = solve(text, { start: { x: place + sign * offset }, method: "newton" });
      if (!converged) return;
      claims++;
      expect(exact(new Big(values.x).minus(place)).div(values.y).toNumber(), text).toBeCloseTo(1, 3);
    });
    fc.assert(property, runs(300));
    expect(claims).toBeGreaterThan(50);
  });

  it.each(HOLES.slice(0, 5))("the search goes on to the root of %s", (form, limit) => {
    for (const x of [1e-15, -1e-12, 1e-10, 1e-8]) {
      expect(solve(`${form.replaceAll("D", "x")} = 1.05*${limit}`, { start: { x } }).converged).toBe(true);
    }
  });

  it.each(HOLES.filter(([, limit]) => limit === 1))("the message names the 0/0 of %s", (form, limit) => {
    const result = solve(`var x = 0.3 in [-0.5, 0.5]; ${form.replaceAll("D", "x")} = ${limit}`);
    expect(result).toMatchObject({ converged: false, reason: "indeterminate" });
    expect(result.message).toContain("0/0");
  });
});

describe("where a residual underflows", () => {
  it("a positive function has no root", () => {
    const forms = fc.constantFrom(
      "exp(-D^2)",
      "exp(-D)*exp(-D)",
      "1/(1 + exp(D))",
      "(2 + D^2)^-200",
      "erfc(D)",
    );
    const property = fc.property(
      forms,
      magnitude(-1, 3),
      magnitude(-100, 100),
      method,
      (form, x, factor, method) => {
        const text = `${factor}*${form.replaceAll("D", "(x - 3)")}`;
        expect(solve(text, { start: { x }, method }).converged, text).toBe(false);
      },
    );
    fc.assert(property, runs(40));
  });

  it("a high power has its root at exactly zero", () => {
    const property = fc.property(
      fc.integer({ min: 20, max: 200 }),
      magnitude(-6, 0.3),
      sign,
      (power, x, sign) => {
        const result = solve(`x^${power} = 0; y^2 = 2`, { start: { x: sign * x } });
        expect([result.converged, result.values.x]).toEqual([true, 0]);
      },
    );
    fc.assert(property, runs(25));
  });
});

describe("beside a huge offset", () => {
  const forms = fc.constantFrom<[string, Exact]>(
    ["x", (x) => x],
    ["x^3", (x) => x.pow(3)],
    ["exp(x)", (x) => x.exp()],
    ["atan(x)", (x) => x.atan()],
  );

  it("a root that is claimed has its leading digits", () => {
    let claims = 0;
    const property = fc.property(
      forms,
      magnitude(4, 30),
      magnitude(-1, 1),
      method,
      ([form, exact], offset, x, method) => {
        const text = `(${form} + ${offset}) - ${offset} = 0.7`;
        const { converged, values } = solve(text, { start: { x }, method });
        if (!converged) return;
        claims++;
        expect(
          crosses((value) => exact(value).minus(0.7), values.x, 0.01),
          `${text} at ${values.x}`,
        ).toBe(true);
      },
    );
    fc.assert(property, runs(120));
    expect(claims).toBeGreaterThan(15);
  });
});
