export * from "./exports/compile.js";
export * from "./exports/calculus.js";
export * from "./exports/interval.js";
export * from "./exports/formulas.js";

// What a user of this package alone cannot do without.
export { ZerosetError, evaluate, format, toLatex } from "@zeroset/expr";
export type { Bounds, ErrorCode, Expression, ExpressionLike, Functions, Params, Point } from "@zeroset/expr";
