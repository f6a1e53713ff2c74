import { checkGradient, checkHessian, checkJacobian } from "@zeroset/autodiff";
import {
  certify,
  findRoots,
  fit,
  fixedPoint,
  minimize,
  sensitivity,
  solve,
  sweep,
  trace,
} from "@zeroset/solvers";

/** The calls that may take long. */
export const LIBRARY = {
  certify,
  checkGradient,
  checkHessian,
  checkJacobian,
  findRoots,
  fit,
  fixedPoint,
  minimize,
  sensitivity,
  solve,
  sweep,
  trace,
};

/** The functions that the worker of `createWorker` runs. */
export type Library = typeof LIBRARY;
