import { describe, expect, it } from "vitest";
import {
  backwardError,
  band,
  bordered,
  fromTriplets,
  grid,
  randomIndex,
  randomVector,
  scattered,
  seeded,
  shuffled,
  type Triplet,
} from "../testing/matrices.js";
import { pivotRows } from "./pivot-rows.js";
import { SparseSolver } from "./sparse-solver.js";

const SIDE = 50;
const N = SIDE * SIDE;
const stencil = (diagonal: number) => (i: number, j: number) => (i === j ? diagonal : -1);
const one = () => 1;

/** Factors a matrix, and checks a solution. */
function factored(n: number, triplets: Triplet[]): SparseSolver {
  const a = fromTriplets(n, n, triplets);
  const lu = new SparseSolver(a, false);
  expect(lu.factor(a.values)).toBe(true);
  const b = randomVector(n, seeded(n));
  const x = b.slice();
  lu.solve(x);
  expect(backwardError(a, x, b)).toBeLessThan(1e-14);
  return lu;
}

describe("SparseSolver", () => {
  // A band ordering of the grid would store 100 N numbers.
  it("keeps the fill of a grid low, in any order and units", () => {
    const random = seeded(1);
    const [rows, columns] = [shuffled(N, random), shuffled(N, random)];
    const units = rows.map(() => 10 ** (8 * random()));
    const laplacian = grid(SIDE, SIDE, stencil(4));
    expect(factored(N, laplacian).size).toBeLessThan(40 * N);
    expect(
      factored(
        N,
        laplacian.map(([i, j, value]) => [rows[i], columns[j], value * units[j]]),
      ).size,
    ).toBeLessThan(40 * N);
  });

  it.each([
    ["tridiagonal", (shift: number) => band(N, 1, 1, stencil(2 * Math.cos(Math.PI / (N + 1)) + shift))],
    ["grid", (shift: number) => grid(SIDE, SIDE, stencil(4 * Math.cos(Math.PI / (SIDE + 1)) + shift))],
  ])("passes a fold of a bordered %s matrix with one sign of the determinant", (_name, inner) => {
    // The inner block is singular at shift 0. Before it, det = −det(A) 1ᵀA⁻¹1 is negative.
    for (const shift of [1e-7, 0, -1e-7]) {
      const lu = factored(N + 1, bordered(inner(shift), N, one, one));
      expect(lu.determinant().sign).toBe(-1);
      expect(lu.size).toBeLessThan(45 * N);
    }
  });

  it("stays sparse when a dense row or column dwarfs the rest", () => {
    const random = seeded(2);
    const chain = band(N, 1, 1, stencil(2));
    const faint = band(N, 0, 0, () => 1e-9 * random());
    expect(
      factored(
        N + 1,
        bordered(chain, N, random, () => 1e10),
      ).size,
    ).toBeLessThan(20 * N);
    expect(
      factored(
        N + 1,
        bordered(chain, N, () => 1e10, random),
      ).size,
    ).toBeLessThan(20 * N);
    expect(factored(N + 1, bordered(faint, N, random, random)).size).toBeLessThan(20 * N);
  });

  it("takes several dense rows and columns around a block of that nullity", () => {
    const random = seeded(3);
    let triplets = band(N, 0, 0, (i) => (i % 500 === 7 ? 0 : 1));
    for (let k = 0; k < 5; k++) triplets = bordered(triplets, N + k, random, random);
    expect(factored(N + 5, triplets).size).toBeLessThan(25 * N);
  });

  it("does not let growth compound along a recurrence", () => {
    const random = seeded(6);
    const unstable = (i: number, j: number) => (i === j ? 1 : -1.5);
    factored(N, [...band(N, 1, 0, unstable), [0, N - 1, 1]]);
    factored(N + 1, bordered(band(N, 0, 1, unstable), N, random, random));
    // Wright's multiple-shooting matrix, on which even partial pivoting fails.
    const shooting = band(N, 0, 0, one);
    for (let i = 2; i < N; i++) shooting.push([i, i - 2, -0.95], [i, (i - 2) ^ 1, -0.3]);
    factored(N, [...shooting, [0, N - 2, 1], [1, N - 1, 1]]);
  });

  it("moves its stack to a larger heap when the fronts outgrow one", () => {
    const random = seeded(4);
    expect(
      factored(1500, [...band(1500, 0, 0, one), ...scattered(1500, 1500, 5, random)]).size,
    ).toBeGreaterThan(2 ** 18);
  });

  it("is stable on random patterns of every small order", () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = seeded(seed);
      const n = 1 + randomIndex(60, random);
      const transversal = shuffled(n, random).map((j, i): Triplet => [i, j, random()]);
      factored(n, [
        ...transversal,
        ...scattered(n, n, seed % 5, () => random()).filter(() => random() > -0.5),
      ]);
    }
  });
});

describe("a symmetric matrix, as users write it", () => {
  const isEdge = (i: number) => i < SIDE || i >= N - SIDE || i % SIDE === 0 || i % SIDE === SIDE - 1;
  const laplacian = grid(SIDE, SIDE, stencil(4));
  const skewed = laplacian.map(([i, j, value]): Triplet => [i, j, value + Math.sin(i + 2 * j) / 10]);

  it("is stored once, whatever the order, sign and units of its rows, and with boundary rows", () => {
    const rows = shuffled(N, seeded(7));
    const written = laplacian
      .filter(([i, j]) => !isEdge(i) || i === j)
      .map(([i, j, value]): Triplet => [rows[i], j, isEdge(i) ? 1 : value * 1e3 * Math.tan(i)]);
    expect(factored(N, written).size).toBeLessThan(factored(N, skewed).size / 2);
  });

  it("is singular if two rows fix one unknown", () => {
    const a = fromTriplets(N, N, [...laplacian.filter(([i]) => i > 1), [0, 5, 1], [1, 5, 2]]);
    expect(new SparseSolver(a, false).factor(a.values)).toBe(false);
  });
});

it("keeps to the diagonal of a network whose links nearly tie with it", () => {
  // Pairs of nodes are joined strongly, and the rest weakly.
  const random = seeded(8);
  const links = grid(SIDE, SIDE, (i, j) => (i === j ? 1.004 : (i ^ 1) === j ? -1 : -0.001));
  const rows = shuffled(N, random);
  const a = fromTriplets(
    N,
    N,
    links.map(([i, j, value]) => [rows[i], j, value]),
  );
  expect([...pivotRows(a, a.values)]).toEqual(rows);
});
