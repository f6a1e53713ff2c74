import { requireRecord, describeValue } from "../arguments.js";
import { ZerosetError } from "../error.js";
import { constantNamed } from "../evaluate/constants.js";
import { NONE, ROW_INDEX, type NodeId } from "../graph/graph.js";
import { suggest } from "../suggest.js";
import type { Equation, SystemTree } from "../syntax/tree.js";
import type { Params } from "../types.js";

/**
 * What the caller says about the names of a system.
 * @internal
 */
export interface BindOptions {
  /** All the unknowns, in order. */
  readonly variables?: readonly string[];
  readonly params?: Params;
  /** Names that the caller gave a start or bounds for: `e` or `pi` among them is an unknown. */
  readonly given?: readonly string[];
  /** Parameters to treat as unknowns, placed after all the others. */
  readonly free?: readonly string[];
  /** Data, all of one length. Each equation is repeated for every row. */
  readonly columns?: Readonly<Record<string, Float64Array>>;
}

/** @internal */
export type Role = "unknown" | "param" | "constant" | "column";

/** The user's names always win: a name is a constant only if nothing else claims it. */
export function roleOf(name: string, tree: SystemTree, options: BindOptions): Role {
  const { params, variables, given, free, columns } = options;
  const declared = tree.declarations.get(name)?.kind;
  if (declared === "var" || free?.includes(name)) return "unknown";
  if (declared === "param" || (params && Object.hasOwn(params, name))) return "param";
  if (columns && Object.hasOwn(columns, name)) return "column";
  return constantNamed(name) && !variables?.includes(name) && !given?.includes(name) ? "constant" : "unknown";
}

/** Tells the parser which names the caller has claimed. */
export function suppliedBy({
  params,
  variables,
  given,
  free,
  columns,
}: BindOptions): (name: string) => boolean {
  let names: Set<string> | undefined;
  const lists = (): (readonly string[])[] => [
    Object.keys({ ...params, ...columns }),
    variables ?? [],
    given ?? [],
    free ?? [],
  ];
  return (name) => (names ??= new Set(lists().flat())).has(name);
}

export function checkOptionTypes({ params, variables }: BindOptions): void {
  if (params !== undefined) requireRecord(params, "params");
  const list: unknown = variables;
  if (list !== undefined && !(Array.isArray(list) && list.every((name) => typeof name === "string"))) {
    throw new ZerosetError("argument", "variables must be a list of names.");
  }
}

export function checkParamValue(name: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new ZerosetError(
    "argument",
    `The parameter "${name}" must be a finite number, not ${describeValue(value)}.`,
  );
}

/** Refuses a parameter that the text has no place for: it is most likely misspelt. */
export function checkParamNames(tree: SystemTree, used: ReadonlySet<string>, options: BindOptions): void {
  for (const name of [...Object.keys(options.params ?? {}), ...(options.free ?? [])]) {
    const kind = tree.declarations.get(name)?.kind;
    if (kind === "let" || (kind === "var" && !options.free?.includes(name))) {
      throw new ZerosetError(
        "declaration",
        `"${name}" is declared with \`${kind}\`, so it cannot be set. Use \`param\`.`,
      );
    }
    if (kind === undefined && !used.has(name)) {
      const advice = suggest(name, [...tree.declarations.keys(), ...used]);
      throw new ZerosetError("unknown-name", `The system has no parameter "${name}".${advice}`);
    }
  }
}

/** The equations, reading data columns by row, and with parameters that follow a freed one written out. */
export function boundEquations(tree: SystemTree, options: BindOptions): readonly Equation[] {
  const { graph } = tree;
  const { columns, free, params = {} } = options;
  if (!columns && !free) return tree.equations;
  const replaced = new Map<NodeId, NodeId>();
  const columnNames = Object.keys(columns ?? {}).filter((name) => roleOf(name, tree, options) === "column");
  for (const name of columnNames) {
    replaced.set(graph.symbol(name), graph.named("column", name, graph.leaf("index", ROW_INDEX)));
  }
  const moving = new Set(free?.map((name) => graph.symbol(name)));
  for (const { kind, name, value } of tree.declarations.values()) {
    if (kind !== "param" || value === NONE || Object.hasOwn(params, name) || free?.includes(name)) continue;
    const definition = graph.substitute(value, replaced);
    if (graph.postorder([definition]).some((node) => moving.has(node)))
      replaced.set(graph.symbol(name), definition);
  }
  const rowCount = Object.values(columns ?? {}).at(0)?.length;
  const rows =
    rowCount === undefined
      ? []
      : [{ index: ROW_INDEX, from: graph.number(0), to: graph.number(rowCount - 1) }];
  const rewrite = (node: NodeId): NodeId => (node === NONE ? NONE : graph.substitute(node, replaced));
  return tree.equations.map(({ ranges, left, right, residual, position }) => ({
    ranges: [...rows, ...ranges],
    left: rewrite(left),
    right: rewrite(right),
    residual: rewrite(residual),
    position,
  }));
}
