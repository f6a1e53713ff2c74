import { checkpoint } from "../checkpoint.js";
import { ZerosetError, type ErrorCode } from "../error.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import { WHERE, formatNode } from "../print/format.js";
import type { Callables } from "../special/callables.js";
import { abridge, type Source } from "../syntax/source.js";
import type { Range } from "../syntax/tree.js";
import { GraphFold } from "./fold.js";
import { isGuard } from "./guards.js";
import { joinFor, type Join } from "./join.js";
import { TermCounter } from "./term-count.js";

/**
 * Where names get their values. Each method throws if there is none.
 * @internal
 */
export interface Scope {
  symbol(node: NodeId): number;
  /** The list of subscripts is only lent. */
  element(node: NodeId, subscripts: readonly number[], evaluator: Evaluator): number;
  column?(node: NodeId, row: number): number;
  readonly callables?: Callables;
  /** A faster way to the values of a node as its one index runs through these. */
  along?(node: NodeId, index: number, values: Int32Array): Float64Array;
}

/** A sum or a product, taken apart. */
interface Reduction {
  readonly range: Range;
  readonly term: NodeId;
}

/** The time to evaluate a term, in rough nanoseconds. */
const WORK_PER_TERM = 100;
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
  private reductions: Map<NodeId, Reduction> | undefined;
  private joins: Map<Range, Join | undefined> | undefined;
  private counter: TermCounter | undefined;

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
    this.joins = undefined;
  }

  override renew(stale: readonly NodeId[], order: readonly NodeId[]): void {
    this.terms = 0;
    super.renew(stale, order);
  }

  private get termCounter(): TermCounter {
    return (this.counter ??= new TermCounter(this));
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

  partsOf(reduction: NodeId): Reduction {
    const { graph } = this;
    let parts = (this.reductions ??= new Map<NodeId, Reduction>()).get(reduction);
    if (!parts) {
      const [from, to, body] = [0, 1, 2].map((which) => graph.operand(reduction, which));
      const isFiltered = graph.op(body) === "if" && graph.payload(body) === WHERE;
      const range = {
        index: graph.payload(reduction),
        from,
        to,
        where: isFiltered ? graph.operand(body, 0) : undefined,
      };
      this.reductions.set(reduction, (parts = { range, term: isFiltered ? graph.operand(body, 1) : body }));
    }
    return parts;
  }

  /** The few values of a range's index that may pass its filter, if they can be looked up. */
  candidates(range: Range): readonly number[] | undefined {
    if (range.where === undefined) return undefined;
    const joins = (this.joins ??= new Map<Range, Join | undefined>());
    if (!joins.has(range)) joins.set(range, joinFor(this, range, range.where));
    return joins.get(range)?.();
  }

  /** The values of a node as its one index counts up from `first`. */
  valuesAlong(node: NodeId, index: number, first: number, count: number): Float64Array {
    const values = new Int32Array(count);
    for (let k = 0; k < count; k++) values[k] = first + k;
    const valueAt = (value: number): number => {
      this.indices[index] = value;
      return this.result(node);
    };
    return this.scope.along?.(node, index, values) ?? Float64Array.from(values, valueAt);
  }

  /** Whether a filter holds. */
  passes(filter: NodeId): boolean {
    const value = this.result(filter);
    if (!Number.isNaN(value)) return value === 1;
    throw this.error("index", `This condition compares a NaN${this.when(filter)}.`, filter);
  }

  /** Calls `visit` with the index of a range at each value that passes its filter, until that returns true. */
  loop(range: Range, visit: () => unknown, onFilter?: (passes: boolean) => void): void {
    const { index, where } = range;
    const from = this.integer(range.from);
    const listed = this.candidates(range);
    const count = listed?.length ?? Math.max(this.integer(range.to) - from + 1, 0);
    this.foresee(count, range.to);
    this.terms += count;
    for (let k = 0; k < count; k++) {
      checkpoint(WORK_PER_TERM);
      this.indices[index] = listed ? listed[k] : from + k;
      const passes = where === undefined || this.passes(where);
      onFilter?.(passes);
      if (passes && visit() === true) return;
    }
  }

  /** Before a node is evaluated in each instance of a loop: refuses its sums, if they would pass the limit. */
  foreseeOver(
    node: NodeId,
    indices: readonly number[],
    count: number,
    enter: (instance: number) => void,
  ): void {
    const sums = this.graph.indexedDepth(node) > 0 ? this.termCounter.repeatedIn(node) : [];
    if (sums.length > 0)
      this.foresee(this.termCounter.countOver(sums, indices, count, enter, LIMITS.terms), sums[0]);
  }

  /** Refuses so many more terms, if they would pass the limit. */
  private foresee(terms: number, node: NodeId): void {
    if (this.terms + terms <= LIMITS.terms) return;
    throw this.error("limit", `The sums and products have more than ${LIMITS.terms} terms.`, node);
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
    const op = graph.op(node);
    if (op === "call") return this.call(node);
    if (operator.arity === 1) return operator.apply(a, 0, 0);
    const b = graph.operand(node, 1);
    const c = graph.operand(node, 2);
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

  private call(node: NodeId): number {
    const args = this.graph.arguments(node).map((argument) => this.results[argument]);
    return this.scope.callables?.value(this.graph.callee(node), args) ?? NaN;
  }

  private reduce(node: NodeId): number {
    const { range, term } = this.partsOf(node);
    const isSum = this.graph.op(node) === "sum";
    if (this.graph.freeIndices(node).length === 0)
      this.foresee(this.termCounter.count(node, LIMITS.terms), node);
    let total = isSum ? 0 : 1;
    this.loop(range, () => void (total = isSum ? total + this.result(term) : total * this.result(term)));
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
