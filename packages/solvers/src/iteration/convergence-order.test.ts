import { expect, it } from "vitest";
import { convergenceOrders } from "./convergence-order.js";

/** A history that takes these steps towards 0. */
function taking(steps: number[]) {
  const positions = steps.reduceRight((later, step) => [later[0] + step, ...later], [0]);
  return positions.map((x) => ({ x: Float64Array.of(x) }));
}

function iterating(next: (x: number) => number, start: number, count: number) {
  let x = start;
  return Array.from({ length: count }, (_, k) => ({ x: Float64Array.of(k > 0 ? (x = next(x)) : x) }));
}

const shown = (history) => convergenceOrders(history).filter((order) => order !== undefined);

it.each([
  [1, (x: number) => 0.95 * x, 30],
  [2, (x: number) => (x + 2 / x) / 2, 12],
  [3, (x: number) => x - Math.tan(x), 6],
  [5, (x: number) => 0.5 * x ** 5, 6],
])("finds order %d, and stops at rounding error", (order, next, count) => {
  expect(shown(iterating(next, 0.9, count)).at(-1)).toBeCloseTo(order, 1);
});

it("finds that a zigzag is linear", () => {
  const steps = Array.from({ length: 12 }, (_, k) => (k % 2 ? 3 : 1) * 0.8 ** k);
  expect(shown(taking(steps)).at(-1)).toBeCloseTo(1, 9);
});

it.each([
  ["a drop after two steps of nearly one length", taking([1, 0.99, 0.4])],
  ["a plausible figure from such steps", taking([1, 0.99, 0.97])],
  ["one lucky step", taking([1, 0.4, 1e-9])],
  ["a run that slows down", taking([1, 0.01, 0.009])],
  ["a run that then wanders off", taking([1, 0.1, 0.001, 5])],
  ["a path", taking([1, 0.1, 0.001]).map((entry, k) => ({ ...entry, lambda: k / 3 }))],
  [
    "steps of two methods",
    taking([1, 0.1, 0.001]).map((entry, k) => ({ ...entry, method: k < 2 ? "a" : "b" })),
  ],
])("says nothing of %s", (_, history) => {
  expect(shown(history)).toEqual([]);
});
