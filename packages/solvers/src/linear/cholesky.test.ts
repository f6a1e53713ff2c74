import { Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { Cholesky } from "./cholesky.js";
import { backwardError, fromRows, randomRows, randomVector, seeded } from "./testing/matrices.js";

describe.each([1, 2, 9, 17, 50, 211])("Cholesky at order %i", (n) => {
  const random = seeded(n);
  const root = new Matrix(randomRows(n, n, random));
  const gram = root.transpose().mmul(root);
  const entries = Float64Array.from(gram.to1DArray());

  it.each([0, 0.5])("solves with shift %d", (shift) => {
    const cholesky = new Cholesky(n);
    const b = randomVector(n, random);
    const x = b.slice();
    expect(cholesky.factor(entries, shift)).toBe(true);
    cholesky.solve(x);
    expect(backwardError(fromRows(Matrix.eye(n, n, shift).add(gram).to2DArray()), x, b)).toBeLessThan(1e-14);
  });

  it("refuses a matrix that is indefinite or not finite", () => {
    expect(new Cholesky(n).factor(entries.with(-1, -1))).toBe(false);
    expect(new Cholesky(n).factor(entries.with(n - 1, NaN))).toBe(false);
  });
});
