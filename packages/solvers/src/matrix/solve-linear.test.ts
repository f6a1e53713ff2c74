import { compile } from "@zeroset/autodiff";
import { Matrix, inverse } from "ml-matrix";
import { describe, expect, it } from "vitest";
import {
  distance,
  fromRows,
  parseRows,
  randomRows,
  randomVector,
  seeded,
} from "../linear/testing/matrices.js";
import { solveLinear } from "./solve-linear.js";

const square = (n: number, entry: (i: number, j: number) => number) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const times = (rows: number[][], x: ArrayLike<number>) =>
  rows.map((row) => row.reduce((sum, entry, j) => sum + entry * x[j], 0));
const hilbert = (n: number) => square(n, (i, j) => 1 / (i + j + 1));

describe("solveLinear", () => {
  it("solves a system by hand", () => {
    const result = solveLinear(parseRows("1 2; 3 4"), [5, 6]);
    expect(result).toMatchObject({ status: "converged", reason: "solution", method: "lu", warnings: [] });
    expect(distance(result.x, [-4, 4.5])).toBeLessThan(1e-14);
  });

  it.each([1, 2, 5, 30, 120])("recovers x at order %i, whatever the units of rows and columns", (n) => {
    const random = seeded(n);
    const [rowUnits, units] = [0, 1].map(() => randomVector(n, random).map((u) => 10 ** (3 * u)));
    const rows = randomRows(n, n, random).map((row, i) =>
      row.map((a, j) => (a * rowUnits[i] ** 30) / units[j]),
    );
    const { x, warnings } = solveLinear(rows, times(rows, units));
    expect(warnings).toEqual([]);
    expect(
      distance(
        x.map((value, j) => value / units[j]),
        units.map(() => 1),
      ),
    ).toBeLessThan(1e-10);
  });

  it("estimates the condition number from below, within a factor of three", () => {
    for (let seed = 0; seed < 40; seed++) {
      // The largest entry of every row and column is the 1 on the diagonal, so nothing is rescaled.
      const random = seeded(seed);
      const rows = square(2 + seed, (i, j) => (i === j ? 1 : random()));
      const oneNorm = (a: Matrix) => Math.max(...a.clone().abs().sum("column"));
      const ratio =
        solveLinear(rows, rows[0]).condition / (oneNorm(new Matrix(rows)) * oneNorm(inverse(rows)));
      expect(ratio).toBeGreaterThan(1 / 3);
      expect(ratio).toBeLessThan(1 + 1e-9);
    }
  });

  it.each([8, 9, 10, 11])("claims no more digits than it has for Hilbert's matrix of order %i", (n) => {
    const ones = new Float64Array(n).fill(1);
    const { x, warnings } = solveLinear(hilbert(n), times(hilbert(n), ones));
    expect(distance(x, ones)).toBeLessThan(10 ** -Number(/about (\d+) digit/.exec(warnings[0])?.[1]));
  });

  it("is accurate on Wilkinson's matrix, whose factors grow as 2ⁿ", () => {
    const rows = square(60, (i, j) => (i === j || j === 59 ? 1 : j < i ? -1 : 0));
    const x = randomVector(60, seeded(1));
    expect(distance(solveLinear(rows, times(rows, x)).x, x)).toBeLessThan(1e-12);
  });

  it.each([
    ["1 2; 2 4", [5, 10], "many-solutions"],
    ["1 2; 2 4", [5, 11], "no-solution"],
    ["0.1 0.2 0.3; 0.4 0.5 0.6; 0.7 0.8 0.9", [0.6, 1.5, 2.4], "many-solutions"],
    ["0.1 0.2 0.3; 0.4 0.5 0.6; 0.7 0.8 0.9", [1, 0, 0], "no-solution"],
    ["1 0; 0 0", [1, 1e-30], "no-solution"],
    ["1 0; 1 0", [1, 1], "many-solutions"],
    ["0", [0], "many-solutions"],
  ])("finds [%s] x = %j singular, with %s", (rows, b, reason) => {
    expect(solveLinear(parseRows(rows), b)).toMatchObject({ status: "singular", converged: false, reason });
  });

  it("finds every product of thin matrices singular", () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const n = 2 + (seed % 40);
      const rows = new Matrix(randomRows(n, n - 1, random))
        .mmul(new Matrix(randomRows(n - 1, n, random)))
        .to2DArray();
      const b = randomVector(n, random);
      expect([solveLinear(rows, b).reason, solveLinear(rows, times(rows, b)).reason]).toEqual([
        "no-solution",
        "many-solutions",
      ]);
    }
  });

  it("gives the shortest of many solutions", () => {
    expect(distance(solveLinear(parseRows("1 2; 2 4"), [5, 10]).x, [1, 2])).toBeLessThan(1e-14);
  });

  it("says when the solution overflows", () => {
    expect(solveLinear([[1e-300]], [1e300]).reason).toBe("overflow");
  });

  it("takes a sparse Jacobian", () => {
    const jacobian = compile("var u[1..3000]; for i in 1..3000: u[i] - if(i > 1, u[i-1], 0)").sparseJacobian(
      new Float64Array(3000),
    );
    expect(solveLinear(jacobian, new Float64Array(3000).fill(1)).values.x3000).toBe(3000);
  });

  it.each([
    [{ columns: 3 }, "must be square"],
    [{ rowStart: [0, 2] }, "A.rowStart has length 2"],
    [{ rowStart: [1, 3, 5] }, "A.rowStart[0] cannot be 1"],
    [{ columnIndex: [1, 0, 0, 1] }, "A.columnIndex[1] cannot be 0"],
    [{ columnIndex: [1, 2, 1, 2] }, "A.columnIndex[1] cannot be 2"],
    [{ values: undefined }, "A.values must be an array"],
    [{ values: [1, 2, NaN, 4] }, "A[1][0] must be a finite number"],
  ])("refuses a sparse matrix with %j", (change, message) => {
    const matrix = { ...fromRows(parseRows("1 2; 3 4")), ...change };
    expect(() => Reflect.apply(solveLinear, undefined, [matrix, [1, 1]])).toThrow(message);
  });
});
