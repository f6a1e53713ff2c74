import { plainKernels, type DenseKernels } from "./kernels.js";

/** Kernels over a scratch heap of at least `size` numbers. */
export function borrowKernels(size: number): DenseKernels {
  return plainKernels(size);
}
