import { numericFunction } from "@zeroset/autodiff";
import { flattenSystem, type BoundSystem, type Graph, type NodeId, type Op } from "@zeroset/expr";
import type { Regression } from "./regression.js";

/** The value of a subexpression, for some parameters and a row of the data. */
export type Part = (x: Float64Array, row: number) => number;

const ALGEBRAIC: readonly Op[] = ["neg", "abs", "pow", "mul", "div", "add", "sub"];

/** The first equation of a model for any one row, written out, with the columns and the parameters as symbols. */
export class RowFormula {
  readonly graph: Graph;
  /** Operands come first. */
  readonly nodes: readonly NodeId[];
  /** The movable parameters that do not enter linearly, the others, and the columns, by their symbols. */
  private readonly nonlinear = new Map<NodeId, number>();
  private readonly positions = new Map<NodeId, number>();
  private readonly columns = new Map<NodeId, Float64Array>();
  private readonly parents = new Map<NodeId, NodeId>();
  private readonly fromData = new Set<NodeId>();

  constructor(row: BoundSystem, model: Regression) {
    const { graph, unknowns, equations } = flattenSystem(row, "substituted");
    this.graph = graph;
    this.nodes = graph.postorder([equations[0].residual]);
    row.unknowns.names.forEach((name, k) => {
      const j = model.unknowns.names.indexOf(name);
      if (j < 0) this.columns.set(unknowns[k], model.columns[name]);
      else this.positions.set(unknowns[k], j);
      if (model.movable.includes(j) && !model.linear().includes(j)) this.nonlinear.set(unknowns[k], j);
    });
    for (const node of this.nodes) {
      const operands = graph.arguments(node);
      for (const operand of operands) if (!this.parents.has(operand)) this.parents.set(operand, node);
      if (this.columns.has(node) || operands.some((operand) => this.fromData.has(operand)))
        this.fromData.add(node);
    }
  }

  /** The first node that uses this one. */
  parentOf(node: NodeId): NodeId | undefined {
    return this.parents.get(node);
  }

  /** A node, its parent and so on, up to the first call of a function. */
  algebraAbove(node: NodeId): NodeId[] {
    const chain = [node];
    for (
      let next = this.parentOf(node);
      next !== undefined && ALGEBRAIC.includes(this.graph.op(next));
      next = this.parentOf(next)
    )
      chain.push(next);
    return chain;
  }

  readsData(node: NodeId): boolean {
    return this.fromData.has(node);
  }

  /** The positions of the nonlinear parameters under a node. */
  parametersIn(node: NodeId): number[] {
    return this.graph.postorder([node]).flatMap((each) => this.nonlinear.get(each) ?? []);
  }

  /** Whether the model has a pole or an edge where this node is zero. */
  isSingularIn(node: NodeId): boolean {
    const { graph } = this;
    const parent = this.parentOf(node) ?? node;
    const op = graph.op(parent);
    if (op === "pow") return graph.literal(graph.operand(parent, 1)) !== 2;
    return op === "log" || op === "sqrt" || (op === "div" && graph.operand(parent, 1) === node);
  }

  part(node: NodeId): Part {
    const { graph, columns, positions } = this;
    const leaves = graph.postorder([node]).filter((each) => columns.has(each) || positions.has(each));
    const sources = leaves.map((leaf) => columns.get(leaf) ?? positions.get(leaf) ?? -1);
    const evaluate = numericFunction(graph, leaves, [node]);
    const values = leaves.map(() => NaN);
    return (x, row) => {
      for (let k = 0; k < sources.length; k++) {
        const source = sources[k];
        values[k] = typeof source === "number" ? x[source] : source[row];
      }
      return evaluate(values)[0];
    };
  }
}
