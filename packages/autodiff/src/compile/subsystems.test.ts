import { describe, expect, it } from "vitest";
import { kernelsFor, linearRows, subsystem } from "../index.js";

const written = Array.from(
  { length: 60 },
  (_, k) => `sin(x${k})*${k + 2} + x${(k * k) % 60}^2 - exp(x${(7 * k) % 60})`,
);
const SYSTEMS = [
  "x^2 + y = 3; y*z = 2; exp(z) = x; w = x*y*z",
  "param c[i in 1..6] = i/2, k = 3; var x[1..6]; x[1] = k; for i in 2..6: x[i]^3 + c[i]*x[i-1] = k",
  "var x[1..5]; for i in 1..5: x[i]*sum(j in 1..i: x[j]^2*i) + prod(j in 1..5 where j != i: x[j])",
  written.join("; "),
];

describe("a subsystem", () => {
  it.each(SYSTEMS)("agrees with the whole: %s", (text) => {
    const whole = kernelsFor(text);
    const n = whole.system.unknowns.count;
    const x = Float64Array.from({ length: n }, (_, j) => 0.5 + Math.sin(j) / 3);
    const [f, sizes, entries] = [n, n, whole.pattern.columnIndex.length].map(
      (size) => new Float64Array(size),
    );
    whole.linearize(x, f, entries);
    whole.termSizes(x, sizes);
    const entry = ({ rowStart, columnIndex }, values, i, j) => {
      const at = columnIndex.indexOf(j, rowStart[i]);
      return at >= 0 && at < rowStart[i + 1] ? values[at] : 0;
    };
    const choices = [...Array.from({ length: n }, (_, k) => [k]), [0, 2], [1, 2, 3]];
    // All are made before any is called, since those of one shape share their kernels.
    const parts = choices.map((chosen) => subsystem(whole, chosen, chosen, x));
    choices.forEach((chosen, k) => {
      const part = parts[k];
      const point = Float64Array.from(chosen, (j) => x[j]);
      const [g, own, pulled] = [0, 1, 2].map(() => new Float64Array(chosen.length));
      const values = new Float64Array(part.pattern.columnIndex.length);
      part.linearize(point, g, values);
      part.termSizes(point, own);
      part.vjp(
        point,
        own.map((_, i) => Number(i === 0)),
        pulled,
      );
      chosen.forEach((row, i) => {
        expect(g[i]).toBeCloseTo(f[row], 12);
        expect(own[i]).toBeCloseTo(sizes[row], 12);
        expect(pulled[i]).toBeCloseTo(entry(whole.pattern, entries, chosen[0], row), 12);
        chosen.forEach((column, j) =>
          expect(entry(part.pattern, values, i, j)).toBeCloseTo(
            entry(whole.pattern, entries, row, column),
            12,
          ),
        );
      });
    });
  });
});

it("tells the rows that are affine", () => {
  const text = `param k = 2; var u[1..2]
    k^2*x - y/k = 1; x*y = 1; 1/x = 2; sin(k)*(x + 3) = y; abs(x) = 1
    sum(i in 1..2: i*u[i]) = x; sum(i in 1..2: u[i]^2) = 1; prod(i in 1..2: u[i]) = 1`;
  expect([...linearRows(kernelsFor(text))]).toEqual([1, 0, 0, 1, 0, 1, 0, 0]);
});
