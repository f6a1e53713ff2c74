import { afterAll, assert, describe, expect, it } from "vitest";
import { enterHost, leaveHost } from "../testing/hosts.js";
import { distance, randomVector, seeded } from "../testing/matrices.js";
import { plainKernels, type DenseKernels } from "./kernels.js";
import { simdKernels } from "./simd.js";

/** The largest difference, anywhere in the heap, between the twins after the same call. */
function difference(size: number, call: (kernels: DenseKernels) => void): number {
  const simd = simdKernels(size);
  assert(simd);
  const [fast, plain] = [simd, plainKernels(size)].map((kernels) => {
    kernels.heap.set(randomVector(size, seeded(size)));
    call(kernels);
    return kernels.heap.subarray(0, size);
  });
  return distance(fast, plain);
}

describe("the SIMD kernels match their plain twins", () => {
  it.each([0, 1, 2, 3, 4, 5, 11])("on vectors and blocks of size %i", (n) => {
    const calls: ((kernels: DenseKernels) => void)[] = [
      (kernels) => (kernels.heap[0] = kernels.dot(n, 3, 20)),
      (kernels) => kernels.axpy(n, -0.3, 3, 20),
      (kernels) => kernels.scale(n, 7, 5),
      (kernels) => kernels.clear(n, 5),
      (kernels) => kernels.packRows(4, n, 9, n + 1, 8),
      (kernels) => kernels.eliminateBelow(5, n, 3, 13),
      (kernels) => {
        kernels.integers.set([24, 0, ...Array.from({ length: n }, (_, j) => (5 * j) % 12)], 181);
        kernels.addScattered(2, n, 50, 181);
      },
    ];
    for (const call of calls) expect(difference(100, call)).toBeLessThan(1e-14);
  });

  it.each([
    [0, 3, 2],
    [3, 2, 0],
    [1, 1, 1],
    [4, 8, 4],
    [7, 5, 3],
    [101, 6, 259],
    [9, 261, 10],
  ])("on a product with m = %i, n = %i, k = %i, also read transposed", (m, n, k) => {
    const b = 1 + m * k;
    const c = b + k * n;
    const size = c + (m + 4) * (n + 1);
    expect(difference(size, (on) => on.subtractProduct(m, n, k, 1, k, 1, b, n, 1, c, n + 1))).toBeLessThan(
      1e-13,
    );
    expect(difference(size, (on) => on.subtractProduct(m, n, k, 1, 1, m, b, 1, k, c, n + 1))).toBeLessThan(
      1e-13,
    );
  });
});

describe("borrowKernels", () => {
  afterAll(leaveHost);

  it.each([
    ["with WebAssembly", WebAssembly, true],
    ["without it", undefined, false],
  ])("lends one working heap again and again %s", async (_name, webAssembly, simd) => {
    enterHost(webAssembly);
    const { borrowKernels } = await import("./workspace.js");
    for (const size of [10, 1_000_000]) {
      const kernels = borrowKernels(size);
      kernels.heap.set([3, 4], size - 2);
      expect(kernels.dot(2, size - 2, size - 2)).toBe(25);
      expect(kernels.constructor.name !== "PlainKernels").toBe(simd);
      expect(borrowKernels(size) === kernels).toBe(true);
    }
  });
});
