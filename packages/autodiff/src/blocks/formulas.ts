// Formulas as lowering reads them, where they lie: in a parsed graph, or in a flat one.
import {
  checkpoint,
  decide,
  isCondition,
  isGuard,
  type BoundSystem,
  type Graph,
  type NodeId,
} from "@zeroset/expr";

// The role of a node. From UNKNOWN on, it is an input of the template.
export const OPERATOR = 0;
/** An alias, or a guard that its conditions on indices may settle. */
export const STAND_IN = 1;
export const NUMBER = 2;
export const UNKNOWN = 3;
export const INTERMEDIATE = 4;
/** It depends on parameters or loop indices, but on no unknown. */
export const CONSTANT = 5;

/** The time to find a node's role, in rough nanoseconds. */
const WORK_PER_NODE = 20;

export interface Formulas {
  readonly graph: Graph;
  readonly roles: Uint8Array;
  readonly numberAt: (node: NodeId) => number;
  /** The node that a STAND_IN stands for. One that gives itself is an operator after all. */
  readonly standIn: (node: NodeId) => NodeId;
}

/** The first node from this one on that stands for no other. */
export function resolve({ roles, standIn }: Formulas, node: NodeId): NodeId {
  let resolved = node;
  for (let last = -1; roles[resolved] === STAND_IN && resolved !== last;)
    resolved = standIn((last = resolved));
  return resolved;
}

/** The role of each node of a system. */
export function rolesOf({ graph, dependence }: BoundSystem): Uint8Array {
  // A settled condition may add the nodes for 0 and 1.
  const roles = new Uint8Array(graph.size + 2).fill(NUMBER);
  for (let node = 0; node < graph.size; node++) {
    const op = graph.op(node);
    checkpoint(WORK_PER_NODE);
    if (dependence.isStatic(node) && op !== "comma") {
      if (dependence.usesParams(node) || graph.freeIndices(node).length > 0) roles[node] = CONSTANT;
    } else if (op === "alias" || isGuard(graph, node)) roles[node] = STAND_IN;
    else roles[node] = graph.operator(node) ? OPERATOR : graph.isReduction(node) ? INTERMEDIATE : UNKNOWN;
  }
  return roles;
}

/** How the instances at hand read what differs between instances. */
export interface Reader {
  /** Whether a condition that depends on no unknown holds. */
  truthOf(condition: NodeId): boolean | undefined;
  /** Meets an element of an indexed `let`, whose subscripts are still to be checked. */
  meet(element: NodeId): void;
}

export function formulasOf(
  { graph, dependence, evaluator }: BoundSystem,
  roles: Uint8Array,
  reader: Reader,
): Formulas {
  const test = (part: NodeId): boolean | undefined =>
    dependence.isStatic(part) ? reader.truthOf(part) : undefined;
  return {
    graph,
    roles,
    numberAt: (node) => graph.literal(node) ?? evaluator.result(node),
    standIn(node) {
      const op = graph.op(node);
      if (op === "alias") {
        reader.meet(graph.operand(node, 0));
        return graph.operand(node, 1);
      }
      const truth = decide(graph, isCondition(op) ? node : graph.operand(node, 0), test);
      if (truth === undefined) return node;
      return isCondition(op) ? graph.number(Number(truth)) : graph.operand(node, truth ? 1 : 2);
    },
  };
}

/** The formulas of a flat graph, whose symbols are the unknowns. */
export function flatFormulas(graph: Graph): Formulas {
  const isNumber = (node: NodeId): boolean =>
    graph.op(node) === "number" || graph.literal(node) !== undefined;
  return {
    graph,
    roles: new Uint8Array(graph.size).map((_, node) =>
      graph.op(node) === "symbol" ? UNKNOWN : isNumber(node) ? NUMBER : OPERATOR,
    ),
    numberAt: (node) => graph.literal(node) ?? graph.value(node),
    standIn: (node) => node,
  };
}
