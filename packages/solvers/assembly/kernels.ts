// AssemblyScript: the SIMD twins of `DenseKernels` in ../src/linear/dense/kernels.ts, and the arena of the
// sparse methods. scripts/build-kernels.js compiles this entry, with a translation of those methods.
export { addScattered, axpy, clear, dot, eliminateBelow, packRows, scale, subtractProduct } from "./dense";
export { allocate, allocateArray, release } from "./arena";
