import { NONE, ROW_INDEX, type NodeId } from "../graph/graph.js";
import type { Declaration, Equation, SystemTree } from "../syntax/tree.js";
import type { BindOptions, Role } from "./roles.js";

/** The equations and `let`s of a text, as the caller's options make them. */
export interface Formulas {
  readonly equations: readonly Equation[];
  readonly lets: readonly Declaration[];
}

/**
 * Drops the equations of knowns that are held or freed, reads data columns by row, and writes out the parameters
 * that follow a freed one.
 */
export function boundFormulas(
  tree: SystemTree,
  options: BindOptions,
  roleOf: (name: string) => Role,
): Formulas {
  const { graph, knowns, declarations } = tree;
  const { columns, free = [] } = options;
  const isDropped = ({ known }: Equation): boolean =>
    known !== undefined && (roleOf(known) === "param" || free.includes(known));
  const equations =
    knowns.size > 0 ? tree.equations.filter((equation) => !isDropped(equation)) : tree.equations;
  const lets = declarations.size > 0 ? [...declarations.values()].filter(({ kind }) => kind === "let") : [];
  if (!columns && free.length === 0) return { equations, lets };

  const rewriter = new Rewriter(tree, options, roleOf);
  const rewrite = (node: NodeId): NodeId => rewriter.rewrite(node);
  const rowCount = Object.values(columns ?? {}).at(0)?.length;
  const rows =
    rowCount === undefined
      ? []
      : [{ index: ROW_INDEX, from: graph.number(0), to: graph.number(rowCount - 1) }];
  return {
    equations: equations.map(({ ranges, left, right, residual, ...rest }) => ({
      ...rest,
      ranges: [
        ...rows,
        ...ranges.map(({ index, from, to, where }) => ({
          index,
          from: rewrite(from),
          to: rewrite(to),
          where: where === undefined ? where : rewrite(where),
        })),
      ],
      left: rewrite(left),
      right: rewrite(right),
      residual: rewrite(residual),
    })),
    lets: lets.map((declaration) => ({ ...declaration, value: rewrite(declaration.value) })),
  };
}

class Rewriter {
  private readonly images = new Map<NodeId, NodeId>([[NONE, NONE]]);
  /** The nodes that depend on a freed name. */
  private readonly moving = new Set<NodeId>();
  private readonly freed: ReadonlySet<string>;
  /** The parameters whose defaults depend on a freed name. */
  private readonly followers = new Map<string, Declaration>();

  constructor(
    private readonly tree: SystemTree,
    { free, params = {} }: BindOptions,
    private readonly roleOf: (name: string) => Role,
  ) {
    this.freed = new Set(free);
    for (const declaration of tree.declarations.values()) {
      const { kind, name, value, items } = declaration;
      if (kind !== "param" || Object.hasOwn(params, name) || this.freed.has(name)) continue;
      const nodes = items?.nodes ?? [value];
      for (const node of nodes) this.rewrite(node);
      if (nodes.some((node) => this.moving.has(node))) this.followers.set(name, declaration);
    }
  }

  rewrite(root: NodeId): NodeId {
    const { images } = this;
    if (images.has(root)) return this.image(root);
    for (const node of this.tree.graph.postorder([root], (node) => (images.has(node) ? 0 : 7))) {
      if (!images.has(node)) images.set(node, this.replace(node));
    }
    return this.image(root);
  }

  private image(node: NodeId): NodeId {
    return this.images.get(node) ?? node;
  }

  private replace(node: NodeId): NodeId {
    const { graph, source } = this.tree;
    const op = graph.op(node);
    const name = op === "symbol" || op === "element" ? graph.name(node) : "";
    const moves = (other: string): boolean => this.freed.has(other) || this.followers.has(other);
    if (moves(name) || [0, 1, 2].some((k) => this.moving.has(graph.operand(node, k)))) this.moving.add(node);
    const list =
      op === "call" && graph.callee(node).lists.find((other) => typeof other === "string" && moves(other));
    if (list)
      throw source.error("argument", `The table "${String(list)}" cannot be freed.`, graph.positionOf(node));
    graph.position = graph.positionOf(node);
    if (op === "symbol" && this.roleOf(name) === "column")
      return graph.named("column", name, graph.leaf("index", ROW_INDEX));
    const copy = graph.rebuild(graph, node, (operand) => this.image(operand));
    const follower = this.followers.get(name);
    if (!follower) return copy;
    return op === "symbol" ? this.image(follower.value) : this.elementOf(follower, copy);
  }

  /** An element of a list that follows a freed name: its formula, or a choice among the entries that move. */
  private elementOf({ ranges, value, items }: Declaration, element: NodeId): NodeId {
    const { graph } = this.tree;
    const subscripts: NodeId[] = [];
    for (let list = graph.operand(element, 0); list !== NONE; list = graph.operand(list, 1))
      subscripts.push(graph.operand(list, 0));
    if (!items) {
      const indices = new Map(ranges.map(({ index }, k) => [graph.leaf("index", index), subscripts[k]]));
      return graph.add("alias", element, graph.substitute(this.image(value), indices));
    }
    const offset = subscripts
      .map((subscript, k) => graph.add("sub", subscript, ranges[k].from))
      .reduce((sum, along, k) =>
        graph.add("add", graph.add("mul", sum, graph.number(items.shape[k])), along),
      );
    return items.nodes.reduce(
      (rest, item, k) =>
        this.moving.has(item)
          ? graph.add("if", graph.add("eq", offset, graph.number(k)), this.image(item), rest)
          : rest,
      element,
    );
  }
}
