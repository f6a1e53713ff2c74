import { Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import {
  band,
  distance,
  fromTriplets,
  parseRows,
  randomRows,
  seeded,
  toRows,
} from "../linear/testing/matrices.js";
import { symmetricEigen } from "./symmetric-eigen.js";

function randomSymmetric(n: number, unit: (i: number) => number): number[][] {
  const rows = randomRows(n, n, seeded(n));
  return rows.map((row, i) => row.map((entry, j) => (entry + rows[j][i]) * (unit(i) * unit(j))));
}

describe("symmetricEigen", () => {
  it.each([
    ["1 x 1", [[-3]]],
    ["zero", parseRows("0 0; 0 0")],
    ["exchange", parseRows("0 0 1; 0 1 0; 1 0 0")],
    ["repeated", parseRows("3 -1 1; -1 3 -1; 1 -1 3")],
    ["rank-one", randomSymmetric(30, () => 1).map((row) => row.map(() => 1))],
    ["random", randomSymmetric(40, () => 1)],
    ["huge", randomSymmetric(5, () => 1e150)],
    ["tiny", randomSymmetric(5, () => 1e-150)],
    ["graded", randomSymmetric(20, (i) => 1e7 ** i / 1e70)],
    [
      "Wilkinson",
      toRows(
        fromTriplets(
          21,
          21,
          band(21, 1, 1, (i, j) => (i === j ? Math.abs(i - 10) : 1)),
        ),
      ),
    ],
  ])("gives an orthogonal Q with A = Q D Qᵀ for the %s matrix", (_name, rows) => {
    const { eigenvalues, eigenvectors } = symmetricEigen(rows);
    const transposed = new Matrix(eigenvectors);
    const q = transposed.transpose();
    const size = Math.max(...eigenvalues.map(Math.abs));
    expect(eigenvalues).toEqual(eigenvalues.toSorted((a, b) => a - b));
    expect(distance(transposed.mmul(q).to1DArray(), Matrix.eye(rows.length).to1DArray())).toBeLessThan(1e-14);
    expect(
      distance(q.mmul(Matrix.diag(eigenvalues)).mmul(transposed).to1DArray(), rows.flat()),
    ).toBeLessThanOrEqual(1e-14 * size);
  });

  it("makes the first largest component of each vector positive", () => {
    const { eigenvalues, eigenvectors } = symmetricEigen(parseRows("2 1; 1 2"));
    expect(distance(eigenvalues, [1, 3])).toBeLessThan(1e-15);
    expect(
      distance(
        eigenvectors.flat(),
        [1, -1, 1, 1].map((sign) => sign * Math.SQRT1_2),
      ),
    ).toBeLessThan(1e-15);
  });

  it("refuses a matrix that is not symmetric", () => {
    expect(() => symmetricEigen(parseRows("1 2; 3 4"))).toThrow("not symmetric");
  });
});
