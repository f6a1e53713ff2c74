// What each column of a batch is for: a parameter, a start, or nothing.
import { ZerosetError, parseSystem, suggest, type NameInfo } from "@zeroset/expr";
import type { SolveOptions } from "@zeroset/solvers";
import { namesOf, plainName } from "../arguments/values.js";
import type { NamedTable } from "../table/named-table.js";
import { isNumeric, quote } from "../table/notation.js";

/** The names of the system, once the flags and the table have claimed theirs. */
export function namesWith(
  system: readonly string[],
  options: SolveOptions,
  headings: readonly string[],
): NameInfo[] {
  return parseSystem(system, { given: [...headings, ...namesGiven(options)] }).names;
}

export function namesGiven({ start, params, bounds }: SolveOptions): string[] {
  return namesOf(start, params, bounds);
}

/** The parameters whose values are lists. */
export function listsIn({ params = {} }: SolveOptions): string[] {
  return Object.keys(params).filter((name) => Array.isArray(params[name]));
}

/** The names that a column may give a value to. One that names an indexed unknown starts all its elements. */
export function namesOffered(names: readonly NameInfo[], headings: readonly string[]): string[] {
  const unknowns = names.filter(({ role }) => role === "var").map(({ name }) => name);
  const families = new Map(unknowns.map((name) => [name.toLowerCase(), name]));
  const elements = headings.flatMap((heading) => {
    const [, base = "", subscripts = ""] = /^(.+?)(\[[\d,-]+\])$/.exec(plainName(heading)) ?? [];
    const family = unknowns.includes(base) ? base : families.get(base.toLowerCase());
    return family === undefined ? [] : [family + subscripts];
  });
  const whole = names.filter(
    ({ role, subscripts }) => role === "var" || (role !== "let" && subscripts === 0),
  );
  return [...new Set([...whole.map(({ name }) => name), ...elements])];
}

/** A column of numbers that has no effect may be a misspelt parameter. */
export function unusedColumns({ format, firstCells }: NamedTable, offered: readonly string[]): string[] {
  return format.header.flatMap((heading, column) => {
    if (heading === "" || format.columns.includes(column) || !isNumeric(firstCells.at(column) ?? ""))
      return [];
    return `Column ${quote(heading)} names no parameter or unknown, so it is only copied.${suggest(heading, offered)}`;
  });
}

/**
 * The columns that are parameters; the others are starts. Of undeclared names, the count of equations tells
 * whether they are all the one or all the other. `surplusWith` counts unknowns less equations.
 */
export function parameterColumns(
  columns: readonly string[],
  names: readonly NameInfo[],
  { start, params = {}, bounds, variables, free = [] }: SolveOptions,
  surplusWith: (parameters: readonly string[]) => number,
): string[] {
  const roles = new Map(names.map(({ name, role }) => [name, role]));
  const isOne = (name: string, ...choices: string[]): boolean => choices.includes(roles.get(name) ?? "");
  const held = columns.filter((name) => !free.includes(name));
  const stated = held.filter((name) => isOne(name, "param", "known") || Object.hasOwn(params, name));
  const unknowns = [...namesOf(start, bounds), ...(variables ?? [])];
  const open = held.filter(
    (name) => !stated.includes(name) && isOne(name, "undeclared", "constant") && !unknowns.includes(name),
  );
  if (open.length === 0 || variables) return [...stated, ...open];
  const surplus = surplusWith(stated);
  if (surplus <= 0) return stated;
  if (surplus >= open.length) return [...stated, ...open];
  const advice = `Declare each parameter, as in "param ${open[0]}", or list the unknowns with --variables.`;
  throw new ZerosetError(
    "underdetermined",
    `Of the columns ${open.join(", ")}, it is not clear which are parameters and which are starts. ${advice}`,
  );
}
