// Evaluation over all the instances of a loop, an operator at a time. It is many times faster than the
// Evaluator, which remains the authority: it redoes whatever is out of the ordinary, and raises the errors.
import { checkpoint } from "../checkpoint.js";
import { isGuard } from "../evaluate/guards.js";
import { NONE, type NodeId } from "../graph/graph.js";
import type { BoundSystem } from "./bound-system.js";
import { enter, type Domain } from "./domain.js";

/** Instances evaluated together. Their registers stay in the cache. */
const CHUNK = 1024;
const FEWEST_INSTANCES = 32;
const MOST_NODES = 1000;
/** The time that an instance takes, in rough nanoseconds. */
const WORK_PER_INSTANCE = 50;

type Column = Float64Array;

/** The operators of subscripts, and of filters and tests for the edge of a grid, as loops that make no calls. */
const ARITHMETIC: Partial<Record<string, (r: Column, a: Column, b: Column) => void>> = {
  add: (r, a, b) => {
    for (let k = 0; k < r.length; k++) r[k] = a[k] + b[k];
  },
  sub: (r, a, b) => {
    for (let k = 0; k < r.length; k++) r[k] = a[k] - b[k];
  },
  mul: (r, a, b) => {
    for (let k = 0; k < r.length; k++) r[k] = a[k] * b[k];
  },
  div: (r, a, b) => {
    for (let k = 0; k < r.length; k++) r[k] = a[k] / b[k];
  },
  lt: (r, a, b) => {
    for (let k = 0; k < r.length; k++) r[k] = a[k] < b[k] ? 1 : a[k] >= b[k] ? 0 : NaN;
  },
  gt: (r, a, b) => {
    for (let k = 0; k < r.length; k++) r[k] = a[k] > b[k] ? 1 : a[k] <= b[k] ? 0 : NaN;
  },
  eq: (r, a, b) => {
    for (let k = 0; k < r.length; k++) r[k] = a[k] === b[k] ? 1 : a[k] < b[k] || a[k] > b[k] ? 0 : NaN;
  },
  or: (r, a, b) => {
    for (let k = 0; k < r.length; k++) r[k] = a[k] === 1 || b[k] === 1 ? 1 : a[k] + b[k];
  },
};

/** Computes one node for the chunk of instances that begins at `start`. Returns false to give the chunk up. */
type Step = (start: number) => boolean;

class VectorizedEvaluator {
  private readonly registers = new Map<NodeId, Column>();
  private readonly width: number;

  constructor(
    private readonly system: BoundSystem,
    private readonly domain: Domain,
    /** An element whose offset is wanted, not its value. */
    private readonly located = NONE,
  ) {
    this.width = Math.min(CHUNK, domain.count);
  }

  /** Fills `out` with the root's value in each instance. `single` gives it for the instance last entered. */
  run(root: NodeId, out: Float64Array | Int32Array, single: () => number): void {
    const { system, domain, width } = this;
    const steps = width < FEWEST_INSTANCES ? undefined : this.plan(root);
    for (let next = 0; next < domain.count; next += width) {
      checkpoint(WORK_PER_INSTANCE * width);
      // The last chunk overlaps the one before, so that all are of one width.
      const start = Math.min(next, domain.count - width);
      if (steps?.every((step) => step(start))) {
        out.set(this.register(root), start);
        continue;
      }
      for (let k = next; k < start + width; k++) {
        enter(system.evaluator, domain, k);
        out[k] = single();
      }
    }
  }

  private plan(root: NodeId): Step[] | undefined {
    const { graph } = this.system;
    const varies = (node: NodeId): boolean =>
      graph.freeIndices(node).length > 0 || graph.op(node) === "subscript";
    const nodes = graph.postorder([root], (node) => (varies(node) ? 7 : 0)).filter(varies);
    const branches = (node: NodeId): boolean =>
      graph.isReduction(node) || isGuard(graph, node) || graph.op(node) === "call";
    if (!varies(root) || nodes.length > MOST_NODES || nodes.some(branches)) return undefined;
    const passesOn = (node: NodeId): boolean => graph.op(node) === "subscript" || graph.op(node) === "alias";
    return nodes.filter((node) => !passesOn(node)).map((node) => this.step(node));
  }

  private step(node: NodeId): Step {
    const { system, domain, width } = this;
    const { graph } = system;
    const op = graph.op(node);
    const r = new Float64Array(width);
    this.registers.set(node, r);
    const operand = (which: number): Column => this.register(graph.operand(node, which));
    if (op === "index") {
      const values = domain.values[domain.indices.indexOf(graph.payload(node))];
      return (start) => {
        r.set(values.subarray(start, start + width));
        return true;
      };
    }
    if (op === "element") {
      const subscripts: Column[] = [];
      for (let list = graph.operand(node, 0); list !== NONE; list = graph.operand(list, 1)) {
        subscripts.push(this.register(graph.operand(list, 0)));
      }
      const parameter = system.parameters.all.get(graph.name(node))?.list;
      const family = parameter?.family ?? system.familyOf(node);
      const list = node === this.located ? undefined : parameter?.data;
      return () => {
        if (!family.offsetsOf(subscripts, r)) return false;
        if (list) for (let k = 0; k < r.length; k++) r[k] = list[r[k] | 0];
        return true;
      };
    }
    // What is not an operator is a column of data.
    const data = op === "column" ? system.options.columns?.[graph.name(node)] : undefined;
    const apply = graph.operator(node)?.apply ?? ((row: number): number => data?.[row] ?? NaN);
    const [a, b, c] = [operand(0), operand(1), operand(2)];
    const arithmetic = ARITHMETIC[op];
    return () => {
      if (arithmetic) arithmetic(r, a, b);
      else for (let k = 0; k < r.length; k++) r[k] = apply(a[k], b[k], c[k]);
      return true;
    };
  }

  /** An alias shares the register of its body. Any other node with no step is the same in every instance. */
  private register(node: NodeId): Column {
    const { graph } = this.system;
    const isAlias = node !== NONE && graph.op(node) === "alias" && graph.freeIndices(node).length > 0;
    if (isAlias) return this.register(graph.operand(node, 1));
    let column = this.registers.get(node);
    if (!column) {
      column = new Float64Array(this.width).fill(node === NONE ? 0 : this.system.evaluator.result(node));
      this.registers.set(node, column);
    }
    return column;
  }
}

/**
 * The value in each instance of a node that depends on no unknown. For an element of a `let`, it only checks
 * the subscripts.
 * @internal
 */
export function valuesOver(
  system: BoundSystem,
  node: NodeId,
  domain: Domain,
  out: Float64Array = new Float64Array(domain.count),
): Float64Array {
  const { evaluator } = system;
  evaluator.foreseeOver(node, domain.indices, domain.count, (k) => {
    enter(evaluator, domain, k);
  });
  new VectorizedEvaluator(system, domain).run(node, out, () => evaluator.result(node));
  return out;
}

/**
 * The position in x, in each instance, of an element of the unknowns.
 * @internal
 */
export function positionsOver(system: BoundSystem, element: NodeId, domain: Domain): Int32Array {
  const { evaluator, graph, table } = system;
  const family = system.familyOf(element);
  const positions = new Int32Array(domain.count);
  new VectorizedEvaluator(system, domain, element).run(element, positions, () =>
    family.checkedOffset(element, evaluator.subscripts(element), evaluator),
  );
  const first = table.firstSlot(graph.name(element));
  if (first === 0 && !system.options.variables) return positions;
  for (let k = 0; k < positions.length; k++) positions[k] = table.position(first + positions[k]);
  return positions;
}
