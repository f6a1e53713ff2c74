// The libraries' advice names options and functions. These are their names on the command line.
import { messageIn, type Terms } from "@zeroset/expr";
import { inCommandTerms } from "./wording.js";

/** The options whose flag is not just their name with dashes. */
const FLAGS = new Map([
  ["params", "--param"],
  ["timeLimitMs", "--time-limit"],
  ["followBranches", "--branches"],
  ["history", "--table"],
  ["of", "--show"],
  ["over", "--sweep"],
]);

const ROUTINES = new Map([
  ["solve", "another --method"],
  ["fixedPoint", "--method fixed-point"],
  ["findRoots", "zeroset roots"],
  ["certify", "--certify"],
  ["sensitivity", "--sensitivity"],
  ["sweep", "--sweep"],
  ["checkGradient", "--gradient"],
  ["checkJacobian", "--jacobian"],
  ["checkHessian", "--hessian"],
  ["solveLinear", "--method lu"],
  ["solveSpd", "--method conjugate-gradient"],
  ["symmetricEigen", "--method symmetric"],
  ["powerMethod", "--method power"],
]);

/** `--max-iterations` for "maxIterations". */
export function flagOf(option: string): string {
  return FLAGS.get(option) ?? `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

const TERMS: Terms = {
  option: flagOf,
  choice: (option, value) => `${flagOf(option)} ${value}`,
  routine: (name) => ROUTINES.get(name) ?? `zeroset ${name}`,
  entry: (_matrix, row, column) => `the entry in row ${row + 1}, column ${column + 1}`,
};

/** The message of a result or an error, as it applies on the command line. */
export function messageOf(subject: { readonly message: string }): string {
  return inCommandTerms(messageIn(subject, TERMS));
}
