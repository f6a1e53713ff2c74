export { toLatex } from "../print/latex.js";
export { simplify } from "./simplify.js";

// For the other Zeroset packages alone.
export { equationsToLatex } from "../print/latex.js";
export { simplifyNodes } from "./simplify.js";
export { Traits } from "./traits.js";
