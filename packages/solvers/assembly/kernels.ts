// AssemblyScript: the SIMD twins of `DenseKernels` in ../src/linear/dense/kernels.ts.
// scripts/build-kernels.js compiles this entry.
export { addScattered, axpy, clear, dot, eliminateBelow, packRows, scale, subtractProduct } from "./dense";
export { factorPanels, solvePanels } from "./panels";
