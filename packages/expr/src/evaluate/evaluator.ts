import { ZerosetError, type ErrorCode } from "../error.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import { formatNode } from "../print/format.js";
import { abridge, type Source } from "../syntax/source.js";
import { countTerms } from "./term-count.js";
import { GraphFold, isGuard } from "./fold.js";

/**
 * Where names get their values. Each method throws if there is none.
 * @internal
 */
export interface Scope {
  symbol(node: NodeId): number;
  /** The list of subscripts is only lent. */
  element(node: NodeId, subscripts: readonly number[], evaluator: Evaluator): number;
  column?(node: NodeId, row: number): number;
}

const LARGEST_INDEX = 2 ** 30;

/**
 * Plain evaluation of any node of a parsed graph.
 * @internal
 */
export class Evaluator extends GraphFold {
  /** The present value of each loop index. */
  readonly indices: number[];
  private readonly subscriptValues: number[][] = [];
  private terms = 0;

  constructor(
    graph: Graph,
    private readonly scope: Scope,
    private readonly source: Source | undefined,
  ) {
    super(graph);
    this.indices = graph.indexNames.map(() => 0);
  }

  override forget(): void {
    super.forget();
    this.terms = 0;
  }

  /** The value of a node that must be a whole number, such as the end of a range. */
  integer(node: NodeId): number {
    return this.whole(this.result(node), node);
  }

  /** The values of an element's subscripts, in a list that the next call may reuse. */
  subscripts(element: NodeId): readonly number[] {
    this.result(this.graph.operand(element, 0));
    return this.readSubscripts(element);
  }

  /** Calls `visit` with the index of a sum or product at each of its values, until that returns true. */
  loop(reduction: NodeId, visit: () => boolean): void {
    const { graph, indices } = this;
    const index = graph.payload(reduction);
    const from = this.integer(graph.operand(reduction, 0));
    const to = this.integer(graph.operand(reduction, 1));
    const isOutermost = graph.freeIndices(reduction).length === 0;
    const foreseen = isOutermost ? countTerms(this, reduction, LIMITS.terms) : 0;
    this.terms += Math.max(to - from + 1, 0);
    if (Math.max(this.terms, foreseen) > LIMITS.terms) {
      throw this.error("limit", `The sums and products have more than ${LIMITS.terms} terms.`, reduction);
    }
    for (indices[index] = from; indices[index] <= to; indices[index]++) if (visit()) return;
  }

  /** An error at the node's place in the text. */
  error(code: ErrorCode, message: string, node: NodeId): ZerosetError {
    return this.source?.error(code, message, this.graph.positionOf(node)) ?? new ZerosetError(code, message);
  }

  /** The present values of the indices that a node depends on, as " when i = 1, j = 2". */
  when(node: NodeId): string {
    const { graph } = this;
    const values = graph
      .freeIndices(node)
      .map((index) => `${graph.indexNames[index]} = ${this.indices[index]}`);
    return values.length === 0 ? "" : ` when ${values.join(", ")}`;
  }

  protected eagerOperands(node: NodeId): number {
    const op = this.graph.op(node);
    if (op === "sum" || op === "prod") return 0;
    return isGuard(this.graph, node) ? 1 : 7;
  }

  protected compute(node: NodeId): number {
    const { graph, results } = this;
    const operator = graph.operator(node);
    if (operator === undefined) return this.structure(node);
    const a = results[graph.operand(node, 0)];
    if (operator.arity === 1) return operator.apply(a, 0, 0);
    const [b, c] = [graph.operand(node, 1), graph.operand(node, 2)];
    const op = graph.op(node);
    if (op === "add") return a + results[b];
    if (op === "sub") return a - results[b];
    if (op === "mul") return a * results[b];
    if (op === "div") return a / results[b];
    if (!isGuard(graph, node)) return operator.apply(a, results[b], c === NONE ? 0 : results[c]);
    if (op === "if") return Number.isNaN(a) ? NaN : this.result(a === 1 ? b : c);
    return a === (op === "or" ? 1 : 0) ? a : operator.apply(a, this.result(b), 0);
  }

  private structure(node: NodeId): number {
    const { graph, results, scope } = this;
    switch (graph.op(node)) {
      case "index":
        return this.indices[graph.payload(node)];
      case "subscript":
        return this.whole(results[graph.operand(node, 0)], graph.operand(node, 0));
      case "element":
        return scope.element(node, this.readSubscripts(node), this);
      case "alias":
        return results[graph.operand(node, 1)];
      case "column":
        return scope.column?.(node, results[graph.operand(node, 0)]) ?? NaN;
      case "number":
        return graph.value(node);
      case "pi":
        return Math.PI;
      case "e":
        return Math.E;
      case "sum":
      case "prod":
        return this.reduce(node);
      default:
        return scope.symbol(node);
    }
  }

  private reduce(node: NodeId): number {
    const body = this.graph.operand(node, 2);
    const isSum = this.graph.op(node) === "sum";
    let total = isSum ? 0 : 1;
    this.loop(node, () => {
      total = isSum ? total + this.result(body) : total * this.result(body);
      return false;
    });
    return total;
  }

  private readSubscripts(element: NodeId): readonly number[] {
    const { graph } = this;
    let rank = 0;
    for (let list = graph.operand(element, 0); list !== NONE; list = graph.operand(list, 1)) rank++;
    const values = (this.subscriptValues[rank] ??= new Array<number>(rank).fill(0));
    for (let k = 0, list = graph.operand(element, 0); k < rank; k++, list = graph.operand(list, 1)) {
      values[k] = this.results[list];
    }
    return values;
  }

  /** Rounding may leave a whole number an ulp off, as in 49*(1/49). */
  private whole(value: number, node: NodeId): number {
    if ((value | 0) === value && Math.abs(value) <= LARGEST_INDEX) return value | 0;
    const nearest = Math.round(value);
    const tooLarge = Math.abs(value) > LARGEST_INDEX;
    if (!tooLarge && Math.abs(value - nearest) <= 1e-12 * Math.max(Math.abs(nearest), 1)) return nearest | 0;
    const text = abridge(formatNode(this.graph, node));
    const found = `${Number(text) === value ? "this one" : text} is ${value}${this.when(node)}`;
    if (tooLarge)
      throw this.error("limit", `An index may be at most ${LARGEST_INDEX} in size, but ${found}.`, node);
    throw this.error("index", `An index must be a whole number, but ${found}.`, node);
  }
}
