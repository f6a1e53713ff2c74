// The libraries' advice names options and functions. These are their names on the command line.
import { messageIn, type Terms } from "@zeroset/expr";

/** The options whose flag is not just their name with dashes. */
const FLAGS = new Map([
  ["params", "--param"],
  ["of", "--show"],
  ["over", "--sweep"],
]);

/** The functions that are not just the command of their name. */
const ROUTINES = new Map([
  ["solve", "zeroset solve with no --method"],
  ["checkJacobian", "--jacobian"],
  ["sparseJacobian", "the library's sparseJacobian"],
  ["symmetricEigen", "--method symmetric"],
]);

/** `--max-iterations` for "maxIterations". */
export function flagOf(option: string): string {
  return FLAGS.get(option) ?? `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

const TERMS: Terms = {
  option: flagOf,
  choice: (option, value) => `${value === "anderson" ? "--update" : flagOf(option)} ${value}`,
  routine: (name) => ROUTINES.get(name) ?? `zeroset ${name}`,
  entry: (_matrix, row, column) => `the entry in row ${row + 1}, column ${column + 1}`,
};

/** The message of a result or an error, as it applies on the command line. */
export function messageOf(subject: { readonly message: string }): string {
  return messageIn(subject, TERMS);
}
