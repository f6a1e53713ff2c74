export type * from "@zeroset/expr";
export type * from "@zeroset/autodiff";
export type * from "@zeroset/solvers";

export {
  ZerosetError,
  evaluate,
  format,
  freeVariables,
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
} from "@zeroset/autodiff";
export {
  certify,
  checkContraction,
  createSolver,
  findRoots,
  fit,
  fixedPoint,
  minimize,
  powerMethod,
  solve,
  solveSpd,
  symmetricEigen,
  trace,
} from "@zeroset/solvers";
