import { Unroller, type Naming } from "../evaluate/unroller.js";
import { Graph, NONE, type NodeId } from "../graph/graph.js";
import { constantNamed } from "../syntax/constants.js";
import type { Range } from "../syntax/tree.js";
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
  /** The bounds that the text declares for an unknown, exactly. NONE where one is absent or infinite. */
  declaredBounds(position: number): readonly [NodeId, NodeId];
  /** The conditions on indices and data that were settled in doubles, each with the truth that was taken. */
  assumptions(): ReadonlyMap<NodeId, boolean>;
}

/**
 * Writes out every loop. A parameter stays a symbol, such as `k` or `c[2]`, or is replaced by its exact value.
 * @internal
 */
export function flattenSystem(system: BoundSystem, params: "symbolic" | "substituted"): FlatSystem {
  const { evaluator, table } = system;
  const flat = new Graph();
  if (system.dependence.calls.length > 0) flat.callables = system.parameters.callables;
  const unknowns = system.unknowns.names.map((name) => flat.symbol(name));
  const unroller = unrollerFor(system, flat, unknowns, params);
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
  return {
    graph: flat,
    unknowns,
    equations,
    declaredBounds(position) {
      const { family, offset } = table.locate(position);
      const declared =
        family ?? system.variables.find(({ declaration }) => declaration.name === table.nameOf(position));
      declared?.enter(evaluator, offset);
      const exact = (node = NONE): NodeId =>
        node !== NONE && Number.isFinite(evaluator.result(node)) ? unroller.result(node) : NONE;
      return [exact(declared?.declaration.lower), exact(declared?.declaration.upper)];
    },
    assumptions: () => assumptionsOf(system, flat, unknowns),
  };
}

function unrollerFor(
  system: BoundSystem,
  flat: Graph,
  unknowns: readonly NodeId[],
  params: "symbolic" | "substituted",
  assume?: Naming["assume"],
): Unroller {
  const { graph, evaluator, parameters, dependence } = system;
  const unroller: Unroller = new Unroller(evaluator, flat, {
    assume,
    isStatic: (node) => dependence.isStatic(node),
    element(node, subscripts) {
      const parameter = dependence.isStatic(node) ? parameters.all.get(graph.name(node)) : undefined;
      if (!parameter?.list) return unknowns[system.positionOf(node)];
      const { family } = parameter.list;
      const offset = family.checkedOffset(node, subscripts, evaluator);
      return params === "symbolic" ? flat.symbol(family.nameOf(offset)) : unroller.exact(parameter, offset);
    },
    symbol(node) {
      const name = graph.name(node);
      const role = system.roleOf(name);
      if (role === "constant") return flat.leaf(constantNamed(name) ?? "e");
      const parameter = role === "param" ? parameters.all.get(name) : undefined;
      // A length, and the value of a known, have no name that a formula could use.
      const isNamed = parameter?.name === name && !name.startsWith("len(");
      return !parameter || (params === "symbolic" && isNamed) ? flat.symbol(name) : unroller.exact(parameter);
    },
  });
  // In the order of the text, so that a long chain of defaults needs no recursion.
  for (const parameter of params === "substituted" ? parameters.all.values() : []) {
    if (parameter.definition !== NONE) unroller.exact(parameter);
  }
  return unroller;
}

function assumptionsOf(system: BoundSystem, flat: Graph, unknowns: readonly NodeId[]): Map<NodeId, boolean> {
  const assumptions = new Map<NodeId, boolean>();
  const unroller = unrollerFor(system, flat, unknowns, "substituted", (condition, truth) => {
    // Two literals compare as their doubles do.
    const isExact = [0, 1].every(
      (k) => flat.operand(condition, k) !== NONE && flat.literal(flat.operand(condition, k)) !== undefined,
    );
    if (!isExact) assumptions.set(condition, truth);
  });
  const visit = (ranges: readonly Range[], residual: NodeId): void => {
    if (ranges.length === 0) unroller.result(residual);
    else
      unroller.loop(ranges[0], () => {
        visit(ranges.slice(1), residual);
      });
  };
  for (const { equation } of system.equations) visit(equation.ranges, equation.residual);
  return assumptions;
}
