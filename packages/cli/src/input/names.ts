import { NONE, toTree } from "@zeroset/expr";

/** The names in a system's text, known before its parameters have values. */
export interface Names {
  readonly params: readonly string[];
  /** The parameters that have no default. */
  readonly unset: readonly string[];
  /** Declared unknowns, of which an indexed one counts once. */
  readonly declared: readonly string[];
  /** Used but not declared. `pi` and `e` are among them. */
  readonly free: readonly string[];
}

export function namesInText(texts: readonly string[], supplied: readonly string[]): Names {
  const { graph, declarations } = toTree(texts, (name) => supplied.includes(name));
  const all = [...declarations.values()];
  const params = all.filter(({ kind }) => kind === "param");
  const free: string[] = [];
  for (let node = 0; node < graph.size; node++) {
    if (graph.op(node) === "symbol" && !declarations.has(graph.name(node))) free.push(graph.name(node));
  }
  return {
    params: params.map(({ name }) => name),
    unset: params.filter(({ value }) => value === NONE).map(({ name }) => name),
    declared: all.filter(({ kind }) => kind === "var").map(({ name }) => name),
    free,
  };
}
