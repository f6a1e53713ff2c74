import type { Callables } from "../special/callables.js";
import type { Callee } from "../special/callee.js";
import { CODE, DEPTH, FIELDS, NONE, NodeTable, SCOPE, type NodeId } from "./node-table.js";
import { CALL_OPERATORS, OPERATORS, type Op, type Operator } from "./operators.js";
import { IndexSets, Interned, hashOfNumber } from "./storage.js";
import { STRUCTURES } from "./structures.js";

export { NONE, type NodeId };

/** The loop index that runs over the rows of a data table. */
export const ROW_INDEX = 0;

const ALL_OPERATORS = { ...OPERATORS, ...CALL_OPERATORS };
const OPS: readonly Op[] = [...(Object.keys(ALL_OPERATORS) as Op[]), ...STRUCTURES];
const CODES = new Map(OPS.map((op, code) => [op, code]));
const NUMBER = OPS.indexOf("number");
const SYMBOL = OPS.indexOf("symbol");
const ROWS: readonly (Operator | undefined)[] = Object.values(ALL_OPERATORS);

/** Most nodes of a long text are of the first three, which are told without a look-up. */
function codeOf(op: Op): number {
  return op === OPS[0] ? 0 : op === OPS[1] ? 1 : op === OPS[2] ? 2 : (CODES.get(op) ?? NONE);
}

/**
 * Expressions as a hash-consed graph: equal subexpressions are one node. Nodes are only ever added.
 * @internal
 */
export class Graph extends NodeTable {
  /** The name of each loop index. */
  readonly indexNames: string[] = ["row"];
  /** What the calls in a flat graph run. A graph that copies a call takes these with it. */
  callables: Callables | undefined;
  /** The node of each symbol, by the number of its name. */
  private readonly symbols: NodeId[] = [];
  private readonly names = new Interned<string>();
  /** A literal is a double, or its digits where the double's shortest decimal form would lose some. */
  private readonly literals: (number | string)[] = [];
  private readonly callees = new Interned<Callee>(({ name, lists, by, noise }) =>
    JSON.stringify([name, lists, by, noise]),
  );
  /** The free indices of the nodes. */
  private readonly scopes = new IndexSets();
  /** Whether any node has free indices or an indexed depth. */
  private isIndexed = false;

  op(node: NodeId): Op {
    return OPS[this.nodes[node * FIELDS + CODE]];
  }

  /** The node's row in the table of operators, if it is an operator. */
  operator(node: NodeId): Operator | undefined {
    const code = this.nodes[node * FIELDS + CODE];
    return code < ROWS.length ? ROWS[code] : undefined;
  }

  /** The name of a symbol, a column, or an element's family. */
  name(node: NodeId): string {
    return this.names.keys[this.payload(node)];
  }

  callee(call: NodeId): Callee {
    return this.callees.keys[this.payload(call)];
  }

  /** The operands of an operator, or the arguments of a call. A comma has none of its own. */
  arguments(node: NodeId): NodeId[] {
    const op = this.op(node);
    const arity = op === "comma" ? 0 : (this.operator(node)?.arity ?? 0);
    let first = this.operand(node, 0);
    if (arity === 0) return [];
    if (arity === 2) return [first, this.operand(node, 1)];
    if (arity === 3) return [first, this.operand(node, 1), this.operand(node, 2)];
    if (op !== "call") return [first];
    const rest: NodeId[] = [];
    for (; this.op(first) === "comma"; first = this.operand(first, 0)) rest.push(this.operand(first, 1));
    return [first, ...rest.reverse()];
  }

  /** The double nearest to a number node. */
  value(node: NodeId): number {
    return Number(this.literals[this.payload(node)]);
  }

  /** The decimal that a number node means exactly. */
  digits(node: NodeId): string {
    return String(this.literals[this.payload(node)]);
  }

  /** The value of a literal or a negated literal, if its shortest decimal form is what it means. */
  literal(node: NodeId): number | undefined {
    const negated = this.op(node) === "neg";
    const leaf = negated ? this.operand(node, 0) : node;
    const key = this.op(leaf) === "number" ? this.literals[this.payload(leaf)] : undefined;
    if (typeof key !== "number") return undefined;
    return negated ? -key : key;
  }

  /** The loop indices that the node's value depends on, ascending. */
  freeIndices(node: NodeId): readonly number[] {
    return this.scopes.sets[this.nodes[node * FIELDS + SCOPE]];
  }

  /** 0 if the node holds no element, sum or product; else how deeply these and their guards nest. */
  indexedDepth(node: NodeId): number {
    return node === NONE || !this.isIndexed ? 0 : this.nodes[node * FIELDS + DEPTH];
  }

  /** A literal. A negative one is a negated positive one, as it parses. */
  number(value: number): NodeId {
    if (value < 0) return this.add("neg", this.number(-value));
    return this.literalLeaf(value);
  }

