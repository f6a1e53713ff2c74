import type { OperatorName } from "@zeroset/expr";

/** A parameter that callers may set. */
export interface Argument {
  readonly name: string;
  /** Undefined if the caller must give it. A matrix is given row after row. */
  readonly value: number | readonly number[] | undefined;
  readonly isList: boolean;
}

/** A function of the unknowns, ready to be laid out. */
export interface Routine {
  /** The unknowns and the arguments that it reads. */
  readonly used: ReadonlySet<string>;
  readonly locals: readonly (readonly [name: string, code: string])[];
  /** One value for each equation, or one for each entry of the Jacobian that is not zero. */
  readonly values: readonly { readonly row: number; readonly column: number; readonly code: string }[];
}

/** A whole file, with every name already safe. */
export interface Listing {
  readonly unknowns: readonly string[];
  readonly equationCount: number;
  readonly parameters: readonly Argument[];
  readonly residual: Routine;
  readonly jacobian: Routine;
  /** A name of the generator's own, changed if the user has taken it. */
  own(name: string): string;
}

/** What differs between the languages. */
export interface Dialect {
  readonly title: string;
  /** Words that a name must not be. */
  readonly reserved: RegExp;
  /** The code for a call, with $1 and $2 for its arguments. Each may stand only once. */
  readonly functions: Partial<Record<OperatorName, string>>;
  readonly operators: Partial<Record<OperatorName, string>>;
  readonly constants: Readonly<Record<"pi" | "e" | "NaN" | "Infinity", string>>;
  number(value: number): string;
  /** With $1 for the condition. */
  readonly choice: string;
  file(listing: Listing): string;
}

/** Functions that a language calls by Zeroset's own names, after a prefix. */
export function sameNames(prefix: string, names: string): Dialect["functions"] {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, `${prefix}${name}($1)`]));
}

const LINE_WIDTH = 100;

/** Items between an opening and a closing text: on one line if they fit, else filled into indented lines. */
export function listed(
  open: string,
  items: readonly string[],
  close: string,
  indent: string,
  step: string,
): string {
  const line = `${indent}${open}${items.join(", ")}${close}`;
  if (line.length <= LINE_WIDTH) return line;
  const lines = [""];
  for (const item of items) {
    const last = lines.length - 1;
    if (lines[last] !== "" && (indent + step + lines[last] + item).length + 2 > LINE_WIDTH)
      lines.push(`${item},`);
    else lines[last] += `${lines[last] === "" ? "" : " "}${item},`;
  }
  return [
    indent + open.trimEnd(),
    ...lines.map((text) => indent + step + text),
    indent + close.trimStart(),
  ].join("\n");
}

/** The rows of the Jacobian, zeros included, or undefined if a list of its entries is easier to read. */
export function denseRows(
  { unknowns, equationCount, jacobian }: Listing,
  zero: string,
): string[][] | undefined {
  if (equationCount * unknowns.length > 3 * jacobian.values.length + 9) return undefined;
  const rows = Array.from({ length: equationCount }, () => unknowns.map(() => zero));
  for (const { row, column, code } of jacobian.values) rows[row][column] = code;
  return rows;
}
