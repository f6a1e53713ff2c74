export { derivative } from "../symbolic/derivative.js";
export { symbolicJacobian } from "../symbolic/derivative.js";
