import { NONE, checkpoint, decide, isCondition, isGuard } from "@zeroset/expr";
import type { BoundSystem, Graph, NodeId } from "@zeroset/expr";

/** Formulas with their conditions on indices settled, and with an input for all that differs by instance. */
export interface Template {
  readonly roots: readonly NodeId[];
  /** The parsed node behind input k: an unknown, a sum or product, or a constant. */
  readonly leaves: NodeId[];
  /** Elements of indexed `let`s, whose subscripts are still to be checked. */
  readonly aliases: NodeId[];
}

/** Whether a condition that depends on no unknown holds in the instances at hand. */
type TruthOf = (condition: NodeId) => boolean | undefined;

/** The time to copy a node, in rough nanoseconds. */
const WORK_PER_NODE = 100;

/** Copies parsed formulas into the graph of templates. */
export class TemplateCopier {
  /** The copy of each parsed node in the present template, or NONE. */
  private readonly images: NodeId[];
  private readonly stack: NodeId[] = [];

  constructor(
    readonly system: BoundSystem,
    private readonly into: Graph,
  ) {
    this.images = new Array<NodeId>(system.graph.size).fill(NONE);
  }

  copy(roots: readonly NodeId[], truthOf: TruthOf): Template {
    const { images, stack } = this;
    const template = { leaves: [], aliases: [] };
    const copied: NodeId[] = [];
    for (const root of roots) {
      for (stack.push(root); stack.length > 0;) {
        const node = stack[stack.length - 1];
        if (images[node] === NONE) {
          if ((images[node] = this.copyNode(node, template, truthOf)) === NONE) continue;
          copied.push(node);
          checkpoint(WORK_PER_NODE);
        }
        stack.pop();
      }
    }
    const copies = roots.map((root) => images[root]);
    for (let k = 0; k < copied.length; k++) images[copied[k]] = NONE;
    return { roots: copies, leaves: template.leaves, aliases: template.aliases };
  }

  /** The node's copy, or NONE after putting on the stack what it waits for. */
  private copyNode(node: NodeId, { leaves, aliases }: Omit<Template, "roots">, truthOf: TruthOf): NodeId {
    const { into, stack } = this;
    const { graph, dependence, evaluator } = this.system;
    const op = graph.op(node);
    if (op === "number") return into.number(graph.value(node));
    if (dependence.isStatic(node) && op !== "comma") {
      if (dependence.usesParams(node) || graph.freeIndices(node).length > 0)
        return into.leaf("input", leaves.push(node) - 1);
      return into.number(graph.literal(node) ?? evaluator.result(node));
    }
    if (op === "alias") {
      const body = this.need(graph.operand(node, 1));
      if (body !== NONE) aliases.push(graph.operand(node, 0));
      return body;
    }
    const operator = graph.operator(node);
    if (!operator) return into.leaf("input", leaves.push(node) - 1);
    const settled = isGuard(graph, node) ? this.settle(node, truthOf) : undefined;
    if (settled !== undefined) return settled;
    const height = stack.length;
    for (let which = operator.arity - 1; which >= 0; which--) this.need(graph.operand(node, which));
    return stack.length > height ? NONE : into.rebuild(graph, node, (operand) => this.images[operand]);
  }

  /** What stands for a guard, if its conditions on indices decide it. */
  private settle(guard: NodeId, truthOf: TruthOf): NodeId | undefined {
    const { graph, dependence } = this.system;
    const condition = isCondition(graph.op(guard)) ? guard : graph.operand(guard, 0);
    const truth = decide(graph, condition, (part) => (dependence.isStatic(part) ? truthOf(part) : undefined));
    if (truth === undefined) return undefined;
    return condition === guard
      ? this.into.number(Number(truth))
      : this.need(graph.operand(guard, truth ? 1 : 2));
  }

  /** The copy of another node, or NONE after putting it on the stack. */
  private need(node: NodeId): NodeId {
    if (this.images[node] === NONE) this.stack.push(node);
    return this.images[node];
  }
}
