export * from "./expr-entry.js";
export * from "./autodiff-entry.js";
export * from "./solvers-entry.js";
