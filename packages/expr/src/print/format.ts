import { ZerosetError } from "../error.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { PRECEDENCE, type Operator } from "../graph/operators.js";
import { LIMITS } from "../limits.js";

/**
 * Text that parses back to the node, with no more brackets than that takes.
 * @internal
 */
export function formatNode(graph: Graph, root: NodeId): string {
  const texts = new Map<NodeId, string>();
  const text = (node: NodeId): string => texts.get(node) ?? "";
  // An indexed `let` is shown by its name.
  for (const node of graph.postorder([root], (node) => (graph.op(node) === "alias" ? 1 : 7))) {
    const operator = graph.operator(node);
    const result = operator
      ? formatOperator(graph, node, operator, text)
      : formatStructure(graph, node, text);
    if (result.length > 2 * LIMITS.textLength) {
      throw new ZerosetError("limit", "This expression is too long to write out as text.");
    }
    texts.set(node, result);
  }
  return text(root);
}

type Text = (node: NodeId) => string;

function formatOperator(graph: Graph, node: NodeId, operator: Operator, text: Text): string {
  const { symbol, precedence, arity } = operator;
  const [a, b, c] = [graph.operand(node, 0), graph.operand(node, 1), graph.operand(node, 2)];
  if (symbol === undefined || precedence === undefined) {
    return `${graph.op(node)}(${text(a)}${arity > 1 ? `, ${text(b)}` : ""}${arity > 2 ? `, ${text(c)}` : ""})`;
  }
  const bound = (operand: NodeId, least: number): string =>
    (graph.operator(operand)?.precedence ?? PRECEDENCE.atom) < least ? `(${text(operand)})` : text(operand);
  if (arity === 1) return `${symbol === "not" ? "not " : symbol}${bound(a, precedence + 1)}`;
  if (precedence === PRECEDENCE.power) return `${bound(a, precedence + 1)}^${bound(b, precedence)}`;
  const bracketsSign = graph.op(b) === "neg" && precedence >= PRECEDENCE.sum;
  const right = bound(b, bracketsSign ? PRECEDENCE.atom : precedence + 1);
  const gap = precedence < PRECEDENCE.product ? " " : "";
  return `${bound(a, precedence)}${gap}${symbol}${gap}${right}`;
}

function formatStructure(graph: Graph, node: NodeId, text: Text): string {
  const op = graph.op(node);
  const [a, b] = [graph.operand(node, 0), graph.operand(node, 1)];
  switch (op) {
    case "number": {
      const value = graph.value(node);
      if (Number.isFinite(value)) return graph.digits(node);
      return Number.isNaN(value) ? "(0/0)" : "(1/0)";
    }
    case "symbol":
    case "column":
      return graph.name(node);
    case "index":
      return graph.indexNames[graph.payload(node)];
    case "input":
      return `input${graph.payload(node)}`;
    case "element":
      return `${graph.name(node)}[${text(a)}]`;
    case "subscript":
      return b === NONE ? text(a) : `${text(a)},${text(b)}`;
    case "alias":
      return text(a);
    case "sum":
    case "prod":
      return `${op}(${graph.indexNames[graph.payload(node)]} in ${text(a)}..${text(b)}: ${text(graph.operand(node, 2))})`;
    default:
      return op;
  }
}
