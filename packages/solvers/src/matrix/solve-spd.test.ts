import { ZerosetError } from "@zeroset/expr";
import { Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { solveSpd } from "./solve-spd.js";
import {
  backwardError,
  distance,
  fromTriplets,
  grid,
  parseRows,
  randomRows,
  randomVector,
  seeded,
  toRows,
} from "../linear/testing/matrices.js";

const A = parseRows("3 -1 1; -1 3 -1; 1 -1 3");
const b = [-1, 7, -7];
const METHODS = ["steepest-descent", "conjugate-gradient"] as const;

describe("solveSpd", () => {
  it("takes the exact step rᵀr / rᵀAr in steepest descent", () => {
    const { history = [] } = solveSpd(A, b, { method: "steepest-descent", history: true });
    expect(distance(history[0].x, [0, 0, 0])).toBe(0);
    expect(distance(history[1].x, [-11 / 47, 77 / 47, -77 / 47])).toBeLessThan(1e-15);
    expect(distance(history[2].x, [121 / 141, 242 / 141, -242 / 141])).toBeLessThan(1e-15);
  });

  it("needs one conjugate step for each distinct eigenvalue", () => {
    const result = solveSpd(A, b);
    expect(result).toMatchObject({ converged: true, method: "conjugate-gradient", iterations: 2 });
    expect(result.values.x3).toBeCloseTo(-2, 14);
  });

  describe.each(METHODS)("by %s", (method) => {
    it.each([1, 1e-200, 1e200])("solves random systems at scale %d", (unit) => {
      for (const n of [1, 2, 7, 40]) {
        const root = new Matrix(randomRows(2 * n, n, seeded(n)));
        const rows = root.transpose().mmul(root).mul(unit).to2DArray();
        const result = solveSpd(
          rows,
          rows.map((row) => row.reduce((sum, entry) => sum + entry)),
          { method },
        );
        expect(result.status).toBe("converged");
        expect(
          distance(
            result.x,
            rows.map(() => 1),
          ),
        ).toBeLessThan(1e-12);
      }
    });

    it("does not overlook an equation in small units", () => {
      const result = solveSpd(parseRows("1e-20 0; 0 1"), [1e-20, 1], { method });
      expect(distance(result.x, [1, 1])).toBeLessThan(1e-14);
    });

    it("reaches a solution of zero from a start", () => {
      const result = solveSpd(A, [0, 0, 0], { method, start: { x2: 5 } });
      expect(result.converged).toBe(true);
      expect(distance(result.x, [0, 0, 0])).toBeLessThan(1e-13);
    });
  });

  it("solves a Hilbert system by conjugate gradients", () => {
    const rows = Array.from({ length: 8 }, (_, i) => Array.from({ length: 8 }, (_, j) => 1 / (i + j + 1)));
    const result = solveSpd(
      rows,
      rows.map((row) => row[2]),
    );
    expect(result.converged).toBe(true);
    expect(distance(result.x, [0, 0, 1, 0, 0, 0, 0, 0])).toBeLessThan(1e-4);
  });

  it("stops at the tolerance or the iteration limit", () => {
    const rough = solveSpd(A, b, { method: "steepest-descent", tolerance: 1e-3 });
    expect(rough.converged).toBe(true);
    expect(rough.residualNorm).toBeGreaterThan(1e-4);
    expect(rough.residualNorm).toBeLessThan(1e-2);
    expect(solveSpd(A, b, { maxIterations: 1 }).status).toBe("max-iterations");
  });

  it.each([
    ["2 1; 0 2", "not symmetric: A[0][1] is 1 but A[1][0] is 0"],
    ["1 0; 0 -2", "not positive definite: on its diagonal, A[1][1] is -2"],
    ["1 2; 2 1", "not positive definite: it has a negative eigenvalue"],
    ["0.1 0.3; 0.3 0.9", "not positive definite: it is singular"],
    ["1 0 0; 0 1 0", "A[0] has length 3, but must have length 2"],
    ["1 0; 0 NaN", "A[1][1] must be a finite number, not NaN"],
    ["1", "b has length 2, but must have length 1"],
  ])("refuses [%s]", (rows, message) => {
    expect(() => solveSpd(parseRows(rows), [1, 1])).toThrow(message);
  });

  it("refuses arguments of the wrong type", () => {
    const calls = [
      [[], []],
      [null, b],
      [[1], [1]],
      [A, "123"],
      [A, b, { method: "cg" }],
      [A, b, { strat: b }],
      [A, b, { start: [1] }],
    ];
    for (const call of calls) expect(() => Reflect.apply(solveSpd, undefined, call)).toThrow(ZerosetError);
  });
});

describe("solveSpd on a sparse matrix", () => {
  const N = 1600;
  const laplacian = (diagonal: (i: number) => number) =>
    fromTriplets(
      N,
      N,
      grid(40, 40, (i, j) => (i === j ? diagonal(i) : -1)),
    );
  const b = randomVector(N, seeded(1));

  it("takes the steps that it takes on the rows", () => {
    const a = fromTriplets(
      36,
      36,
      grid(6, 6, (i, j) => (i === j ? 4 : -1)),
    );
    expect(solveSpd(a, b.subarray(0, 36))).toEqual(solveSpd(toRows(a), b.subarray(0, 36)));
  });

  it("solves a large one", () => {
    const a = laplacian(() => 4);
    expect(backwardError(a, solveSpd(a, b).x, b)).toBeLessThan(1e-15);
  });

  it("refuses a large one that is indefinite, singular or not symmetric", () => {
    const ends = (k: number) => Number(k === 0) + Number(k === 39);
    const floating = laplacian((i) => 4 - ends(i % 40) - ends(Math.floor(i / 40)));
    expect(() =>
      solveSpd(
        laplacian(() => 3.9),
        b,
      ),
    ).toThrow("negative eigenvalue");
    expect(() => solveSpd(floating, b)).toThrow("singular to working precision");
    const lopsided = fromTriplets(2, 2, [
      [0, 0, 1],
      [1, 0, 0.5],
      [1, 1, 1],
    ]);
    expect(() => solveSpd(lopsided, [1, 1])).toThrow("A[1][0] is 0.5 but A[0][1] is 0");
  });
});
