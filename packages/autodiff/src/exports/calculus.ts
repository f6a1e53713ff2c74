export { numericFunction } from "../machine/interpreter.js";
