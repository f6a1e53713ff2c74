import { compile } from "@zeroset/autodiff";
import { expect, it } from "vitest";
import { multiply } from "../sparse-matrix.js";
import { fillGeneric } from "../vector.js";
import { SparseCholesky } from "./sparse-cholesky.js";

// The Laplacian of a 9 by 9 grid, whose least eigenvalue is 4 − 4cos(π/10).
const N = 81;
const LEAST = 4 - 4 * Math.cos(Math.PI / 10);
const laplacian = compile(`var u[1..9, 1..9]
  for i in 1..9, j in 1..9: 4u[i,j] - if(i > 1, u[i-1,j], 0) - if(i < 9, u[i+1,j], 0) -
    if(j > 1, u[i,j-1], 0) - if(j < 9, u[i,j+1], 0)`).sparseJacobian(new Float64Array(N));
const [ones, none] = [new Float64Array(N).fill(1), new Uint8Array(N)];

it("solves a system whose factors fill in", () => {
  const cholesky = new SparseCholesky(laplacian);
  const [x, b] = [new Float64Array(N), new Float64Array(N)];
  fillGeneric(x);
  multiply(laplacian, laplacian.values, x, b);
  expect(cholesky.factor(laplacian.values, 0, ones, none)).toBe(true);
  cholesky.solve(b);
  for (let j = 0; j < N; j++) expect(b[j]).toBeCloseTo(x[j], 12);
});

it("fails exactly when the shift passes the least eigenvalue", () => {
  const cholesky = new SparseCholesky(laplacian);
  expect(cholesky.factor(laplacian.values, -LEAST - 1e-9, ones, none)).toBe(false);
  expect(cholesky.factor(laplacian.values, -LEAST + 1e-9, ones, none)).toBe(true);
});
