import type { SparseMatrix } from "@zeroset/autodiff";
import { describe, expect, it } from "vitest";
import { BlockedLu } from "../dense/blocked-lu.js";
import { createLu, createSquareSolver } from "../lu.js";
import { multiply } from "../sparse-matrix.js";
import {
  backwardError,
  band,
  cube,
  distance,
  fromTriplets,
  randomVector,
  scattered,
  seeded,
  shuffled,
  toRows,
  type Triplet,
} from "../testing/matrices.js";
import { createTransposedSolver } from "../transposed.js";
import { norm } from "../vector.js";
import { coarsen } from "./coarsening.js";
import { IncompleteLu } from "./incomplete-lu.js";
import { Multigrid } from "./multigrid.js";

const SIDE = 22;
const N = SIDE ** 3;
const one = () => 1;
const square = (n: number, triplets: Triplet[]) => fromTriplets(n, n, triplets);
const place = (i: number, axis: number) => Math.floor(i / SIDE ** axis) % SIDE;
const swirl = (i: number, axis: number) => [2 * place(i, 1) - SIDE, SIDE - 2 * place(i, 0), 5][axis] / SIDE;

function smootherOf(a: SparseMatrix): IncompleteLu {
  const smoother = new IncompleteLu(a);
  expect(smoother.factor()).toBe(true);
  return smoother;
}

describe("the parts of multigrid", () => {
  it("has a smoother that is exact where LU makes no fill", () => {
    const random = seeded(1);
    const a = square(
      50,
      band(50, 1, 1, (i, j) => (i === j ? 3 : random())),
    );
    const b = randomVector(50, random);
    const x = b.slice();
    smootherOf(a).solve(x, x);
    expect(backwardError(a, x, b)).toBeLessThan(1e-15);
  });

  it("makes the coarse matrix Pᵀ W A P", () => {
    const random = seeded(2);
    const a = square(
      125,
      cube(5, () => 2 + random()),
    );
    const weights = randomVector(125, random);
    const level = coarsen(a, smootherOf(a).diagonal, weights);
    if (!level) throw new Error("No coarse level.");
    const [fine, p] = [toRows(a), toRows(level.prolongator)];
    const entry = (r: number, c: number) =>
      fine.reduce(
        (sum, row, i) => sum + p[i][r] * weights[i] * row.reduce((s, aij, j) => s + aij * p[j][c], 0),
        0,
      );
    const coarse = toRows(level.coarse);
    expect(
      distance(
        coarse.flat(),
        coarse.flatMap((row, r) => row.map((_, c) => entry(r, c))),
      ),
    ).toBeLessThan(1e-12);
  });

  it.each([10, 30])(
    "cuts the error of Poisson's equation threefold in a cycle, on a cube of side %i",
    (side) => {
      const a = square(side ** 3, cube(side, one));
      const multigrid = new Multigrid(a, smootherOf(a), new Float64Array(a.rows).fill(1));
      const [error, residual, correction] = [1, 0, 0].map((value) => new Float64Array(a.rows).fill(value));
      for (let k = 0; k < 5; k++) {
        const before = norm(error);
        multiply(a, a.values, error, residual);
        multigrid.cycle(residual, correction);
        for (let i = 0; i < a.rows; i++) error[i] -= correction[i];
        expect(norm(error)).toBeLessThan(before / 3);
      }
    },
  );
});

