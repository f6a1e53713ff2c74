// What a batch reads and writes, settled once from the header.
import { compile, type CompiledSystem } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { createSolver, type SolveOptions } from "@zeroset/solvers";
import type { Flags } from "../arguments/flags.js";
import { freeHeading } from "../output/csv.js";
import { pick, shownPositions } from "../output/selection.js";
import { isConstant } from "../table/headings.js";
import type { NamedTable } from "../table/named-table.js";
import { readCell } from "../table/notation.js";
import type { RowFormat } from "../table/row-reader.js";
import { namesGiven, namesWith, parameterColumns } from "./columns.js";
import { settledUnknowns } from "./settled.js";

/** All that is needed to solve any row. It is plain data, so that it can be sent to a worker. */
export interface Plan {
  readonly system: readonly string[];
  /** A parameter that only a column gives has a stand-in value here, so that the system compiles. */
  readonly options: SolveOptions;
  readonly format: RowFormat;
  /** For each of `format.columns`. */
  readonly inputs: readonly { readonly name: string; readonly isStart: boolean }[];
  /** The columns that are copied to the output, with their headings there and their places in `inputs`, or -1. */
  readonly copied: readonly { readonly column: number; readonly heading: string; readonly input: number }[];
  readonly variables: readonly string[];
  /** The positions of the unknowns that CSV shows. A known that a column gives stands once, among the inputs. */
  readonly shown: readonly number[];
  /** The `let`s that CSV shows, after all its other columns. */
  readonly outputs: readonly string[];
  readonly isJson: boolean;
  /** The starts that cannot change an answer, and so were probably meant as parameters. */
  readonly idle: readonly string[];
}

/** What a row of CSV says after its unknowns. */
const OUTCOME = ["status", "residualNorm", "iterations", "message"];

export function planBatch(
  system: readonly string[],
  flagged: SolveOptions,
  table: NamedTable,
  flags: Flags,
): Plan {
  const { format, names: columns } = table;
  const names = namesWith(system, flagged, columns);
  const optionsWith = (parameters: readonly string[]): SolveOptions => {
    const unset = parameters.filter(
      (name) => !names.some((info) => info.name === name && info.hasValue && info.role !== "constant"),
    );
    const standIns = Object.fromEntries(unset.map((name) => [name, firstValue(table, name)]));
    return { ...flagged, params: { ...standIns, ...flagged.params } };
  };
  const compileWith = ({ variables, params, free }: SolveOptions): CompiledSystem =>
    compile(system, { variables, params, free, given: [...columns, ...namesGiven(flagged)] });
  const parameters = parameterColumns(columns, names, flagged, (stated) => {
    const { variables, equationCount } = compileWith(optionsWith(stated));
    return variables.length - equationCount;
  });
  const inputs = columns.map((name) => ({ name, isStart: !parameters.includes(name) }));
  const options = optionsWith(parameters);
  const compiled = compileWith(options);
  const { variables, outputNames } = compiled;
  // The order is stated only to keep `e` or `pi` an unknown: a parameter may change the number of unknowns.
  if (inputs.some(({ name, isStart }) => isStart && isConstant(name))) options.variables = variables;
  requireDetermined(system, options, inputsBy({ inputs }, () => 1).start);

  const starts = columns.filter((name) => !parameters.includes(name));
  const settled = starts.length > 0 ? settledUnknowns(compiled) : undefined;
  const results = [...variables, ...outputNames];
  const chosen = shownPositions(results, flags).filter((k) => !parameters.includes(results[k]));
  const shown = chosen.filter((k) => k < variables.length);
  return {
    system,
    options,
    format,
    inputs,
    copied: copiedColumns(
      format,
      inputs,
      variables.filter((name) => !parameters.includes(name)),
    ),
    variables,
    shown,
    outputs: pick(
      results,
      chosen.filter((k) => k >= variables.length),
    ),
    isJson: flags.json === true,
    idle: starts.filter((name) => settled?.has(name)),
  };
}

/** The starts and parameters that the columns give. `valueOf` takes a place in `inputs`. */
export function inputsBy<Value>(
  { inputs }: Pick<Plan, "inputs">,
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
export function headingsOf({ copied, variables, shown, outputs }: Plan): string[] {
  const taken = new Set([...copied.map(({ heading }) => heading), ...pick(variables, shown)]);
  for (const heading of [...OUTCOME, ...outputs]) taken.add(freeHeading(heading, taken));
  return [...taken];
}

/** A misspelt name would fail every row, so it is refused before the first. */
function requireDetermined(
  system: readonly string[],
  options: SolveOptions,
  start: SolveOptions["start"],
): void {
  try {
    createSolver(system, { ...options, maxIterations: 0 }).solve({ start });
  } catch (error) {
    if (!(error instanceof ZerosetError) || ["underdetermined", "unknown-function"].includes(error.code))
      throw error;
  }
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
