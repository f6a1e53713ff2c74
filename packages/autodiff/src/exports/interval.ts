export { checkGradient, checkHessian, checkJacobian } from "../check/check.js";
export type {
  CheckOptions,
  CheckResult,
  ClaimedGradient,
  ClaimedHessian,
  ClaimedRow,
  ClaimedJacobian,
  Mismatch,
} from "../check/types.js";
export { AffineForms } from "../interval/affine-forms.js";
export {
  IntervalSystem,
  requireProvableSize,
  type Fault,
  type Intervals,
} from "../interval/interval-system.js";
export { Propagation } from "../interval/propagation.js";
export { addDown, addUp, down, up } from "../interval/rounding.js";
export { WorkMeter } from "../interval/work-meter.js";
export { Random } from "../random.js";