describe("the square solver, where the factors would fill badly", () => {
  const b = randomVector(N, seeded(3));

  /** Checks a solution, and returns whether it came by iteration. */
  function iterates(a: SparseMatrix, solver = createSquareSolver(a)): boolean {
    const x = b.slice(0, a.rows);
    expect(solver.factor(a.values)).toBe(true);
    solver.solve(x);
    expect(backwardError(a, x, b)).toBeLessThan(1e-12);
    return solver.factorCost === 0;
  }

  it.each<[string, Parameters<typeof cube>[1], number]>([
    ["diffusion", one, 0],
    ["diffusion along one axis", (_i, axis) => (axis === 1 ? 1000 : 1), 0],
    [
      "layers of unlike conductivity",
      (i, axis, to) => (Math.floor((place(i, 2) + (axis === 2 ? to / 2 : 0)) / 6) % 2 ? 1e5 : 1),
      0,
    ],
    ["a vortex, by central differences", (i, axis, to) => 1 - to * swirl(i, axis), 0],
    ["a fast vortex, upwind", (i, axis, to) => 1 + Math.max(0, -100 * to * swirl(i, axis)), 0],
    ["a fast reaction", one, 100],
    ["a few negative eigenvalues", one, -0.15],
  ])("iterates on %s", (_name, link, shift) => {
    expect(iterates(square(N, cube(SIDE, link, shift)))).toBe(true);
  });

  it("iterates whatever the order, sign and units of the equations, with boundary rows", () => {
    const random = seeded(4);
    const [rows, units] = [shuffled(N, random), b.map((u) => Math.sign(u) * 10 ** (3 * random()))];
    const inner = cube(SIDE, one).filter(([i, j]) => place(i, 2) > 0 || i === j);
    expect(
      iterates(
        square(
          N,
          inner.map(([i, j, value]) => [rows[i], j, value * units[i]]),
        ),
      ),
    ).toBe(true);
  });

  it("iterates on a graph with no geometry", () => {
    const random = seeded(5);
    const links = scattered(5000, 5000, 6, random).map(([i, j]): Triplet => [i, j, -1]);
    expect(iterates(square(5000, [...links, ...band(5000, 0, 0, () => 6.01)]))).toBe(true);
  });

  it("follows the entries, and eliminates once they no longer suit", () => {
    const solver = createSquareSolver(square(N, cube(SIDE, one)));
    const matrices = [cube(SIDE, one), cube(SIDE, one, -0.03), cube(SIDE, (i) => 1 + i), cube(SIDE, one, -3)];
    expect(matrices.map((triplets) => iterates(square(N, triplets), solver))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  it.each([0.5, 20, 1e6])("gets every digit across a boundary layer, with a reaction of %d", (rate) => {
    const a = square(N, cube(SIDE, one, rate));
    const [x, exact] = [0, 1].map(() => b.map((_, i) => (place(i, 2) === SIDE - 1 ? 1 : 0)));
    const [solver, lu] = [createSquareSolver(a), createLu(a)];
    expect([solver.factor(a.values), lu.factor(a.values)]).toEqual([true, true]);
    solver.solve(x);
    lu.solve(exact);
    expect(solver.factorCost).toBe(0);
    expect(
      distance(
        x.map((value, i) => value / exact[i]),
        x.map(one),
      ),
    ).toBeLessThan(1e-11);
  });

  it("stops at a tolerance", () => {
    const a = square(N, cube(SIDE, one));
    const solver = createSquareSolver(a);
    const [x, image] = [b.slice(), b.slice()];
    solver.factor(a.values);
    solver.solve(x, 1e-3);
    multiply(a, a.values, x, image);
    const share = norm(image.map((value, i) => value - b[i])) / norm(b);
    expect(share).toBeLessThan(1e-3);
    expect(share).toBeGreaterThan(1e-6);
  });
});

it("solves with the transpose", () => {
  const random = seeded(6);
  const triplets = [...scattered(200, 200, 3, random), ...band(200, 0, 0, () => 4)];
  const [a, transpose] = [
    square(200, triplets),
    square(
      200,
      triplets.map(([i, j, value]) => [j, i, value]),
    ),
  ];
  const [x, y] = [0, 1].map(() => randomVector(200, seeded(7)));
  const [solver, plain] = [createTransposedSolver(a), new BlockedLu(transpose)];
  expect([solver.factor(a.values), plain.factor(transpose.values)]).toEqual([true, true]);
  solver.solve(x);
  plain.solve(y);
  expect(distance(x, y)).toBeLessThan(1e-13);
});
