// What each column of a batch is for, settled once from the header.
import { bindSystem } from "@zeroset/autodiff";
import { ZerosetError, constantNamed, suggest } from "@zeroset/expr";
import type { SolveOptions } from "@zeroset/solvers";
import { isNamed, namesOf, plainName } from "../arguments/values.js";
import { namesInText, type Names } from "../input/names.js";
import { freeHeading } from "../output/csv.js";
import type { NamedTable } from "../table/named-table.js";
import { isNumeric, quote, readCell } from "../table/notation.js";
import type { RowFormat } from "../table/row-reader.js";

/** All that is needed to solve any row. It is plain data, so that it can be sent to a worker. */
export interface Plan {
  readonly system: readonly string[];
  /** Every column's name has a stand-in value here, so that the system compiles as it will be used. */
  readonly options: SolveOptions;
  readonly format: RowFormat;
  /** For each of `format.columns`. */
  readonly inputs: readonly { readonly name: string; readonly isStart: boolean }[];
  /** The columns that are copied to the output, with their headings there and their places in `inputs`, or -1. */
  readonly copied: readonly { readonly column: number; readonly heading: string; readonly input: number }[];
  readonly variables: readonly string[];
  readonly isJson: boolean;
}

/** What a row of CSV says after its unknowns. */
const OUTCOME = ["status", "residualNorm", "iterations", "message"];

/** The names that a column may give a value to. */
export function namesOffered(
  system: readonly string[],
  options: SolveOptions,
  headings: readonly string[],
): string[] {
  const { params, declared, free } = namesInText(system, [...headings, ...namesGiven(options)]);
  const families = new Map(declared.map((name) => [name.toLowerCase(), name]));
  const elements = headings.flatMap((heading) => {
    const [, base = "", subscripts = ""] = /^(.+?)(\[[\d,-]+\])$/.exec(plainName(heading)) ?? [];
    const family = declared.includes(base) ? base : families.get(base.toLowerCase());
    return family === undefined ? [] : [family + subscripts];
  });
  return [...new Set([...params, ...declared, ...free, ...elements])];
}

export function planBatch(
  system: readonly string[],
  flagged: SolveOptions,
  table: NamedTable,
  isJson: boolean,
): Plan {
  const { format, names: columns } = table;
  const names = namesInText(system, [...columns, ...namesGiven(flagged)]);
  const standIns = (chosen: readonly string[]): SolveOptions["params"] => ({
    ...Object.fromEntries(chosen.map((name) => [name, firstValue(table, name)])),
    ...flagged.params,
  });
  const stated = columns.filter(
    (name) => names.params.includes(name) || Object.hasOwn(flagged.params ?? {}, name),
  );
  const needed = stated.filter((name) => names.unset.includes(name));
  const open = columns.filter((name) => !stated.includes(name) && isOpen(name, names, flagged));
  const bind = (params: readonly string[]): ReturnType<typeof bindSystem> =>
    bindSystem(system, {
      variables: flagged.variables,
      params: standIns(params),
      given: [...columns, ...namesGiven(flagged)],
    });
  const fixed = openParams(open, flagged, () => bind(needed));
  const inputs = columns.map((name) => ({ name, isStart: !stated.includes(name) && !fixed.includes(name) }));
  const bound = bind([...needed, ...fixed]);
  if (flagged.start === undefined || isNamed(flagged.start))
    bound.requireDetermined([...columns, ...namesGiven(flagged)]);

  const variables = bound.unknowns.names;
  const options = { ...flagged, params: standIns([...needed, ...fixed]) };
  // The order is stated only to keep `e` or `pi` an unknown: a parameter may change the number of unknowns.
  if (inputs.some(({ name, isStart }) => isStart && constantNamed(name))) options.variables = variables;
  return {
    system,
    options,
    format,
    inputs,
    copied: copiedColumns(format, inputs, variables),
    variables,
    isJson,
  };
}

/** The starts and parameters that the columns give. `valueOf` takes a place in `inputs`. */
export function inputsBy<Value>(
  { inputs }: Plan,
  valueOf: (input: number) => Value,
): Record<"start" | "params", Record<string, Value> | undefined> {
  const select = (isStart: boolean): Record<string, Value> | undefined => {
    const entries = inputs.flatMap((input, k) =>
      input.isStart === isStart ? [[input.name, valueOf(k)] as const] : [],
    );
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  return { start: select(true), params: select(false) };
}

/** The header of the output, if it is CSV. */
export function headingsOf({ copied, variables }: Plan): string[] {
  const taken = new Set(variables);
  return [
    ...copied.map(({ heading }) => heading),
    ...variables,
    ...OUTCOME.map((heading) => freeHeading(heading, taken)),
  ];
}

/** A column of numbers that has no effect may be a misspelt parameter. */
export function unusedColumns({ format, firstCells }: NamedTable, offered: readonly string[]): string[] {
  return format.header.flatMap((heading, column) => {
    if (heading === "" || format.columns.includes(column) || !isNumeric(firstCells.at(column) ?? ""))
      return [];
    return `Column ${quote(heading)} names nothing in the system, so it is only copied.${suggest(heading, offered)}`;
  });
}

function namesGiven({ start, params, bounds }: SolveOptions): string[] {
  return namesOf(start, params, bounds);
}

/** Whether nothing says if the name is a parameter or an unknown. */
function isOpen(name: string, { free }: Names, { start, bounds, variables = [] }: SolveOptions): boolean {
  return free.includes(name) && ![...namesOf(start, bounds), ...variables].includes(name);
}

/** The count of equations tells whether undeclared names are all unknowns or all parameters. */
function openParams(
  open: string[],
  flagged: SolveOptions,
  bind: () => ReturnType<typeof bindSystem>,
): string[] {
  if (open.length === 0 || flagged.variables) return open;
  const { unknowns, equationCount } = bind();
  if (unknowns.count <= equationCount) return [];
  if (unknowns.count - open.length >= equationCount) return open;
  const advice = `Declare each parameter, as in "param ${open[0]}", or list the unknowns with --variables.`;
  throw new ZerosetError(
    "underdetermined",
    `Of the columns ${open.join(", ")}, it is not clear which are parameters and which are starts. ${advice}`,
  );
}

function firstValue({ names, format, firstCells }: NamedTable, name: string): number {
  const value = readCell(firstCells.at(format.columns[names.indexOf(name)]) ?? "", format.notation);
  return typeof value === "number" ? value : 1;
}

function copiedColumns(
  format: RowFormat,
  inputs: Plan["inputs"],
  variables: readonly string[],
): Plan["copied"] {
  const taken = new Set([...variables, ...OUTCOME]);
  return format.header.flatMap((written, column) => {
    const input = format.columns.includes(column) ? inputs[format.columns.indexOf(column)] : undefined;
    if (written === "" && !input) return [];
    const heading = freeHeading(input?.isStart ? `start_${input.name}` : (input?.name ?? written), taken);
    taken.add(heading);
    return { column, heading, input: format.columns.indexOf(column) };
  });
}
