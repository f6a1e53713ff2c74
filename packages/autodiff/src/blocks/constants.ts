import { numberSetter, valuesOver, type BoundSystem, type Domain, type NodeId } from "@zeroset/expr";
import { compress, consecutive, strided } from "../machine/index-map.js";
import type { Input } from "./program.js";

type Place = Pick<Input, "from" | "at">;

/** A constant that differs by instance. */
interface Column {
  readonly node: NodeId;
  readonly domain: Domain;
  readonly values: Float64Array;
}

/** The parts of a system that depend on no unknown. They are computed once, and again when a parameter changes. */
export class Constants {
  private readonly sharedNodes = new Map<NodeId, number>();
  private sharedValues: Float64Array | undefined;
  private readonly columns: Column[] = [];

  constructor(private readonly system: BoundSystem) {}

  /** The values that are the same in every instance. Ask for it after the last `place`. */
  get shared(): Float64Array {
    return (this.sharedValues ??= this.fillShared(new Float64Array(this.sharedNodes.size)));
  }

  /** Where the instances of a domain find the node's value. */
  place(node: NodeId, domain: Domain): Place {
    const { graph, dependence, options } = this.system;
    if (graph.freeIndices(node).length === 0) {
      const slot = this.sharedNodes.get(node) ?? this.sharedNodes.size;
      this.sharedNodes.set(node, slot);
      return { from: "shared", at: strided(slot, 0) };
    }
    if (graph.op(node) === "column" && options.columns) {
      const rows = domain.values[domain.indices.indexOf(graph.freeIndices(node)[0])];
      return { from: options.columns[graph.name(node)], at: compress(rows) };
    }
    const values = valuesOver(this.system, node, domain);
    if (dependence.usesParams(node)) this.columns.push({ node, domain, values });
    return { from: values, at: consecutive(0, domain.count) };
  }

  /** Computes again what reads these names, or any. */
  refresh(changed?: ReadonlySet<string>): void {
    this.fillShared(this.shared);
    if (this.columns.length === 0 || changed?.size === 0) return;
    const readers = changed && this.system.dependence.readersOf(changed);
    for (const column of this.columns) if (readers?.[column.node] !== 0) this.refill(column);
  }

  /** Sets some of the numbers that the caller gave, and computes again what follows them. See `numberSetter`. */
  setter(names: readonly string[]): ((values: Float64Array) => void) | undefined {
    const numbers = numberSetter(this.system, names, [...this.sharedNodes.keys()]);
    if (!numbers) return undefined;
    const { shared } = this;
    const { results } = this.system.evaluator;
    const nodes = [...this.sharedNodes.keys()].filter((node) => numbers.readers[node] === 1);
    const slots = nodes.map((node) => this.sharedNodes.get(node) ?? 0);
    const columns = this.columns.filter(({ node }) => numbers.readers[node] === 1);
    return (values) => {
      numbers.set(values);
      for (let k = 0; k < nodes.length; k++) shared[slots[k]] = results[nodes[k]];
      for (let k = 0; k < columns.length; k++) this.refill(columns[k]);
    };
  }

  private refill({ node, domain, values }: Column): void {
    valuesOver(this.system, node, domain, values);
  }

  private fillShared(values: Float64Array): Float64Array {
    let slot = 0;
    for (const node of this.sharedNodes.keys()) values[slot++] = this.system.evaluator.result(node);
    return values;
  }
}
