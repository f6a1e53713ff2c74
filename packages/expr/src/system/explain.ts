import type { Evaluator } from "../evaluate/evaluator.js";
import { NONE, type NodeId } from "../graph/graph.js";

/** The operands whose values reach the node. */
function liveOperands(evaluator: Evaluator, node: NodeId): NodeId[] {
  const { graph } = evaluator;
  const op = graph.op(node);
  const [a, b, c] = [0, 1, 2].map((k) => graph.operand(node, k));
  if (op === "if") return [Number.isNaN(evaluator.result(a)) ? a : evaluator.result(a) === 1 ? b : c];
  if (op === "alias") return [b];
  if (op !== "sum" && op !== "prod") return graph.operator(node) ? [a, b, c].filter((k) => k !== NONE) : [];
  // Stops with the index at the first bad term.
  const terms: NodeId[] = [];
  evaluator.loop(node, () => !Number.isFinite(evaluator.result(c)) && terms.push(c) > 0);
  return terms;
}

/** The innermost node that makes a value NaN or infinite from finite operands, and what it did. */
export function findFault(evaluator: Evaluator, root: NodeId): { node: NodeId; fault: string } {
  for (let node = root; ;) {
    const operands = liveOperands(evaluator, node);
    const values = operands.map((operand) => evaluator.result(operand));
    const bad = values.some(Number.isNaN)
      ? values.findIndex(Number.isNaN)
      : values.findIndex((v) => !Number.isFinite(v));
    if (bad < 0)
      return { node, fault: describeFault(evaluator.graph.op(node), values, evaluator.result(node)) };
    node = operands[bad];
  }
}

function describeFault(op: string, operands: readonly number[], result: number): string {
  const shown = operands.map((value) => String(Number(value.toPrecision(6))));
  if (op === "symbol" || op === "element" || op === "column") return `a value of ${result}`;
  if (op === "div" && operands[1] === 0) return operands[0] === 0 ? "division of 0 by 0" : "division by zero";
  if (op === "pow") return `${shown[0]} to the power ${shown[1]}`;
  if (["add", "sub", "mul", "div", "sum", "prod"].includes(op)) return "overflow";
  const overflows = !Number.isNaN(result) && Math.abs(operands[0]) > 1;
  return `${overflows ? "overflow in " : ""}${op} of ${shown.join(", ")}`;
}
