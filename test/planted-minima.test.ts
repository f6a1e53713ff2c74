// Objectives, fits and maps with holes, underflow and huge offsets. Any answer that is claimed is checked in 60 digits.
import { Random } from "@zeroset/autodiff";
import { fit, fixedPoint, minimize } from "@zeroset/solvers";
import { Decimal } from "decimal.js";
import { describe, expect, it } from "vitest";

const Exact = Decimal.clone({ precision: 60 });
/** The very double, and not the shortest decimal that rounds to it. */
const exact = (value: number) => new Exact(value.toPrecision(60));

/** A function of one unknown x, as text and in decimals. `unit` is the scale of its features. */
interface Planted {
  text: string;
  value: (x: Decimal) => Decimal;
  start: number;
  bounds?: [number, number];
  unit: number;
  /** Whether doubles can show its answer, so that a failure is wrong too. */
  solvable?: boolean;
}

type Plant = (
  pick: <Item>(...items: Item[]) => Item,
  whole: (low: number, high: number) => number,
) => Planted;

function draws<Case>(
  count: number,
  plant: (pick: Parameters<Plant>[0], whole: Parameters<Plant>[1]) => Case,
): Case[] {
  const random = new Random(12);
  const whole = (low: number, high: number) => low + random.below(high - low + 1);
  return Array.from({ length: count }, () => plant((...items) => items[random.below(items.length)], whole));
}

/** Quotients that are 0/0 at x = 0, and rise with x. */
const HOLES: ((n: number) => [string, (x: Decimal) => Decimal])[] = [
  (n) => [`((1 + x)^${n} - 1)/x`, (x) => x.plus(1).pow(n).minus(1).div(x)],
  (n) => [`(exp(${n}x) - 1)/x`, (x) => x.times(n).exp().minus(1).div(x)],
  (n) => [`(-log(1 + ${n}x)/x)`, (x) => x.times(n).plus(1).ln().div(x).neg()],
  (n) => [`(1 - sqrt(1 + ${n}x))/x`, (x) => x.times(n).plus(1).sqrt().neg().plus(1).div(x)],
];

const OBJECTIVES: Record<string, Plant> = {
  "a hole at the lower bound": (pick, whole) => {
    const [text, value] = pick(...HOLES)(whole(2, 9));
    return {
      text,
      value,
      start: pick(1, 0.3, 1e-15),
      bounds: [pick(0, 1e-16, 1e-13, 1e-10, 1e-4), 1],
      unit: 1,
    };
  },
  "a hole beside the minimum": (pick, whole) => {
    const [text, value] = pick(...HOLES)(whole(2, 4));
    const centre = whole(3, 8) / 10;
    return {
      text: `${text} + 100(x - ${centre})^2`,
      value: (x) => value(x).plus(x.minus(centre).pow(2).times(100)),
      start: pick(1, 0, 1e-16, 3e-15),
      bounds: [pick(0, 1e-16), 1],
      unit: 1,
      solvable: true,
    };
  },
  "a likelihood that underflows": (pick, whole) => {
    const [a, b] = [whole(100, 700), whole(100, 700)];
    const value = (x: Decimal) => x.pow(a).times(x.neg().plus(1).pow(b)).neg();
    return {
      text: `-x^${a}*(1 - x)^${b}`,
      value,
      start: pick(0, 1, 0.999),
      bounds: [0, 1],
      unit: 1,
      solvable: a + b < 900,
    };
  },
  "a distant well": (pick, whole) => {
    const [centre, rate] = [whole(-90, 90), pick(1, 3)];
    const value = (x: Decimal) => x.minus(centre).pow(2).times(-rate).exp().neg();
    return { text: `-exp(-${rate}(x - (${centre}))^2)`, value, start: pick(0, 1, 150), unit: 1 };
  },
  "a loss that saturates": (pick, whole) => {
    const [rate, level] = [pick(1, 7, 400, 1e4), whole(0, 3) / 4];
    const text = `log(1 + exp(${rate}x)) - ${1 - level}*${rate}x`;
    // The same function, in a form that does not cancel.
    const value = (x: Decimal) =>
      x
        .times(-rate)
        .exp()
        .plus(1)
        .ln()
        .plus(x.times(rate * level));
    return { text, value, start: pick(0, 1, 50) / rate, unit: 1 / rate, solvable: level > 0 };
  },
  "a huge offset": (pick, whole) => {
    const [offset, dip, constant] = [pick(0, 1e6, 1.6e9), 10 ** -whole(0, 3), pick(0, 1e9, 1e15)];
    return {
      text: `(x - ${offset})^4 - ${dip}(x - ${offset})^2 + ${constant}`,
      value: (x) => x.minus(offset).pow(4).minus(x.minus(offset).pow(2).times(dip)).plus(constant),
      start: pick(offset, offset + 3, 1),
      unit: Math.sqrt(dip),
      solvable: true,
    };
  },
};

/** That no point a thousandth of a unit away is lower, within the bounds. */
function expectMinimum(
  value: Planted["value"],
  x: number,
  unit: number,
  [lower, upper] = [-Infinity, Infinity],
) {
  for (const near of [x - unit / 1000, x + unit / 1000].filter((each) => each >= lower && each <= upper))
    expect(value(exact(near)).gt(value(exact(x))), `f(${near}) > f(${x})`).toBe(true);
}

