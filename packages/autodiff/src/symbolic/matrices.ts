import { ZerosetError, checkKeys, flattenSystem, shownRoot, suggest } from "@zeroset/expr";
import type { BoundSystem, Expression, Graph, NodeId } from "@zeroset/expr";
import { bindSystem, type CompileOptions, type System } from "../compile/compile.js";
import { differentiate, readName, symbolsUnder } from "./derivative.js";

export interface FormulaOptions extends Pick<CompileOptions, "variables" | "params" | "functions" | "given"> {
  /** The names to differentiate by, parameters too. By default, the unknowns. An indexed name stands for all its elements. */
  readonly wrt?: readonly string[];
}

/** A matrix of derivatives, as simplified formulas. */
export interface FormulaMatrix {
  /** The name for each column. */
  readonly variables: string[];
  readonly entries: Expression[][];
  readonly warnings: string[];
}

const MAX_ENTRIES = 1_000_000;

/**
 * The Jacobian as formulas: `entries[i][j]` is ∂(equation i)/∂(variable j). Parameters stay names.
 * @example
 * symbolicJacobian("x^2 + y^2 = 4; x*y = 1").entries.map((row) => row.map(format)); // [["2*x", "2*y"], ["y", "x"]]
 */
export function symbolicJacobian(system: System, options: FormulaOptions = {}): FormulaMatrix {
  checkKeys("symbolicJacobian", options, ["variables", "params", "wrt", "given", "functions"]);
  const { wrt, ...names } = options;
  const given = [...(options.given ?? []), ...(wrt ?? [])];
  const asWritten = bindSystem(system, { ...names, given, purpose: "formula" });
  const free = wrt?.filter((name) => asWritten.roleOf(name) === "param") ?? [];
  const bound = free.length > 0 ? bindSystem(system, { ...asWritten.options, free }) : asWritten;
  const { variables, warnings } = columnsOf(bound, wrt);
  requireWritable(bound.equationCount, variables.length);
  const { graph, equations } = flattenSystem(bound, "symbolic");
  const rows = equations.map(({ residual }) => residual);
  return { variables, entries: slopes(graph, rows, variables), warnings };
}

/**
 * The second derivatives of one expression, as formulas. Parameters stay names.
 * @example
 * symbolicHessian("x^2*y").entries.map((row) => row.map(format)); // [["2*y", "2*x"], ["2*x", "0"]]
 */
export function symbolicHessian(expression: System, options: FormulaOptions = {}): FormulaMatrix {
  const { variables, entries, warnings } = symbolicJacobian(expression, options);
  if (entries.length > 1)
    throw new ZerosetError("shape", `A Hessian needs one expression, but there are ${entries.length}.`);
  requireWritable(variables.length, variables.length);
  const [gradient] = entries;
  const second = gradient.length > 0 ? slopes(gradient[0].graph, gradient.map(shownRoot), variables) : [];
  return {
    variables,
    entries: second.map((row, i) => row.map((entry, j) => (j > i ? second[j][i] : entry))),
    warnings,
  };
}

function columnsOf(system: BoundSystem, wrt: readonly string[] | undefined): Omit<FormulaMatrix, "entries"> {
  const { unknowns } = system;
  const warnings = [...system.warnings];
  const variables = wrt?.map(readName).flatMap((name) => {
    const positions = unknowns.positionsOf(name);
    if (!positions) warnings.push(`Nothing depends on "${name}".${suggest(name, unknowns.names)}`);
    return positions?.map((position) => unknowns.nameOf(position)) ?? name;
  });
  return { variables: variables ?? [...unknowns.names], warnings };
}

function requireWritable(rows: number, columns: number): void {
  if (rows * columns <= MAX_ENTRIES) return;
  throw new ZerosetError(
    "limit",
    `A ${rows} by ${columns} matrix is too large to write out: the limit is ${MAX_ENTRIES} entries.`,
  );
}

function slopes(graph: Graph, rows: readonly NodeId[], variables: readonly string[]): Expression[][] {
  const zero = graph.number(0);
  const symbols = variables.map((name) => graph.symbol(name));
  const pairs = rows.flatMap((row) => {
    const used = new Set(symbolsUnder(graph, [row]));
    return symbols.map((symbol) => [used.has(symbol) ? row : zero, symbol] as const);
  });
  const all = differentiate(graph, pairs);
  return rows.map((_, row) => all.slice(row * symbols.length, (row + 1) * symbols.length));
}
