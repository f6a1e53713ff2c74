import { WORK_PER_NAME, checkpoint } from "../checkpoint.js";
import { isGuard } from "../evaluate/guards.js";
import { NONE, type NodeId } from "../graph/graph.js";
import { isCondition } from "../graph/operators.js";
import { WHERE } from "../print/format.js";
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
  /** Ranges, subscripts and filters, which must be known without the unknowns. */
  readonly indexing: NodeId[] = [];
  /** The calls of tables and of the caller's code. */
  readonly calls: NodeId[] = [];
  /** The symbols of the unknowns that the equations read, as the text first has them. */
  readonly unknownSymbols: NodeId[] = [];
  /** What the equations do to the unknowns besides adding and multiplying, operands first. */
  readonly functions: NodeId[] = [];
  private readonly flags: Uint8Array;
  private readonly guards: NodeId[] = [];
  private shapingNames: ReadonlySet<string> | undefined;

  constructor(
    private readonly tree: SystemTree,
    equations: readonly Equation[],
    roleOf: (name: string) => Role,
  ) {
    const { graph } = tree;
    this.flags = new Uint8Array(graph.size);
    this.classifyAll(graph.reachedFrom(equations.map(({ residual }) => residual)), roleOf);
    for (const { ranges } of tree.declarations.size > 0
      ? [...equations, ...tree.declarations.values()]
      : equations) {
      for (const { from, to, where } of ranges) this.indexing.push(from, to, where ?? to);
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
      this.shapingNames = this.namesUnder([...this.indexing, ...settled]);
    }
    return this.shapingNames.has(param);
  }

  /** The symbols under some nodes. */
  namesIn(roots: readonly NodeId[]): NodeId[] {
    const { graph } = this.tree;
    return graph.postorder(roots).filter((node) => graph.op(node) === "symbol");
  }

  /** The names of the numbers and lists that some nodes read. */
  namesUnder(roots: readonly NodeId[]): Set<string> {
    return new Set(this.tree.graph.postorder(roots).flatMap((node) => this.namesAt(node)));
  }

  /** 1 for each node that reads one of these names. */
  readersOf(names: ReadonlySet<string>): Uint8Array {
    const { graph } = this.tree;
    const readers = new Uint8Array(this.flags.length);
    for (let node = 0; node < readers.length; node++) {
      if (!this.usesParams(node)) continue;
      const isThroughOperand = [0, 1, 2].some(
        (k) => graph.operand(node, k) !== NONE && readers[graph.operand(node, k)],
      );
      readers[node] = Number(isThroughOperand || this.namesAt(node).some((name) => names.has(name)));
    }
    return readers;
  }

  declarationOf(element: NodeId): Declaration {
    const { graph, declarations, source } = this.tree;
    const name = graph.name(element);
    const declaration = declarations.get(name);
    if (declaration) return declaration;
    const advice = `a declaration such as \`var ${name}[1..n]\`, or for data \`param ${name}[1..n]\``;
    throw source.error(
      "declaration",
      `"${name}" is indexed, so it needs ${advice}.`,
      graph.positionOf(element),
    );
  }

  /** Refuses a range, a subscript or a filter that reads an unknown. */
  requireStaticIndexing(): void {
    const { graph, source } = this.tree;
    const node = this.indexing.find((root) => !this.isStatic(root));
    if (node === undefined) return;
    const isName = (part: NodeId): boolean => graph.op(part) === "symbol" || graph.op(part) === "element";
    const unknown = graph.postorder([node]).find((part) => isName(part) && !this.isStatic(part)) ?? node;
    const name = graph.name(unknown);
    const advice = graph.indexNames.includes(name, 1)
      ? "A `for` covers one statement: join its equations with commas."
      : "Give it a value with `param`.";
    const message = isCondition(graph.op(node))
      ? `\`where\` filters on indices and data, not on the unknown "${name}". Use if(...).`
      : `An index or range cannot depend on the unknown "${name}". ${advice}`;
    throw source.error("index", message, graph.positionOf(unknown));
  }

  /** The names that one node reads itself. */
  namesAt(node: NodeId): string[] {
    const { graph } = this.tree;
    const op = graph.op(node);
    if (op === "call") return graph.callee(node).lists.filter((list) => typeof list === "string");
    return op === "symbol" || op === "element" ? [graph.name(node)] : [];
  }

  private classifyAll(isRead: Uint8Array, roleOf: (name: string) => Role): void {
    const { flags } = this;
    const { graph } = this.tree;
    for (let node = 0; node < flags.length; node++) {
      const op = graph.op(node);
      if (op === "number") continue;
      for (let which = 0; which < 3 && graph.operand(node, which) !== NONE; which++)
        flags[node] |= flags[graph.operand(node, which)];
      if (op === "mul" || op === "add" || op === "sub" || op === "neg") continue;
      checkpoint(WORK_PER_NAME);
      this.classify(node, roleOf);
      if (isRead[node] === 0 || this.isStatic(node)) continue;
      if (op === "symbol") this.unknownSymbols.push(node);
      else if (graph.operator(node)) this.functions.push(node);
    }
  }

  /** Adds what a node depends on by itself. */
  private classify(node: NodeId, roleOf: (name: string) => Role): void {
    const { flags } = this;
    const { graph } = this.tree;
    const op = graph.op(node);
    const a = graph.operand(node, 0);
    if (op === "symbol") this.symbols.add(graph.name(node));
    if (op === "symbol" || (op === "element" && this.declarationOf(node).kind !== "let")) {
      const role = roleOf(graph.name(node));
      flags[node] |= role === "unknown" ? ON_UNKNOWNS : role === "param" ? ON_PARAMS : 0;
    } else if (op === "call") {
      flags[node] |= ON_PARAMS;
      this.calls.push(node);
    } else if (op === "subscript" || (op === "if" && graph.payload(node) === WHERE)) this.indexing.push(a);
    else if (op === "sum" || op === "prod") this.indexing.push(a, graph.operand(node, 1));
    else if (isGuard(graph, node)) this.guards.push(op === "if" ? a : node);
  }
}
