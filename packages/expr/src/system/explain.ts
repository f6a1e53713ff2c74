// Where an equation is, and why it has no value.
import type { Evaluator } from "../evaluate/evaluator.js";
import type { NodeId } from "../graph/graph.js";
import { formatNode } from "../print/format.js";
import { abridge } from "../syntax/source.js";
import type { BoundSystem } from "./bound-system.js";

/**
 * Why a residual or its slope is not finite.
 * @internal
 */
export interface EquationFault {
  readonly kind: "overflow" | "domain" | "division" | "slope";
  /** Such as "log of -3.2 in equation 2: log(x - 4)". */
  readonly text: string;
}

/** "equation 2" in a list or on one line; else by its line, and its indices if it has any. */
export function describeEquation(system: BoundSystem, row: number): string {
  const { graph, source, reading, equations } = system.tree;
  const { equation, domain, firstRow } = system.familyAt(row);
  const values = domain.values.map((column) => column[row - firstRow]);
  if (system.options.columns) return `row ${values[0] + 1} of the data`;
  const number = equations.findIndex(({ position }) => position === equation.position);
  const { line, column } = source.place(equation.position);
  const isCounted = reading.texts.length === equations.length || !source.text.trim().includes("\n");
  if (isCounted && number === row && values.length === 0) return `equation ${row + 1}`;
  const sharesLine = [number - 1, number + 1].some(
    (k) => k >= 0 && k < equations.length && source.place(equations[k].position).line === line,
  );
  const indices = domain.indices.map((index, k) => `${graph.indexNames[index]} = ${values[k]}`);
  const details = [...(sharesLine ? [`column ${column}`] : []), ...indices].join(", ");
  return `the equation on line ${line}${details && ` (${details})`}`;
}

export function faultAt(system: BoundSystem, x: Float64Array, row: number): EquationFault {
  const { evaluator, root } = system.evaluatorAt(x, row);
  const place = system.describeEquation(row);
  if (Number.isFinite(evaluator.result(root)))
    return { kind: "slope", text: `a slope that is not finite in ${place}` };
  // The innermost node that makes a value NaN or infinite from finite operands.
  for (let node = root; ;) {
    const operands = liveOperands(evaluator, node);
    const values = operands.map((operand) => evaluator.result(operand));
    const bad = values.findIndex(
      values.some(Number.isNaN) ? Number.isNaN : (value) => !Number.isFinite(value),
    );
    if (bad < 0) {
      const { graph } = system;
      const op = graph.op(node) === "call" ? graph.callee(node).name : graph.op(node);
      const [kind, what] = describeFault(op, values, evaluator.result(node));
      return { kind, text: `${what} in ${place}: ${abridge(formatNode(graph, node))}` };
    }
    node = operands[bad];
  }
}

/** The operands whose values reach the node. */
function liveOperands(evaluator: Evaluator, node: NodeId): NodeId[] {
  const { graph } = evaluator;
  const op = graph.op(node);
  const [a, b, c] = [0, 1, 2].map((k) => graph.operand(node, k));
  if (op === "if") return [Number.isNaN(evaluator.result(a)) ? a : evaluator.result(a) === 1 ? b : c];
  if (op === "alias") return [b];
  if (!graph.isReduction(node)) return graph.arguments(node);
  // Stops with the index at the first bad term.
  const { range, term } = evaluator.partsOf(node);
  const terms: NodeId[] = [];
  evaluator.loop(range, () => !Number.isFinite(evaluator.result(term)) && terms.push(term) > 0);
  return terms;
}

function describeFault(
  op: string,
  operands: readonly number[],
  result: number,
): [EquationFault["kind"], string] {
  const shown = operands.map((value) => String(Number(value.toPrecision(6))));
  const overflows = !Number.isNaN(result) && Math.abs(operands[0]) > 1;
  if (op === "symbol" || op === "element" || op === "column") return ["overflow", `a value of ${result}`];
  if (op === "div" && operands[1] === 0)
    return ["division", operands[0] === 0 ? "division of 0 by 0" : "division by zero"];
  if (op === "pow") return [overflows ? "overflow" : "domain", `${shown[0]} to the power ${shown[1]}`];
  if (["add", "sub", "mul", "div", "sum", "prod"].includes(op)) return ["overflow", "overflow"];
  return [
    overflows ? "overflow" : "domain",
    `${overflows ? "overflow in " : ""}${op} of ${shown.join(", ")}`,
  ];
}
