export * from "./exports/roots.js";
export * from "./exports/optimise.js";
export * from "./exports/proof.js";
export * from "./exports/matrix.js";
export * from "./exports/continuation.js";

// What a user of this package alone cannot do without.
export { compile, type CompiledSystem, type SparseMatrix, type System } from "@zeroset/autodiff";
export { ZerosetError, messageIn } from "@zeroset/expr";
export type { Bounds, ErrorCode, Functions, Params, Point, Terms } from "@zeroset/expr";
