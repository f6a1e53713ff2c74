import type { SparseMatrix, SparsityPattern } from "@zeroset/autodiff";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { DenseLeastSquares } from "./dense/dense-least-squares.js";
import { multiply } from "./sparse-matrix.js";
import { svd } from "./svd.js";
import { describeInHosts } from "./testing/hosts.js";
import {
  band,
  bordered,
  distance,
  fromRows,
  fromTriplets,
  grid,
  randomRows,
  randomVector,
  scattered,
  seeded,
  toRows,
} from "./testing/matrices.js";
import { dot, norm } from "./vector.js";

const random = seeded(1);
const ofRank = (m: number, n: number, rank: number) =>
  fromRows(new Matrix(randomRows(m, rank, random)).mmul(new Matrix(randomRows(rank, n, random))).to2DArray());
const sparse = (m: number, n: number) =>
  fromTriplets(m, n, [...band(Math.min(m, n), 0, 0, () => 3), ...scattered(m, n, 3, random)]);
const neumann = (n: number) => band(n, 1, 1, (i, j) => (i !== j ? -1 : i === 0 || i === n - 1 ? 1 : 2));

/** Each with the relative accuracy expected. Without a rank-revealing method, less is possible. */
const CASES: [string, SparseMatrix, number][] = [
  ["1 x 1", ofRank(1, 1, 1), 1e-14],
  ["tall", ofRank(600, 3, 3), 1e-12],
  ["wide", ofRank(2, 7, 2), 1e-12],
  ["deficient", ofRank(9, 6, 4), 1e-12],
  ["blocked", ofRank(300, 70, 70), 1e-9],
  ["blocked, wide and deficient", ofRank(45, 60, 30), 1e-11],
  ["sparse and narrow", sparse(400, 10), 1e-12],
  ["sparse", fromTriplets(132, 132, grid(12, 11, random)), 1e-10],
  ["sparse and tall", sparse(200, 125), 1e-11],
  ["sparse and wide", sparse(60, 140), 1e-11],
  ["sparse and bordered", fromTriplets(131, 131, bordered(neumann(130), 130, random, random)), 1e-9],
  ["sparse and deficient", fromTriplets(130, 130, neumann(130)), 1e-3],
];

/** The exact p and pᵀ (AᵀA + damping I)⁺ p, from an independent SVD. */
function reference(a: SparseMatrix, b: Float64Array) {
  const { diagonal, leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(
    new Matrix(toRows(a)),
    { autoTranspose: true },
  );
  return (damping: number) => {
    const p = new Float64Array(a.columns);
    let form = 0;
    diagonal.forEach((sigma, k) => {
      if (sigma < 1e-12 * diagonal[0]) return;
      const weight =
        (sigma * dot(Float64Array.from(leftSingularVectors.getColumn(k)), b)) / (sigma ** 2 + damping);
      rightSingularVectors.getColumn(k).forEach((value, j) => (p[j] += weight * value));
      form += weight ** 2 / (sigma ** 2 + damping);
    });
    return { p, form };
  };
}

const PROBLEMS = CASES.map(([name, a, accuracy]) => {
  const b = randomVector(a.rows, random);
  return { name, a, b, accuracy, exact: reference(a, b) };
});

const load = () => import("./least-squares.js");

describeInHosts("createLeastSquares", load, (loaded) => {
  const createLeastSquares = (pattern: SparsityPattern) => loaded().createLeastSquares(pattern);

  it.each(PROBLEMS)("agrees with the SVD on a $name matrix", ({ a, b, accuracy, exact }) => {
    const solver = createLeastSquares(a);
    const p = new Float64Array(a.columns);
    for (const unit of [1, 1e-100, 1e100]) {
      solver.prepare(
        a.values.map((value) => unit * value),
        b.map((value) => unit * value),
      );
      for (const damping of [0, 1e-3, 50, 0]) {
        const expected = exact(damping);
        solver.solve(damping * unit ** 2, p);
        expect(distance(p, expected.p) / norm(expected.p)).toBeLessThan(accuracy);

        expect(Math.abs((solver.inverseForm(p) * unit ** 2) / expected.form - 1)).toBeLessThan(10 * accuracy);
      }
    }
  });

  it.each(PROBLEMS)("gives zero for a zero $name matrix, and NaN for one with NaN", ({ a, b }) => {
    const solver = createLeastSquares(a);
    const p = new Float64Array(a.columns);
    for (const damping of [0, 1]) {
      solver.prepare(
        a.values.map(() => 0),
        b,
      );
      solver.solve(damping, p);
      expect(norm(p)).toBe(0);
      solver.prepare(a.values.with(0, NaN), b);
      solver.solve(damping, p);
      expect(norm(p)).toBeNaN();
    }
  });

  it("does not square the condition number of a long chain", () => {
    const n = 10_000;
    const a = fromTriplets(n + 1, n, [...band(n, 1, 1, (i, j) => (i === j ? 2 : -1)), [n, 0, 1]]);
    const exact = Float64Array.from({ length: n }, (_, i) => Math.sin((3 * i) / n));
    const [b, p] = [new Float64Array(n + 1), new Float64Array(n)];
    multiply(a, a.values, exact, b);
    const solver = createLeastSquares(a);
    solver.prepare(a.values, b);
    solver.solve(0, p);
    expect(distance(p, exact)).toBeLessThan(1e-7);
  });
});

describe("DenseLeastSquares", () => {
  function prepared(rows: number[][], b = rows.map(() => 1)): DenseLeastSquares {
    const a = fromRows(rows);
    const solver = new DenseLeastSquares(a);
    solver.prepare(a.values, Float64Array.from(b));
    return solver;
  }

  it("recovers Wampler's quintic, whose condition number is about 10⁷", () => {
    const rows = Array.from({ length: 21 }, (_, x) => [0, 1, 2, 3, 4, 5].map((power) => x ** power));
    const p = new Float64Array(6);
    prepared(
      rows,
      rows.map((row) => row.reduce((sum, term) => sum + term)),
    ).solve(0, p);
    expect(distance(p, [1, 1, 1, 1, 1, 1])).toBeLessThan(1e-9);
  });

  it("finds the rank whatever the units of the columns", () => {
    const rows = randomRows(20, 2, random);
    expect(prepared(rows.map(([u, v]) => [1e-30 * u, 1e30 * v])).rank).toBe(2);
    expect(prepared(rows.map(([u, v]) => [1e-30 * u, 1e30 * v, u + v])).rank).toBe(2);
  });

  it("gives a factor whose SVD shows the dependent columns", () => {
    const rows = randomRows(20, 2, random).map(([u, v]) => [u, v, 2 * u]);
    const { values, vectors } = svd(prepared(rows).gramFactor(), 3);
    expect(distance(values, new SingularValueDecomposition(new Matrix(rows)).diagonal)).toBeLessThan(1e-13);
    expect(Math.abs(dot(vectors[2], Float64Array.of(2, 0, -1)))).toBeCloseTo(Math.sqrt(5), 12);
  });
});
