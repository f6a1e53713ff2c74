export { checkGradient, checkJacobian } from "./check.js";
export type { CheckOptions, CheckResult, ClaimedGradient, ClaimedJacobian, Mismatch } from "./types.js";
