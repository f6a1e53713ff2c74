import { NONE, ZerosetError, checkKeys, describeValue, flattenSystem, suggest, toTree } from "@zeroset/expr";
import type { BoundSystem, Graph, NodeId } from "@zeroset/expr";
import { CompiledSystem, bindSystem, type CompileOptions, type System } from "../compile/compile.js";
import { differentiate, symbolsUnder } from "../symbolic/derivative.js";
import { c } from "./c.js";
import type { Argument, Dialect, Routine } from "./dialect.js";
import { inDialect } from "./expansions.js";
import { javascript } from "./javascript.js";
import { Identifiers } from "./names.js";
import { python } from "./python.js";
import { Writer } from "./writer.js";

export interface CodeOptions extends Pick<CompileOptions, "variables" | "params" | "functions" | "given"> {
  readonly language: "javascript" | "python" | "c";
}

const DIALECTS = { javascript, python, c };
/** More entries than this make a file that compilers take minutes over. */
const MAX_ENTRIES = 200_000;

/**
 * The source of `residual(x)` and `jacobian(x)`, with no dependency on Zeroset. The unknowns are in the order of
 * `compile(system).variables`, and the parameters are further arguments, with their values as defaults.
 * @example
 * generateCode("param k = 3; x^2 = k", { language: "python" }); // for fsolve(residual, x0, fprime=jacobian)
 */
export function generateCode(system: System, options: CodeOptions): string {
  checkKeys("generateCode", options, ["language", "variables", "params", "functions", "given"]);
  const { language, ...names } = options;
  const dialect = dialectOf(language);
  const required = requiredParams(system, options);
  const params = { ...options.params, ...Object.fromEntries(required.map((name) => [name, 1])) };
  const bound = bindSystem(system, { ...names, params, purpose: "formula" });
  const inputs = bound.inputs.filter(
    ({ kind, derived, structural }) => kind === "param" && !derived && !structural,
  );
  const unset = required.find((name) => !inputs.some((input) => input.name === name));
  if (unset !== undefined)
    throw new ZerosetError("unknown-name", `"${unset}" shapes the system, so it needs a value.`);

  const identifiers = new Identifiers(dialect.reserved, [
    ...bound.unknowns.names,
    ...inputs.map(({ name }) => name),
  ]);
  const own = new Map<string, string>();
  const ownName = (name: string): string =>
    own.set(name, own.get(name) ?? identifiers.fresh(name)).get(name) ?? name;
  // Those with no default come first, as Python demands.
  const parameters = inputs
    .map(({ name, value, shape }): Argument => ({
      name: identifiers.of(name),
      value: required.includes(name) ? undefined : typeof value === "number" ? value : [...value],
      isList: shape.length > 0,
    }))
    .sort((a, b) => Number(a.value !== undefined) - Number(b.value !== undefined));

  // Freed, the arguments stay names, while every other parameter is replaced by its definition.
  const freed = bindSystem(system, { ...bound.options, free: inputs.map(({ name }) => name) });
  const flat = flattenSystem(freed, "substituted");
  const symbols = symbolTable(freed, bound, identifiers);
  const routine = (
    source: Graph,
    places: readonly (readonly [number, number])[],
    roots: readonly NodeId[],
    need?: string,
  ): Routine => {
    const used = new Set<string>();
    const symbol = (name: string): string => {
      const code = symbols.get(name) ?? name;
      used.add(code.split("[")[0]);
      return code;
    };
    const { graph, roots: nodes } = inDialect(source, roots, dialect, need);
    const writer = new Writer(graph, dialect, symbol, (index) => ownName(`t${index}`));
    const values = writer.write(nodes).map((code, k) => ({ row: places[k][0], column: places[k][1], code }));
    return { used, locals: writer.locals, values };
  };
  const rows = flat.equations.map(({ residual }) => residual);
  const residual = routine(
    flat.graph,
    rows.map((_, row) => [row, 0]),
    rows,
  );
  const { graph, places, slopes } = nonzeroSlopes(
    flat.graph,
    rows,
    flat.unknowns.slice(0, bound.unknowns.count),
  );
  const jacobian = routine(graph, places, slopes, ", which the derivative needs");
  const unknowns = bound.unknowns.names.map((name) => identifiers.of(name));
  return dialect.file({ unknowns, equationCount: rows.length, parameters, residual, jacobian, own: ownName });
}

function dialectOf(language: unknown): Dialect {
  if (typeof language === "string" && Object.hasOwn(DIALECTS, language))
    return DIALECTS[language as CodeOptions["language"]]();
  const advice = typeof language === "string" ? suggest(language, Object.keys(DIALECTS)) : "";
  throw new ZerosetError(
    "argument",
    `The language must be "javascript", "python" or "c", not ${describeValue(language)}.${advice}`,
  );
}

/** The parameters that have no value, in the text or from the caller. They become arguments with no default. */
function requiredParams(system: System, { params = {} }: CodeOptions): string[] {
  if (system instanceof CompiledSystem) return [];
  const declared = [...toTree(system).declarations.values()].filter(({ kind }) => kind === "param");
  const sizes = new Set(declared.flatMap(({ ranges }) => ranges.map(({ size }) => size?.name)));
  return declared
    .filter(
      ({ name, value, items, ranges }) =>
        value === NONE && !items && ranges.length === 0 && !sizes.has(name) && !Object.hasOwn(params, name),
    )
    .map(({ name }) => name);
}

/** The code for each symbol. A list keeps its name, and is read from 0, row after row. */
function symbolTable(
  { unknowns }: BoundSystem,
  { unknowns: { count }, inputs }: BoundSystem,
  identifiers: Identifiers,
): Map<string, string> {
  const table = new Map(unknowns.names.slice(0, count).map((name) => [name, identifiers.of(name)]));
  for (const { name, shape, kind } of inputs) {
    const positions = kind === "param" ? (unknowns.positionsOf(name) ?? []) : [];
    positions.forEach((position, k) =>
      table.set(unknowns.nameOf(position), identifiers.of(name) + (shape.length > 0 ? `[${k}]` : "")),
    );
  }
  return table;
}

function nonzeroSlopes(
  graph: Graph,
  rows: readonly NodeId[],
  unknowns: readonly NodeId[],
): { graph: Graph; places: [number, number][]; slopes: NodeId[] } {
  const columnOf = new Map(unknowns.map((symbol, column) => [symbol, column]));
  const places: [number, number][] = [];
  rows.forEach((root, row) => {
    const columns = symbolsUnder(graph, [root]).flatMap((symbol) => columnOf.get(symbol) ?? []);
    for (const column of columns.sort((a, b) => a - b)) places.push([row, column]);
    if (places.length > MAX_ENTRIES)
      throw new ZerosetError(
        "limit",
        `The Jacobian has more than ${MAX_ENTRIES} entries, which is too many to write out.`,
      );
  });
  const entries = differentiate(
    graph,
    places.map(([row, column]) => [rows[row], unknowns[column]]),
  );
  return { graph: entries.at(0)?.graph ?? graph, places, slopes: entries.map(({ root }) => root) };
}