  /** A literal with more digits than a double holds. */
  decimal(digits: string): NodeId {
    return this.literalLeaf(digits);
  }

  symbol(name: string): NodeId {
    const id = this.names.id(name);
    return (this.symbols[id] ??= this.append(SYMBOL, NONE, NONE, NONE, id));
  }

  named(op: "element" | "column", name: string, at: NodeId): NodeId {
    return this.add(op, at, NONE, NONE, this.names.id(name));
  }

  /** A call with one argument or more. */
  call(callee: Callee, args: readonly NodeId[]): NodeId {
    const joined = args.reduce((left, right) => this.add("comma", left, right));
    return this.add("call", joined, NONE, NONE, this.callees.id(callee));
  }

  leaf(op: Op, payload = 0): NodeId {
    return this.add(op, NONE, NONE, NONE, payload);
  }

  /** A leaf of another graph, in this one. */
  adopt(from: Graph, leaf: NodeId): NodeId {
    const op = from.op(leaf);
    if (op === "symbol") return this.symbol(from.name(leaf));
    const payload = from.payload(leaf);
    return op === "number" ? this.literalLeaf(from.literals[payload]) : this.leaf(op, payload);
  }

  /** The one node with this operator and these operands. Nothing is simplified. */
  add(op: Op, a: NodeId, b = NONE, c = NONE, payload = 0): NodeId {
    const { size } = this;
    const node = this.intern(codeOf(op), a, b, c, payload);
    if (
      node === size &&
      (this.isIndexed ||= op === "index" || op === "element" || op === "sum" || op === "prod")
    ) {
      this.nodes[node * FIELDS + SCOPE] = this.scopeOf(op, a, b, c, payload);
      this.nodes[node * FIELDS + DEPTH] = this.depthOf(op, a, b, c);
    }
    return node;
  }

  /** Node `node` of graph `from`, with each operand replaced by its image. */
  rebuild(
    from: Graph,
    node: NodeId,
    image: (operand: NodeId) => NodeId,
    payload = from.payload(node),
  ): NodeId {
    const a = from.operand(node, 0);
    if (a === NONE) return this.adopt(from, node);
    if (from !== this && from.op(node) === "call") {
      this.callables ??= from.callables;
      return this.add("call", image(a), NONE, NONE, this.callees.id(from.callee(node)));
    }
    const b = from.operand(node, 1);
    const c = from.operand(node, 2);
    return this.add(from.op(node), image(a), b === NONE ? b : image(b), c === NONE ? c : image(c), payload);
  }

  isReduction(node: NodeId): boolean {
    return this.op(node) === "sum" || this.op(node) === "prod";
  }

  /**
   * The root with some nodes replaced. Only nodes that pass `affected` are looked into. A sum or product whose
   * index is replaced by another runs over that one.
   */
  substitute(
    root: NodeId,
    replaced: ReadonlyMap<NodeId, NodeId>,
    affected?: (node: NodeId) => boolean,
  ): NodeId {
    const images = new Map(replaced);
    const image = (node: NodeId): NodeId => images.get(node) ?? node;
    const enters = (node: NodeId): boolean => !replaced.has(node) && (affected?.(node) ?? true);
    for (const node of this.postorder([root], (node) => (enters(node) ? 7 : 0))) {
      if (!enters(node)) continue;
      const payloadOwner = this.isReduction(node) ? image(this.leaf("index", this.payload(node))) : node;
      images.set(node, this.rebuild(this, node, image, this.payload(payloadOwner)));
    }
    return image(root);
  }

  private literalLeaf(key: number | string): NodeId {
    const { index, literals } = this;
    for (let node = index.first(hashOfNumber(Number(key))); node !== NONE; node = index.next()) {
      const other = this.op(node) === "number" ? literals[this.payload(node)] : undefined;
      if (other === key || Object.is(other, key)) return node;
    }
    index.add(this.size);
    return this.append(NUMBER, NONE, NONE, NONE, literals.push(key) - 1);
  }

  private scopeOf(op: Op, a: NodeId, b: NodeId, c: NodeId, payload: number): number {
    const { scopes } = this;
    if (op === "index") return scopes.single(payload);
    if (scopes.sets.length === 1) return 0;
    const scope = (node: NodeId): number => (node === NONE ? 0 : this.nodes[node * FIELDS + SCOPE]);
    const last = op === "sum" || op === "prod" ? scopes.without(scope(c), payload) : scope(c);
    return scopes.union(scopes.union(scope(a), scope(b)), last);
  }

  private depthOf(op: Op, a: NodeId, b: NodeId, c: NodeId): number {
    const first = this.indexedDepth(a);
    const rest = Math.max(this.indexedDepth(b), this.indexedDepth(c));
    if (op === "element") return Math.max(first, 1);
    const guards = rest > 0 && (op === "if" || op === "and" || op === "or");
    return Math.max(first, guards || op === "sum" || op === "prod" ? rest + 1 : rest);
  }
}
