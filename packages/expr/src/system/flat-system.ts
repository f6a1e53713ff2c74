import { constantNamed } from "../evaluate/constants.js";
import { Unroller } from "../evaluate/unroller.js";
import { Graph, NONE, type NodeId } from "../graph/graph.js";
import type { BoundSystem } from "./bound-system.js";
import { enter } from "./domain.js";

/**
 * A system written out in a graph of operators, numbers, symbols, pi and e alone.
 * @internal
 */
export interface FlatSystem {
  readonly graph: Graph;
  /** A symbol for each unknown, in variable order. */
  readonly unknowns: readonly NodeId[];
  /** One for each row. `right` is NONE where the text has no "=". */
  readonly equations: readonly { residual: NodeId; left: NodeId; right: NodeId }[];
}

/**
 * Writes out every loop. A parameter stays a symbol, or is replaced by its exact definition.
 * @internal
 */
export function flattenSystem(system: BoundSystem, params: "symbolic" | "substituted"): FlatSystem {
  const { graph, evaluator } = system;
  const flat = new Graph();
  const unknowns = system.unknowns.names.map((name) => flat.symbol(name));
  const definitions = new Map<string, NodeId>();
  const unroller: Unroller = new Unroller(evaluator, flat, {
    isStatic: (node) => system.dependence.isStatic(node),
    element: (node) => unknowns[system.positionOf(node)],
    symbol(node) {
      const name = graph.name(node);
      const role = system.roleOf(name);
      if (role === "constant") return flat.leaf(constantNamed(name) ?? "e");
      if (role !== "param" || params === "symbolic") return flat.symbol(name);
      return definitions.get(name) ?? flat.number(system.paramValue(name) ?? NaN);
    },
  });
  for (const { kind, name } of system.tree.declarations.values()) {
    const definition = kind === "param" && params === "substituted" ? system.paramDefinition(name) : NONE;
    if (definition !== NONE) definitions.set(name, unroller.result(definition));
  }
  const equations = system.equations.flatMap(({ equation: { residual, left, right }, domain }) =>
    Array.from({ length: domain.count }, (_, instance) => {
      enter(evaluator, domain, instance);
      return {
        residual: unroller.result(residual),
        left: unroller.result(left),
        right: right === NONE ? NONE : unroller.result(right),
      };
    }),
  );
  return { graph: flat, unknowns, equations };
}
