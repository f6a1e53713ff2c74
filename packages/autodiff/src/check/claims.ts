// The shape of a claim, and the names of its entries.
import { ZerosetError, describeValue, isList } from "@zeroset/expr";
import { splitTuple } from "./tuple.js";

/** What was claimed: a gradient is a list, where a Jacobian or a Hessian is a list of rows. */
export interface Layout {
  readonly kind: "Jacobian" | "gradient" | "Hessian";
  readonly rows: number;
  readonly variables: readonly string[];
}

const NAMES_SHOWN = 8;

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** An entry, by its place in row-major order, as messages name it. */
export function describeEntry({ kind, variables }: Layout, entry: number): string {
  const variable = variables[entry % variables.length];
  if (kind === "gradient") return `the entry for ${variable}`;
  const row = Math.floor(entry / variables.length);
  return `the entry for ${kind === "Hessian" ? variables[row] : `equation ${row + 1}`} and ${variable}`;
}

/** The rows of a claim, once its shape proves right. `subject` names it in errors. */
export function readRows(written: unknown, layout: Layout, subject: string): ArrayLike<unknown>[] {
  const claim = splitTuple(written);
  const { kind, rows, variables } = layout;
  const names = variables.slice(0, NAMES_SHOWN).join(", ") + (variables.length > NAMES_SHOWN ? ", ..." : "");
  const perVariable = `${counted(variables.length, "entry", "entries")}, one for each variable (${names})`;
  const given = kind === "gradient" ? [claim] : claim;
  if (!isList(claim) || !isList(given)) {
    const wanted = kind === "gradient" ? perVariable : counted(rows, "row");
    throw new ZerosetError("shape", `${subject} must be a list of ${wanted}, not ${describeValue(claim)}.`);
  }
  if (given.length !== rows) {
    const isTransposed = given.length === variables.length && isList(given[0]) && given[0].length === rows;
    const advice = isTransposed ? " It looks transposed: row i is the gradient of equation i." : "";
    const counts = `${counted(given.length, "row")}, but ${kind === "Hessian" ? `the expression has ${counted(rows, "variable")}` : `the system has ${counted(rows, "equation")}`}`;
    throw new ZerosetError("shape", `${subject} has ${counts}.${advice}`);
  }
  return Array.from(given, splitTuple).map((row, i) => {
    if (isList(row) && row.length === variables.length) return row;
    const place = kind === "gradient" ? subject : `${subject}, in row ${i + 1},`;
    const found = isList(row) ? `has ${row.length}` : `is ${describeValue(row)}`;
    throw new ZerosetError("shape", `${place} needs ${perVariable}, but ${found}.`);
  });
}
