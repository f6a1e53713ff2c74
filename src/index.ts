export * from "./expr-entry.js";
export * from "./autodiff-entry.js";
export * from "./solvers-entry.js";

// More than one entry has these, and bundlers drop a name that comes by two stars.
export { ZerosetError, evaluate, format, messageIn, toLatex } from "@zeroset/expr";
export { compile } from "@zeroset/autodiff";
