import { namesIn } from "../iteration/options.js";
import { bindSystem, kernelsFor, type Kernels, type System } from "@zeroset/autodiff";
import { NONE, ParsedSystem, readPoint, suggest, ZerosetError } from "@zeroset/expr";
import type { BoundSystem } from "@zeroset/expr";
import { boxFor, project, type Box } from "../model/box.js";
import { readNumbers, Table, type Data } from "../model/regression/data.js";
import type { FitOptions } from "./types.js";

/** A model bound to its data. */
export interface Model {
  readonly kernels: Kernels;
  readonly columns: Readonly<Record<string, Float64Array>>;
  /** √wᵢ for each residual. */
  readonly rootWeights: Float64Array | undefined;
  /** The column that stands alone on the left side, if one does. */
  readonly response: string | undefined;
  readonly start: Float64Array;
  readonly box: Box | undefined;
  /** The positions of the parameters that their bounds leave room to change. */
  readonly movable: readonly number[];
  readonly warnings: readonly string[];
}

/** The dense algebra on the parameters takes time with their cube. */
const MAX_PARAMETERS = 1000;

/** Settles which names of a model are columns and which are parameters, and checks the input. */
export function bindModel(text: System, data: Data, options: FitOptions): Model {
  const table = new Table(data);
  const { params, variables } = options;
  const given = [...namesIn(options.start), ...namesIn(options.bounds), ...namesIn(params)];
  if (Array.isArray(variables)) given.push(...variables.map(String));
  const named = bindSystem(text, { params, given: [...table.names, ...given] });
  const { tree, dependence } = named;
  const isRead = (name: string): boolean =>
    dependence.symbols.has(name) && !tree.declarations.has(name) && !given.includes(name);
  const columns = Object.fromEntries(table.names.filter(isRead).map((name) => [name, table.column(name)]));
  const warnings = [...named.warnings, ...checkNames(named, table.names, given, options)];

  const binding = { params: named.options.params, variables, given, columns };
  const kernels = kernelsFor(new ParsedSystem(tree), binding);
  const { system } = kernels;
  const { count } = system.unknowns;
  if (count === 0) throw new ZerosetError("argument", "The model has no parameter to fit.");
  if (count > MAX_PARAMETERS) {
    throw new ZerosetError("limit", `The model has ${count} parameters; the limit is ${MAX_PARAMETERS}.`);
  }
  const box = boxFor(system, options.bounds);
  const start = system.start.slice();
  if (options.start !== undefined) readPoint(options.start, system.unknowns, start, "start");
  project(start, box);
  const movable = Array.from(start.keys()).filter((j) => !box || box.lower[j] < box.upper[j]);
  const rootWeights = readWeights(options.weights, table, system);
  const left = loneLeftName(named);
  const response = left !== undefined && Object.hasOwn(columns, left) ? left : undefined;
  return { kernels, columns, rootWeights, response, start, box, movable, warnings };
}

function loneLeftName({ tree: { graph, equations } }: BoundSystem): string | undefined {
  const [{ left, right }] = equations;
  return equations.length === 1 && right !== NONE && graph.op(left) === "symbol"
    ? graph.name(left)
    : undefined;
}

/** Refuses names that are most likely misspelt columns, and warns of those that may be. */
function checkNames(
  system: BoundSystem,
  columns: readonly string[],
  given: readonly string[],
  { start }: FitOptions,
): string[] {
  const { declarations, equations } = system.tree;
  const { symbols } = system.dependence;
  const isClaimed = (name: string): boolean => declarations.has(name) || given.includes(name);
  const read = columns.filter((name) => symbols.has(name) && !isClaimed(name));
  const unread = columns.filter((name) => !symbols.has(name));
  const listing = (): string => ` The columns are: ${columns.slice(0, 20).join(", ")}.`;
  const warnings = columns
    .filter((name) => symbols.has(name) && isClaimed(name))
    .map((name) => `"${name}" is taken as a parameter, so the column of that name is not read.`);

  const lacksInput = read.length < 2 && unread.length > 0;
  const hasNamedStart = namesIn(start).length > 0;
  const guessed = [...symbols].filter(
    (name) => !columns.includes(name) && !isClaimed(name) && system.roleOf(name) === "unknown",
  );
  for (const name of guessed) {
    const hint = suggest(name, unread);
    const doubts = [hint !== "", lacksInput, hasNamedStart].filter(Boolean).length;
    if (doubts >= 2 || (name === loneLeftName(system) && lacksInput)) {
      const message = `"${name}" is not a column of the data.${hint || listing()} If it is a parameter, give it a start.`;
      throw new ZerosetError("unknown-name", message);
    }
    if (hint || hasNamedStart)
      warnings.push(`"${name}" is not a column and has no start, so it is fitted from 1.${hint}`);
  }
  if (read.length === 0) throw new ZerosetError("data", `The model reads no column of the data.${listing()}`);
  // With no input the model is a constant, which determines one parameter at most.
  if (lacksInput && guessed.length > 1 && equations[0].right !== NONE) {
    const question = `Is one of ${guessed.toSorted().join(", ")} meant to be a column?`;
    const message = `The model reads no column but "${read[0]}". ${question}${listing()} If they are all parameters, give them a start.`;
    throw new ZerosetError("unknown-name", message);
  }
  if (lacksInput && equations[0].right === NONE) {
    warnings.push(
      `The model has no "=", so it is fitted to zero. Did you mean to begin with "${unread[0]} ="?`,
    );
  }
  return warnings;
}

function readWeights(
  weights: FitOptions["weights"],
  table: Table,
  system: BoundSystem,
): Float64Array | undefined {
  if (weights === undefined) return undefined;
  const byRow = typeof weights === "string" ? table.column(weights) : readNumbers(weights, "the weights");
  if (byRow.length !== table.rowCount) {
    throw new ZerosetError("shape", `There are ${byRow.length} weights for ${table.rowCount} rows.`);
  }
  const negative = byRow.findIndex((weight) => weight < 0);
  if (negative >= 0) {
    throw new ZerosetError(
      "data",
      `Row ${negative + 1} of the weights is ${byRow[negative]}. It must not be negative.`,
    );
  }
  if (!byRow.some((weight) => weight > 0)) throw new ZerosetError("data", "Every weight is zero.");
  const roots = new Float64Array(system.equationCount);
  for (const { domain, firstRow } of system.equations) {
    const [rows] = domain.values;
    for (let k = 0; k < domain.count; k++) roots[firstRow + k] = Math.sqrt(byRow[rows[k]]);
  }
  return roots;
}
