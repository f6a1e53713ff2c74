export { toLatex } from "../latex/to-latex.js";
export { simplify } from "../symbolic/simplify.js";
export { messageIn, type Terms, type Wording } from "../terms.js";
export { LIBRARY_TERMS, keepWording } from "../terms.js";
export { equationsToLatex } from "../latex/to-latex.js";
export { simplifyNodes } from "../symbolic/simplify.js";
export { Traits } from "../symbolic/traits.js";
export { fromLatex } from "../latex/from-latex.js";
export { shownRoot, substituted } from "../symbolic/formula.js";
