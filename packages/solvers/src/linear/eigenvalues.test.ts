import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { eigenvalues } from "./eigenvalues.js";
import { randomRows, seeded } from "./testing/matrices.js";

/** Pairs each expected eigenvalue with the nearest one found, and returns the largest distance. */
function error(rows: number[][], real: number[], imaginary = real.map(() => 0)): number {
  const spectrum = eigenvalues(Float64Array.from(rows.flat()), rows.length);
  const found = Array.from(spectrum.real, (re, k) => [re, spectrum.imaginary[k]]);
  const gaps = real.map((re, k) => {
    const distances = found.map(([x, y]) => Math.hypot(x - re, y - imaginary[k]));
    const nearest = Math.min(...distances);
    found.splice(distances.indexOf(nearest), 1);
    return nearest;
  });
  return Math.max(...gaps);
}

describe("eigenvalues", () => {
  it.each([1, 2, 3, 4, 7, 20, 60])("agrees with ml-matrix at order %i, in any units", (n) => {
    for (let seed = 0; seed < 5; seed++) {
      const random = seeded(seed);
      const rows = randomRows(n, n, random);
      const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(new Matrix(rows));
      const units = rows.map(() => 10 ** (12 * random()));
      const rescaled = rows.map((row, i) => row.map((value, j) => (value * units[i]) / units[j]));
      expect(error(rows, realEigenvalues, imaginaryEigenvalues)).toBeLessThan(1e-11);
      expect(error(rescaled, realEigenvalues, imaginaryEigenvalues)).toBeLessThan(1e-9);
    }
  });

  it.each([2, 3, 4, 8, 13])("finds the roots of unity of a cyclic shift of order %i", (n) => {
    const angles = Array.from({ length: n }, (_, k) => (2 * Math.PI * k) / n);
    const rows = angles.map((_, i) => angles.map((_, j) => Number(i === (j + 1) % n)));
    expect(error(rows, angles.map(Math.cos), angles.map(Math.sin))).toBeLessThan(1e-13);
  });

  it("handles zero, triangular, rank-one and huge matrices", () => {
    const square = (entry: (i: number, j: number) => number) =>
      [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => entry(i, j)));
    const zero = square(() => 0);
    const triangle = square((i, j) => (j >= i ? 2 : 0));
    const huge = square(() => 1e300);
    expect(error(zero, [0, 0, 0, 0])).toBe(0);
    expect(error(triangle, [2, 2, 2, 2])).toBe(0);
    expect(error(huge, [4e300, 0, 0, 0])).toBeLessThan(1e286);
  });

  it("gives NaN for a matrix that is not finite", () => {
    expect([...eigenvalues(Float64Array.of(1, Infinity, 0, 1), 2).real]).toEqual([NaN, NaN]);
  });
});
