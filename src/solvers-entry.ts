export type * from "@zeroset/solvers";
export { ZerosetError, certify, checkContraction, compile, convergenceOrders, createSolver, findRoots, fit, fixedPoint, jsonPieces, messageIn, minimize, powerMethod, solve, solveLinear, solveSpd, symmetricEigen, toJson, trace } from "@zeroset/solvers";
