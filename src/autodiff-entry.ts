export type * from "@zeroset/autodiff";
export {
  ZerosetError,
  checkGradient,
  checkJacobian,
  compile,
  derivative,
  directionalDerivative,
  evaluate,
  format,
  gradient,
  hessian,
  symbolicHessian,
  symbolicJacobian,
  toLatex,
} from "@zeroset/autodiff";
