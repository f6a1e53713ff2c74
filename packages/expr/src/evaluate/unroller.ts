import { checkpoint } from "../checkpoint.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { isCondition } from "../graph/operators.js";
import { LIMITS } from "../limits.js";
import { constantNamed } from "../syntax/constants.js";
import type { Range } from "../syntax/tree.js";
import type { Evaluator } from "./evaluator.js";
import { GraphFold } from "./fold.js";
import { decide, isGuard } from "./guards.js";
import { ListValue, TextValue } from "./param-values.js";
import type { Parameter } from "./parameters.js";
import { TermCounter } from "./term-count.js";

/** The time to write a node out, in rough nanoseconds. */
const WORK_PER_NODE = 200;

/** What the names of a parsed graph become in the flat one. */
export interface Naming {
  /** Whether the node's value is known without the unknowns. */
  isStatic(node: NodeId): boolean;
  symbol(node: NodeId): NodeId;
  element(node: NodeId, subscripts: readonly number[]): NodeId;
  /** Told of each condition that is settled in doubles, as a flat node. */
  assume?(condition: NodeId, truth: boolean): void;
}

/** Writes sums, products and elements out, into a flat graph. Each result is a node of that graph. */
export class Unroller extends GraphFold {
  private steps = 0;
  private readonly counter: TermCounter;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly flat: Graph,
    private readonly naming: Naming,
  ) {
    super(evaluator.graph);
    this.counter = new TermCounter(evaluator, (condition) => naming.isStatic(condition));
  }

  /** The value of a parameter, or of one element of a list, as exactly as the text or the caller states it. */
  exact({ declaration, given, definition, value, list }: Parameter, offset = 0): NodeId {
    const { flat, evaluator } = this;
    const text = given instanceof ListValue ? given.texts.get(offset) : given;
    if (text instanceof TextValue) {
      const symbol = (node: NodeId): NodeId =>
        flat.leaf(constantNamed(text.evaluator.graph.name(node)) ?? "e");
      return new Unroller(text.evaluator, flat, { isStatic: () => true, symbol, element: symbol }).result(
        text.root,
      );
    }
    const stated =
      list && declaration && given === undefined ? list.family.valueAt(evaluator, offset) : definition;
    return stated === NONE ? flat.number(list ? list.data[offset] : value) : this.result(stated);
  }

  /** Calls `visit` with the index of a range at each value that passes its filter. */
  loop(range: Range, visit: () => void): void {
    const { where } = range;
    const note =
      where !== undefined && this.naming.assume
        ? (truth: boolean) => {
            this.assume(where, truth);
          }
        : undefined;
    this.evaluator.loop(range, visit, note);
  }

  private assume(condition: NodeId, truth: boolean): void {
    this.naming.assume?.(this.result(condition), truth);
  }

  protected eagerOperands(node: NodeId): number {
    const op = this.graph.op(node);
    if (op === "alias") return 2;
    return op === "element" || op === "sum" || op === "prod" || isGuard(this.graph, node) ? 0 : 7;
  }

  protected compute(node: NodeId): NodeId {
    const { graph, flat, evaluator, naming } = this;
    if (++this.steps > LIMITS.writtenOut + graph.size) throw this.tooLarge(node);
    checkpoint(WORK_PER_NODE);
    const op = graph.op(node);
    if (op === "symbol") return naming.symbol(node);
    if (op === "index") return flat.number(evaluator.result(node));
    if (op === "element") return naming.element(node, evaluator.subscripts(node));
    if (op === "sum" || op === "prod") return this.reduce(node);
    if (op === "alias") {
      evaluator.result(graph.operand(node, 0));
      return this.results[graph.operand(node, 1)];
    }
    if (isGuard(graph, node)) return this.guard(node);
    return flat.rebuild(graph, node, (operand) => this.results[operand]);
  }

  private guard(node: NodeId): NodeId {
    const { graph, flat, evaluator } = this;
    const condition = isCondition(graph.op(node)) ? node : graph.operand(node, 0);
    const truth = decide(graph, condition, (part) => {
      const value = this.naming.isStatic(part) ? evaluator.result(part) : NaN;
      if (Number.isNaN(value)) return undefined;
      // A chain of `and` and `or` is itself a guard: its parts are noted as it is written out.
      if (this.naming.assume && isGuard(graph, part)) return undefined;
      this.assume(part, value === 1);
      return value === 1;
    });
    if (truth === undefined) return flat.rebuild(graph, node, (operand) => this.result(operand));
    if (condition === node) return flat.add(truth ? "eq" : "ne", flat.number(0), flat.number(0));
    return this.result(graph.operand(node, truth ? 1 : 2));
  }

  private reduce(node: NodeId): NodeId {
    const { graph, flat, evaluator } = this;
    const isSum = graph.op(node) === "sum";
    if (this.counter.count(node, LIMITS.writtenOut) > LIMITS.writtenOut) throw this.tooLarge(node);
    let total = NONE;
    const { range, term } = evaluator.partsOf(node);
    this.loop(range, () => {
      const next = this.result(term);
      total = total === NONE ? next : flat.add(isSum ? "add" : "mul", total, next);
      this.steps++;
    });
    return total === NONE ? flat.number(isSum ? 0 : 1) : total;
  }

  private tooLarge(node: NodeId): Error {
    const message = `This needs the loops written out, which takes more than ${LIMITS.writtenOut} operations.`;
    return this.evaluator.error("limit", message, node);
  }
}
