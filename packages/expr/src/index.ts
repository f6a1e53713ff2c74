export * from "./exports/language.js";
export * from "./exports/operators.js";
export * from "./exports/formulas.js";
