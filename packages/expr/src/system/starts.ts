// The starts and bounds that a text declares.
import type { Family } from "../evaluate/family.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import type { BoundSystem } from "./bound-system.js";
import { ONCE } from "./domain.js";
import { isInterval } from "./points.js";
import { valuesOver } from "./vectorized.js";

/** The formulas for the start and bounds of a `var`. */
export function formulasOf({ declaration: { items, value, lower, upper } }: Family): NodeId[] {
  return [...(items?.nodes ?? [value]), lower, upper].filter((node) => node !== NONE);
}

/** Writes those of one `var` into the system's vectors. */
export function readStartAndBounds(system: BoundSystem, family: Family): void {
  const { evaluator, table, graph, tree } = system;
  const { name, value, items, lower, upper, position } = family.declaration;
  if (items) family.requireShape(items.shape, tree.source);
  const first = table.firstSlot(name);
  // One formula for many elements is evaluated over them all at once.
  const isLong = isIndexed(graph, value) || isIndexed(graph, lower) || isIndexed(graph, upper);
  const domain = isLong ? system.instancesOf(family.declaration, LIMITS.unknowns) : ONCE;
  const starts = isIndexed(graph, value) ? valuesOver(system, value, domain) : undefined;
  const lows = isIndexed(graph, lower) ? valuesOver(system, lower, domain) : undefined;
  const highs = isIndexed(graph, upper) ? valuesOver(system, upper, domain) : undefined;
  for (let offset = 0; offset < family.count; offset++) {
    const low = lows ? lows[offset] : lower === NONE ? -Infinity : evaluator.result(lower);
    const high = highs ? highs[offset] : upper === NONE ? Infinity : evaluator.result(upper);
    const stated = items ? family.valueAt(evaluator, offset) : value;
    const start = starts
      ? starts[offset]
      : stated === NONE
        ? Math.min(Math.max(1, low), high)
        : evaluator.result(stated);
    if (!isInterval(low, high) || !Number.isFinite(start)) {
      const problem = isInterval(low, high) ? `starts at ${start}` : `has no value in [${low}, ${high}]`;
      throw tree.source.error("declaration", `"${family.nameOf(offset)}" ${problem}.`, position);
    }
    const at = table.position(first + offset);
    system.start[at] = start;
    if (system.lower) system.lower[at] = low;
    if (system.upper) system.upper[at] = high;
  }
}

function isIndexed(graph: Graph, node: NodeId): boolean {
  return node !== NONE && graph.freeIndices(node).length > 0;
}

/** A freed parameter or known starts at its value. */
export function startFreed({ options, parameters, table, start }: BoundSystem): void {
  for (const name of options.free ?? []) {
    const parameter = parameters.all.get(name);
    const values = parameter ? (parameter.list?.data ?? [parameters.valueOf(parameter)]) : [];
    table.positionsOf(name)?.forEach((position, k) => (start[position] = values.at(k) ?? start[position]));
  }
}
