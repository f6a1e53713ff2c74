export type * from "@zeroset/autodiff";
export {
  ZerosetError,
  checkGradient,
  checkHessian,
  checkJacobian,
  compile,
  derivative,
  directionalDerivative,
  evaluate,
  format,
  generateCode,
  gradient,
  hessian,
  symbolicHessian,
  symbolicJacobian,
  toLatex,
} from "@zeroset/autodiff";