describe("minimize", () => {
  it.each(Object.entries(OBJECTIVES))("claims only true minima, given %s", (_, plant) => {
    for (const { text, value, start, bounds, unit, solvable } of draws(20, plant)) {
      const { converged, status, x, minimum } = minimize(text, {
        start: [start],
        bounds: bounds && { x: bounds },
      });
      if (solvable) expect(status, `${text} from ${start}`).toBe("converged");
      if (!converged) continue;
      expectMinimum(value, x[0], unit, bounds);
      expect(value(exact(x[0])).div(minimum).toNumber(), text).toBeCloseTo(1, 6);
    }
  });
});

describe("fit", () => {
  it("claims only the least sum of squares of a polynomial in timestamps", () => {
    const cases = draws(30, (pick, whole) => ({
      degree: whole(1, 3),
      times: ((offset, step) => Array.from({ length: 8 }, (_, k) => offset + step * k))(
        pick(2000, 1.6e9, 1.6e12),
        10 ** whole(0, 8),
      ),
      y: Array.from({ length: 8 }, (_, k) => k * k + whole(-9, 9) / 10),
    }));
    const claimed = cases.filter(({ degree, times, y }) => {
      const result = fit(`var c[0..${degree}]; y = sum(k in 0..${degree}: c[k]*t^k)`, { t: times, y });
      if (!result.converged) return false;
      const residuals = times.map((t, i) =>
        result.x.reduce((sum, c, k) => sum.minus(exact(t).pow(k).times(exact(c))), exact(y[i])),
      );
      const least = leastSquares(
        Array.from({ length: degree + 1 }, (_, k) => times.map((t) => exact(t).pow(k))),
        y.map(exact),
      );
      expect(dot(residuals, residuals).div(least).toNumber()).toBeCloseTo(1, 2);
      expect(least.div(result.rss).toNumber()).toBeCloseTo(1, 1);
      return true;
    });
    expect(claimed.length).toBeGreaterThan(15);
  });

  it("claims no minimum in the noise beside a hole", () => {
    const n = [1, 2, 3, 4, 5, 6, 7, 8];
    for (const { growth, lower, start } of draws(20, (pick, whole) => ({
      growth: whole(-3, 3) / 100,
      lower: pick(0, 1e-16, 1e-13, 1e-5),
      start: pick(1, 0.01, 3e-15),
    }))) {
      const y = n.map((k) => k * (1 + growth * (k - 1)) + Math.sin(k * k) / 1000);
      const squares = (r: Decimal) => Exact.sum(...n.map((k, i) => HOLES[0](k)[1](r).minus(y[i]).pow(2)));
      const result = fit("y = ((1 + r)^n - 1)/r", { n, y }, { start: [start], bounds: { r: [lower, 1] } });
      if (growth > 0) expect(result.status).toBe("converged");
      if (!result.converged) continue;
      expectMinimum(squares, result.x[0], 1e-3, [lower, 1]);
      expect(squares(exact(result.x[0])).div(result.rss).toNumber()).toBeCloseTo(1, 4);
    }
  });
});

describe.each(["jacobi", "anderson"] as const)("fixedPoint by %s", (method) => {
  const DRIFTS: Record<string, Plant> = {
    "a hole": (pick, whole) => {
      const [n, target] = [whole(3, 9), whole(1, 15)];
      const [text, value] = HOLES[0](n);
      return {
        text: `(${target} - ${text})/200`,
        value: (x) => value(x).neg().plus(target),
        start: pick(0.2, 1e-15),
        bounds: [1e-16, 1],
        unit: 1e-3,
        solvable: target > n + 1,
      };
    },
    underflow: (pick, whole) => ({
      text: "exp(-x^2)",
      value: (x) => x.pow(2).neg().exp(),
      start: pick(1, -1) * whole(7, 60),
      unit: 1,
    }),
    "a huge offset": (pick, whole) => {
      const [offset, level] = [pick(1e6, 1.6e9), whole(-3, 3) * 0.45];
      const value = (x: Decimal) => x.minus(offset).cos().plus(level);
      return {
        text: `(cos(x - ${offset}) + (${level}))/${pick(2, 100)}`,
        value,
        start: offset + 1,
        unit: 1,
        solvable: Math.abs(level) < 0.5 && method === "jacobi",
      };
    },
  };

  it.each(Object.entries(DRIFTS))(
    "claims a fixed point only where the drift changes sign, given %s",
    (_, plant) => {
      for (const { text, value, start, bounds, unit, solvable } of draws(12, plant)) {
        const { converged, x } = fixedPoint(`x = x + ${text}`, {
          method,
          start: [start],
          bounds: bounds && { x: bounds },
          maxIterations: 3000,
        });
        if (solvable && start > 0.1) expect(converged, text).toBe(true);
        if (converged)
          expect(
            value(exact(x[0] - unit / 100))
              .times(value(exact(x[0] + unit / 100)))
              .isNegative(),
            text,
          ).toBe(true);
      }
    },
  );
});

function dot(a: Decimal[], b: Decimal[]): Decimal {
  return Exact.sum(...a.map((value, i) => value.times(b[i])));
}

/** The sum of squares that the columns leave of y, by Gram-Schmidt. */
function leastSquares([first, ...others]: Decimal[][], y: Decimal[]): Decimal {
  const without = (v: Decimal[]) =>
    v.map((value, i) => value.minus(first[i].times(dot(first, v)).div(dot(first, first))));
  const rest = without(y);
  return others.length === 0 ? dot(rest, rest) : leastSquares(others.map(without), rest);
}
