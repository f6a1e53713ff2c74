import { ZerosetError } from "../error.js";
import { formatCall } from "../special/callee.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { LIBRARY_OPERATORS, PRECEDENCE, type Operator } from "../graph/operators.js";
import { LIMITS } from "../limits.js";

/** The payload of the `if` that the `where` of a sum or product becomes. Its last operand is 0 or 1. */
export const WHERE = 1;

/**
 * Text that parses back to the node, with no more brackets than that takes.
 * @internal
 */
export function formatNode(graph: Graph, root: NodeId): string {
  const texts = new Map<NodeId, string>();
  const text = (node: NodeId): string => texts.get(node) ?? "";
  // An indexed `let` is shown by its name.
  const order = graph.postorder([root], (node) => (graph.op(node) === "alias" ? 1 : 7));
  const names = new Set(order.filter((node) => graph.op(node) === "symbol").map((node) => graph.name(node)));
  for (const node of order) {
    const op = graph.op(node);
    const operator = op === "call" || op === "comma" ? undefined : graph.operator(node);
    // These would parse back as products.
    const isMasked =
      op in LIBRARY_OPERATORS && (names.has(op) || (op === "gamma" && holdsDifference(graph, node)));
    const result = operator
      ? (isMasked ? "math." : "") + formatOperator(graph, node, operator, text)
      : formatStructure(graph, node, text);
    if (result.length > 2 * LIMITS.textLength) {
      throw new ZerosetError("limit", "This expression is too long to write out as text.");
    }
    texts.set(node, result);
  }
  return text(root);
}

type Text = (node: NodeId) => string;

function holdsDifference(graph: Graph, call: NodeId): boolean {
  let term = graph.operand(call, 0);
  if (graph.op(term) !== "sub") return false;
  while (graph.op(term) === "sub") term = graph.operand(term, 0);
  return graph.op(term) !== "add";
}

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
    case "call":
      return formatCall(graph.callee(node), text(a));
    case "comma":
      return `${text(a)}, ${text(b)}`;
    case "sum":
    case "prod": {
      const body = graph.operand(node, 2);
      const isFiltered = graph.op(body) === "if" && graph.payload(body) === WHERE;
      const rest = isFiltered
        ? ` where ${text(graph.operand(body, 0))}: ${text(graph.operand(body, 1))}`
        : `: ${text(body)}`;
      return `${op}(${graph.indexNames[graph.payload(node)]} in ${text(a)}..${text(b)}${rest})`;
    }
    default:
      return op;
  }
}
