export type * from "@zeroset/expr";
export type * from "@zeroset/autodiff";
export type * from "@zeroset/solvers";

export {
  ZerosetError,
  evaluate,
  format,
  freeVariables,
  fromLatex,
  messageIn,
  parse,
  parseSystem,
  simplify,
  toLatex,
} from "@zeroset/expr";
export {
  checkGradient,
  checkJacobian,
  compile,
  derivative,
  directionalDerivative,
  gradient,
  hessian,
  symbolicHessian,
  symbolicJacobian,
} from "@zeroset/autodiff";
export {
  certify,
  checkContraction,
  createSolver,
  findRoots,
  fit,
  fixedPoint,
  jsonPieces,
  minimize,
  powerMethod,
  solve,
  solveSpd,
  symmetricEigen,
  toJson,
  trace,
} from "@zeroset/solvers";
