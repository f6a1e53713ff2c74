// AssemblyScript: the SIMD twins of `DenseKernels` in ../src/linear/dense/kernels.ts.
export { addScattered, axpy, clear, dot, eliminateBelow, packRows, scale, subtractProduct } from "./dense";
export { factorPanels, solvePanels } from "./panels";
