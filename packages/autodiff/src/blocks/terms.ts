// The equations of a network or a reaction scheme differ in shape, but their terms are of only a few.
import { NONE, type Graph, type NodeId } from "@zeroset/expr";
import { strided } from "../machine/index-map.js";
import type { Input, Output } from "./program.js";

/** The signed terms of some equations. A sum that has been met before stays one term, so that none is repeated. */
export function splitTerms(graph: Graph, equations: readonly Output[]): Output[] {
  const terms: Output[] = [];
  const opened = new Uint8Array(graph.size);
  for (const equation of equations) {
    // A complemented node is subtracted.
    const stack = [equation.node];
    for (let signed = stack.pop(); signed !== undefined; signed = stack.pop()) {
      const isNegative = signed < 0;
      const node = isNegative ? ~signed : signed;
      const op = graph.op(node);
      if ((op === "add" || op === "sub") && opened[node] === 0) {
        opened[node] = 1;
        const [a, b] = [graph.operand(node, 0), graph.operand(node, 1)];
        stack.push(isNegative === (op === "sub") ? b : ~b, isNegative ? ~a : a);
      } else {
        const { to, at } = equation;
        terms.push({ node: isNegative ? graph.add("neg", node) : node, to, at, adds: true });
      }
    }
  }
  return terms;
}

/** The equations, each with only those of its terms that are listed. */
export function joinTerms(graph: Graph, equations: readonly Output[], terms: readonly Output[]): Output[] {
  const sums = new Map<number, NodeId>();
  for (const { node, at } of terms) {
    const sum = sums.get(at.base);
    sums.set(at.base, sum === undefined ? node : graph.add("add", sum, node));
  }
  return equations.map((equation) => ({ ...equation, node: sums.get(equation.at.base) ?? graph.number(0) }));
}

/** A sum of fewer terms, such as a difference of angles, is better left in its formula. */
const FEWEST_HOISTED = 3;
/** Marks a node that holds a hoisted sum. */
const HOLDS_SUM = -1;

/**
 * Takes the innermost sums out of the terms of some equations, as in v*(a + b + c) = p. Each becomes an
 * intermediate, and an input numbered from `firstInput`.
 */
export function hoistSums(
  graph: Graph,
  outputs: readonly Output[],
  firstInput: number,
  allocate: () => number,
): { equations: Output[]; sums: Output[]; inputs: Input[] } {
  const sums: Output[] = [];
  const inputs: Input[] = [];
  const termCounts = new Int32Array(graph.size);
  const hoisted = new Map<NodeId, NodeId>();
  const images = new Map<NodeId, NodeId>();
  const image = (node: NodeId): NodeId => images.get(node) ?? node;
  const asOperand = (node: NodeId): NodeId => {
    if (termCounts[node] < FEWEST_HOISTED) return image(node);
    let input = hoisted.get(node);
    if (input === undefined) {
      const at = strided(allocate(), 0);
      hoisted.set(node, (input = graph.leaf("input", firstInput + inputs.length)));
      inputs.push({ node: input, from: "w", at });
      sums.push({ node, to: "w", at });
    }
    return input;
  };
  for (const node of graph.postorder(outputs.map((output) => output.node))) {
    const isSum = graph.op(node) === "add" || graph.op(node) === "sub";
    let count = isSum ? 0 : 1;
    for (let which = 0; which < 3 && count !== HOLDS_SUM && graph.operand(node, which) !== NONE; which++) {
      const inner = termCounts[graph.operand(node, which)];
      if (inner === HOLDS_SUM || (!isSum && inner >= FEWEST_HOISTED)) count = HOLDS_SUM;
      else if (isSum) count = Math.min(count + inner, FEWEST_HOISTED);
    }
    termCounts[node] = count;
    if (count === HOLDS_SUM) images.set(node, graph.rebuild(graph, node, isSum ? image : asOperand));
  }
  return { equations: outputs.map((output) => ({ ...output, node: image(output.node) })), sums, inputs };
}
