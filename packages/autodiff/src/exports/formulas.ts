export { derivative } from "../symbolic/derivative.js";
export {
  symbolicHessian,
  symbolicJacobian,
  type FormulaMatrix,
  type FormulaOptions,
} from "../symbolic/matrices.js";
export { generateCode, type CodeOptions } from "../codegen/generate-code.js";
