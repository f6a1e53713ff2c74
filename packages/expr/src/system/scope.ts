import type { Evaluator, Scope } from "../evaluate/evaluator.js";
import type { NodeId } from "../graph/graph.js";
import type { Callables } from "../special/callables.js";
import { suggest } from "../suggest.js";
import { constantValue } from "../evaluate/constants.js";
import type { BoundSystem } from "./bound-system.js";
import { valuesOver } from "./vectorized.js";

/** The values of a system's names: its parameters, its columns, and with an x its unknowns. */
export class SystemScope implements Scope {
  constructor(
    private readonly system: BoundSystem,
    private readonly x: Float64Array | undefined,
  ) {}

  get callables(): Callables {
    return this.system.parameters.callables;
  }

  symbol(node: NodeId): number {
    const { system, x } = this;
    const name = system.graph.name(node);
    if (x && !system.dependence.isStatic(node))
      return system.table.has(name) ? x[system.positionOf(node)] : this.noValue(node);
    const value = system.parameters.get(name);
    return (
      value ?? (system.roleOf(name) === "constant" ? constantValue(name) : undefined) ?? this.noValue(node)
    );
  }

  element(node: NodeId, subscripts: readonly number[], evaluator: Evaluator): number {
    const { system, x } = this;
    const list = system.parameters.all.get(system.graph.name(node))?.list;
    if (list && (!x || system.dependence.isStatic(node)))
      return list.data[list.family.checkedOffset(node, subscripts, evaluator)];
    const { kind } = system.dependence.declarationOf(node);
    if (kind === "param" && !list) return this.noValue(node);
    system.familyOf(node).checkedOffset(node, subscripts, evaluator);
    if (kind === "let") return 0;
    return x ? x[system.positionOf(node, evaluator)] : this.noValue(node);
  }

  column(node: NodeId, row: number): number {
    return this.system.options.columns?.[this.system.graph.name(node)][row] ?? NaN;
  }

  along(node: NodeId, index: number, values: Int32Array): Float64Array {
    return valuesOver(this.system, node, { count: values.length, indices: [index], values: [values] });
  }

  private noValue(node: NodeId): never {
    const { graph, parameters, evaluator } = this.system;
    const name = graph.name(node);
    const names = [...parameters.all.values()].map((parameter) => parameter.name);
    const advice = suggest(name, names) || " Only a parameter declared above can be used here.";
    throw evaluator.error("unknown-name", `"${name}" has no value here.${advice}`, node);
  }
}
