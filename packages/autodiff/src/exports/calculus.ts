export { numericFunction } from "../machine/interpreter.js";
export { unprovenFunction } from "../interval/special.js";
