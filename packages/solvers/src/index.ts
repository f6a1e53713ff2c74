export * from "./exports/roots.js";
export * from "./exports/optimise.js";
export * from "./exports/proof.js";
export * from "./exports/matrix.js";
export * from "./exports/continuation.js";
