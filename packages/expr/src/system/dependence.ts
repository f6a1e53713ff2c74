import { isGuard } from "../evaluate/fold.js";
import { NONE, type NodeId } from "../graph/graph.js";
import { isCondition } from "../graph/operators.js";
import type { Declaration, Equation, SystemTree } from "../syntax/tree.js";
import type { Role } from "./roles.js";

const ON_UNKNOWNS = 1;
const ON_PARAMS = 2;

/**
 * What the value of each node depends on.
 * @internal
 */
export class Dependence {
  /** The name of every symbol in the text. */
  readonly symbols = new Set<string>();
  private readonly flags: Uint8Array;
  /** Ranges and subscripts, and the conditions that guard elements: together they fix the system's shape. */
  private readonly shaping: NodeId[] = [];
  private readonly guards: NodeId[] = [];
  private shapingNames: Set<string> | undefined;

  constructor(
    private readonly tree: SystemTree,
    equations: readonly Equation[],
    roleOf: (name: string) => Role,
  ) {
    const { graph } = tree;
    const flags = (this.flags = new Uint8Array(graph.size));
    const of = (node: NodeId): number => (node === NONE ? 0 : flags[node]);
    for (let node = 0; node < graph.size; node++) {
      const op = graph.op(node);
      const [a, b] = [graph.operand(node, 0), graph.operand(node, 1)];
      flags[node] = of(a) | of(b) | of(graph.operand(node, 2));
      if (op === "symbol") {
        const role = roleOf(graph.name(node));
        flags[node] = role === "unknown" ? ON_UNKNOWNS : role === "param" ? ON_PARAMS : 0;
        this.symbols.add(graph.name(node));
      } else if (op === "element") {
        if (this.declarationOf(node).kind === "var") flags[node] |= ON_UNKNOWNS;
      } else if (op === "subscript") this.requireStatic(a);
      else if (op === "sum" || op === "prod") this.requireStatic(a, b);
      else if (isGuard(graph, node)) this.guards.push(op === "if" ? a : node);
    }
    for (const { ranges } of [...equations, ...tree.declarations.values()]) {
      for (const { from, to } of ranges) this.requireStatic(from, to);
    }
  }

  /** Whether the node's value is known without the unknowns. */
  isStatic(node: NodeId): boolean {
    return (this.flags[node] & ON_UNKNOWNS) === 0;
  }

  usesParams(node: NodeId): boolean {
    return node !== NONE && (this.flags[node] & ON_PARAMS) !== 0;
  }

  /** Whether a new value of this parameter may change the unknowns, the equations or what they read. */
  shapes(param: string): boolean {
    if (!this.shapingNames) {
      const { graph } = this.tree;
      const settled = graph
        .postorder(this.guards)
        .filter((node) => isCondition(graph.op(node)) && this.isStatic(node));
      this.shapingNames = new Set(
        this.namesIn([...this.shaping, ...settled]).map((node) => graph.name(node)),
      );
    }
    return this.shapingNames.has(param);
  }

  /** The symbols under some nodes. */
  namesIn(roots: readonly NodeId[]): NodeId[] {
    const { graph } = this.tree;
    return graph.postorder(roots).filter((node) => graph.op(node) === "symbol");
  }

  declarationOf(element: NodeId): Declaration {
    const { graph, declarations, source } = this.tree;
    const name = graph.name(element);
    const declaration = declarations.get(name);
    if (declaration) return declaration;
    const message = `"${name}" is indexed, so it needs a declaration such as \`var ${name}[1..n]\`.`;
    throw source.error("declaration", message, graph.positionOf(element));
  }

  private requireStatic(...nodes: NodeId[]): void {
    const { graph, source } = this.tree;
    for (const node of nodes) {
      this.shaping.push(node);
      if (this.isStatic(node)) continue;
      const isName = (part: NodeId): boolean => graph.op(part) === "symbol" || graph.op(part) === "element";
      const unknown = graph.postorder([node]).find((part) => isName(part) && !this.isStatic(part)) ?? node;
      const name = graph.name(unknown);
      const message = `An index or range cannot depend on the unknown "${name}". Give it a value with \`param\`.`;
      throw source.error("index", message, graph.positionOf(unknown));
    }
  }
}
