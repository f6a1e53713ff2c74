export { runAsProcess } from "./process.js";
