import { describe, expect, test } from "vitest";
import { fit } from "./fit.js";

const LINE = { x: [1, 2, 3, 4, 5, 6], y: [2.1, 3.9, 6.2, 7.8, 10.1, 12.2] };

describe("timestamps", () => {
  /** The least sum of squares of a parabola is 4/35, whatever the spacing. */
  const every = (seconds: number) => ({
    t: [0, 1, 2, 3, 4].map((k) => 1.6e9 + seconds * k),
    y: [0, 1, 4, 9, 15],
  });

  test.each([3600, 86400, 1e6])("%d s apart take a parabola", (seconds) => {
    const { converged, rss } = fit("y = a + b*t + c*t^2", every(seconds));
    expect(converged).toBe(true);
    expect(rss).toBeCloseTo(4 / 35, seconds > 3600 ? 6 : 2);
  });

  test.each([1, 60])("%d s apart are too close for one, and the advice works", (seconds) => {
    const { reason, message } = fit("y = a + b*t + c*t^2", every(seconds));
    expect(reason).toBe("large-offset");
    expect(message).toContain("(t - 1600000000)");
    expect(fit("y = a + b*(t - 1600000000) + c*(t - 1600000000)^2", every(seconds)).rss).toBeCloseTo(
      4 / 35,
      12,
    );
  });

  test("do not make a step of a second small", () => {
    const t = Array.from({ length: 40 }, (_, k) => 1.6e9 + k / 4);
    const y = t.map((time) => Math.exp(-((time - 1.6e9 - 4) ** 2)));
    const { values } = fit("y = exp(-(t - m)^2)", { t, y }, { start: { m: 1.6e9 + 5 }, tolerance: 1e-8 });
    expect(values.m - 1.6e9).toBeCloseTo(4, 5);
  });
});

test.each([
  "k*y = m*x",
  "a*x + b*y + c = 0",
  "y^p = x^q",
  "k*(y - a*x) = 0",
  "a*y + c = b*x + 1",
  "y = a*y + b*x",
])("%s collapses", (model) =>
  expect(fit(model, LINE)).toMatchObject({ status: "singular", reason: "collapsed" }),
);

test("an exact fit of an implicit model is no collapse", () => {
  const result = fit("a*x + b*y = 1", { x: LINE.x, y: LINE.x.map((x) => 2 * x + 1) });
  expect(result).toMatchObject({
    converged: true,
    values: { a: expect.closeTo(-2, 12), b: expect.closeTo(1, 12) },
  });
});

test("an exact fit by saturation is no minimum", () => {
  expect(fit("y = tanh(k*x)", { x: LINE.x, y: LINE.x.map(() => 1) }).reason).toBe("plateau");
});

describe("a quotient that is 0/0 at r = 0", () => {
  const data = { n: LINE.x, y: LINE.x.map((n) => n - 0.002 * n * n) };

  test.each(["y = ((1 + r)^n - 1)/r", "y = a/r*((1 + r)^n - 1)"])(
    "gives %s no minimum in its noise",
    (model) => {
      expect(fit(model, data, { bounds: { r: [1e-16, 1] } })).toMatchObject({
        status: "stalled",
        reason: "indeterminate",
      });
    },
  );

  test("does no harm further off", () => {
    expect(fit("y = ((1 + r)^n - 1)/r", data, { bounds: { r: [1e-6, 1] } }).converged).toBe(true);
  });
});

test("e in a model is warned of", () => {
  expect(fit("y = d + e*x", LINE).warnings).toEqual([expect.stringContaining('"e"')]);
});

test.each([1e-150, 1e200])("data of size %d are no fault", (unit) => {
  const y = LINE.y.map((value) => unit * value);
  const slope = fit("y = k*x", LINE).values.k;
  for (const model of ["y = k*x", "y - k*x"]) {
    const { converged, values } = fit(model, { x: LINE.x, y });
    expect(converged).toBe(true);
    expect(values.k / unit).toBeCloseTo(slope, 12);
  }
});

test.each([
  "y = (a*x + 1e15) - 1e15",
  "y = (x/a + 1e15) - 1e15",
  "y = sqrt(1e28 + 1e14a*x) - 1e14",
  "y = 1e15log(1 + 1e-15a*x)",
])("the noise of %s is no minimum", (model) => {
  expect(fit(model, LINE)).toMatchObject({ status: "stalled", reason: "lost-in-rounding" });
});

test.each(["y = 1e9 + a*x", "y - 1e9 = a*x", "y - (1e9 + a*x)"])("the offset in %s does no harm", (model) => {
  const result = fit(model, { x: LINE.x, y: LINE.x.map((x) => 1e9 + 0.3 * x) });
  expect(result).toMatchObject({ converged: true, values: { a: expect.closeTo(0.3, 6) } });
});

test.each(["y - 0.3x - a", "y = 0.3x + a"])(
  "an exact fit of %s at a = 0 is not lost in rounding",
  (model) => {
    const result = fit(model, { x: LINE.x, y: LINE.x.map((x) => 0.3 * x) });
    expect(result).toMatchObject({ converged: true, values: { a: expect.closeTo(0, 14) } });
  },
);

test("takes no fit from the noise of a 0/0 in a function of the caller's", () => {
  const n = Array.from({ length: 30 }, (_, k) => k + 1);
  const data = { n, y: n.map((years) => 99.5 * years + 0.1 * Math.sin(7 * years)) };
  const functions = { annuity: (r: number, years: number) => ((1 + r) ** years - 1) / r };
  const { converged, values } = fit("y = 100annuity(r, n)", data, { functions, start: { r: 1e-13 } });
  expect(converged && Math.abs(values.r) < 1e-5).toBe(false);
});

test.each([1e-4, 1e-5])("fits a rate of %d in code, clear of the 0/0 at zero", (rate) => {
  const n = Array.from({ length: 30 }, (_, k) => k + 1);
  const y = n.map((years) => Math.expm1(years * Math.log1p(rate)) / rate);
  const residual = ([r]: Float64Array) => n.map((years, i) => ((1 + r) ** years - 1) / r - y[i]);
  const { converged, x } = fit({ residual }, { start: [0.02] });
  expect(converged).toBe(true);
  expect(x[0] / rate).toBeCloseTo(1, 6);
});
