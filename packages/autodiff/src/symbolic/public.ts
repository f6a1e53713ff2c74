export { derivative } from "./derivative.js";

// For the other Zeroset packages alone.
export { symbolicJacobian } from "./derivative.js";
