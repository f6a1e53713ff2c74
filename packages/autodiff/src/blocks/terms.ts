// The equations of a network or a reaction scheme differ in shape, but their terms are of only a few.
import type { Graph, NodeId } from "@zeroset/expr";
import type { Output } from "./program.js";

/** The signed terms of some equations. A sum that has been met before stays one term, so that none is repeated. */
export function splitTerms(graph: Graph, equations: readonly Output[]): Output[] {
  const terms: Output[] = [];
  const opened = new Set<NodeId>();
  for (const equation of equations) {
    // A complemented node is subtracted.
    const stack = [equation.node];
    for (let signed = stack.pop(); signed !== undefined; signed = stack.pop()) {
      const isNegative = signed < 0;
      const node = isNegative ? ~signed : signed;
      const op = graph.op(node);
      if ((op === "add" || op === "sub") && !opened.has(node)) {
        opened.add(node);
        const [a, b] = [graph.operand(node, 0), graph.operand(node, 1)];
        stack.push(isNegative === (op === "sub") ? b : ~b, isNegative ? ~a : a);
      } else {
        terms.push({ ...equation, node: isNegative ? graph.add("neg", node) : node, adds: true });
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
