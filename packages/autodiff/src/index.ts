export * from "./exports/compile.js";
export * from "./exports/calculus.js";
export * from "./exports/interval.js";
export * from "./exports/formulas.js";
