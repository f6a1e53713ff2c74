export { formatCall } from "../special/callee.js";
