export type { Kernels, SparseMatrix, SparsityPattern } from "./compile/types.js";
