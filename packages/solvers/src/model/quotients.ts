import { formatNode, NONE, type BoundSystem, type Graph, type NodeId } from "@zeroset/expr";
import { irregular } from "./irregular.js";

/** A value vanishes at x if it is below this share of its size a relative `AWAY` from x. */
const VANISHED = 0.1;
const AWAY = 0.05;
/** The most characters of a quotient that a message shows. */
const LONGEST = 80;

/** Functions that divide by something that vanishes at an ordinary argument. */
const WITH_POLES: readonly string[] = ["tan", "cot", "sec", "csc", "coth", "csch", "tand"];

/** Operations that keep a linear term linear, if only one operand varies. */
const SCALINGS: readonly string[] = ["neg", "mul", "div", "alias"];

/** What a node divides by, or has a pole in. */
function divisorOf(graph: Graph, node: NodeId): NodeId | undefined {
  const op = graph.op(node);
  if (op === "div") return graph.operand(node, 1);
  const mayBeNegativePower = op === "pow" && !((graph.literal(graph.operand(node, 1)) ?? -1) >= 0);
  return mayBeNegativePower || WITH_POLES.includes(op) ? graph.operand(node, 0) : undefined;
}

/** The nodes of the equations that depend on the unknowns, and their operands. */
function varyingNodes({ graph, equations, dependence }: BoundSystem): NodeId[] {
  const roots = equations.map(({ equation }) => equation.residual);
  return graph.postorder(roots, (node) => (dependence.isStatic(node) ? 0 : 7));
}

/** Whether the unknowns are passed to a function of the caller's, which may do anything with them. */
export function callsCode({ graph, dependence }: BoundSystem): boolean {
  return dependence.calls.some((node) => graph.callee(node).lists.length === 0 && !dependence.isStatic(node));
}

/** Whether an equation may be 0/0 somewhere: it divides by something that depends on the unknowns, or calls code. */
export function mayHaveHoles(system: BoundSystem): boolean {
  const { graph, dependence } = system;
  const divides = (node: NodeId): boolean => {
    const divisor = divisorOf(graph, node);
    return divisor !== undefined && !dependence.isStatic(divisor);
  };
  return dependence.functions.some(divides) || callsCode(system);
}

/** What lies under a node: a pole, a term that is not linear, and a sum of varying terms of which one is not. */
const POLE = 1;
const CURVE = 2;
const CANCELLATION = 4;

/**
 * Whether a pole may magnify a sum whose terms cancel in slope as well as in value, as in (x − sin x)/x³. Only then
 * can a rounded F agree with its rounded Jacobian, and be wrong.
 */
export function mayCancelTwice(system: BoundSystem): boolean {
  const { graph, dependence } = system;
  const flags = new Uint8Array(graph.size);
  for (const node of varyingNodes(system)) {
    const op = graph.op(node);
    const varying = [0, 1, 2]
      .map((k) => graph.operand(node, k))
      .filter((k) => k !== NONE && !dependence.isStatic(k));
    const divisor = divisorOf(graph, node);
    let found = varying.reduce((all, operand) => all | flags[operand], 0);
    if (divisor !== undefined && varying.includes(divisor)) found |= POLE | CURVE;
    if (op === "add" || op === "sub" || op === "sum") {
      const terms = op === "sum" ? [...varying, ...varying] : varying;
      if (terms.filter((term) => flags[term] & POLE).length > 1) return true;
      if (terms.length > 1 && found & CURVE) found |= CANCELLATION;
    } else if (varying.length > 1 || (varying.length > 0 && !SCALINGS.includes(op))) {
      if (found & POLE && found & CANCELLATION) return true;
      found |= CURVE;
    }
    // A logarithm tames a pole.
    flags[node] = op.startsWith("log") ? found & ~POLE : found;
  }
  return false;
}

/** The text of the outermost quotient in an equation of which both parts vanish at x. Terms of sums are not searched. */
export function describeHole(system: BoundSystem, x: Float64Array, row: number): string | undefined {
  const { graph } = system;
  const { evaluator: here, root } = system.evaluatorAt(x, row);
  const away = x.map((value, j) => value + AWAY * irregular(j) * Math.max(Math.abs(value), 1));
  const { evaluator: there } = system.evaluatorAt(away, row);
  // Neither a term of a sum nor a branch has a value of its own: its indices may be out of range.
  const nodes = graph.postorder([root], (node) =>
    graph.isReduction(node) || graph.op(node) === "if" ? 0 : 7,
  );
  const vanishes = (node: NodeId): boolean =>
    Math.abs(here.result(node)) < VANISHED * Math.abs(there.result(node));
  const quotient = nodes.findLast(
    (node) =>
      graph.op(node) === "div" && vanishes(graph.operand(node, 0)) && vanishes(graph.operand(node, 1)),
  );
  const text = quotient === undefined ? undefined : formatNode(graph, quotient);
  return text !== undefined && text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
