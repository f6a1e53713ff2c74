import { plainKernels, type DenseKernels } from "./kernels.js";
import { simdKernels } from "./simd.js";

/** A heap of this many numbers is kept for good. A larger one is left to the garbage collector. */
const RESIDENT_SIZE = 2 ** 18;

let resident: DenseKernels | undefined;
let large: WeakRef<DenseKernels> | undefined;

/**
 * The fastest kernels that the host allows, over a scratch heap of at least `size` numbers. Every
 * factorisation shares that heap, so each copies out what it keeps before it returns.
 */
export function borrowKernels(size: number): DenseKernels {
  if (size <= RESIDENT_SIZE) return (resident ??= createKernels(RESIDENT_SIZE));
  const held = large?.deref();
  if (held && held.heap.length >= size) return held;
  const kernels = createKernels(Math.max(size, 2 * (held?.heap.length ?? 0)));
  large = new WeakRef(kernels);
  return kernels;
}

/** The fastest kernels that the host allows, over a new heap. */
function createKernels(size: number): DenseKernels {
  return simdKernels(size) ?? plainKernels(size);
}
