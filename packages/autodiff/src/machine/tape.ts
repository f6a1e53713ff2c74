import { NONE, checkpoint, type Graph, type NodeId, type Operator, type OperatorName } from "@zeroset/expr";
import { implementCall, type Gradients, type Implementation } from "../external/calls.js";

/** Computes register `target` from registers a, b and c. An absent operand is register 0. */
export interface Instruction {
  readonly op: OperatorName;
  readonly operator: Operator;
  readonly target: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  /** For a call, what to run in place of the operator, and on which registers. */
  readonly call?: { readonly run: Implementation; readonly args: readonly number[] };
}

/** Part of a flat graph as a straight list of instructions, each register written once. */
export interface Tape {
  /** For each register, its value if it is a constant. */
  readonly constants: readonly (number | undefined)[];
  /** The leaves that the outputs depend on, which the caller must load. */
  readonly inputs: readonly { leaf: NodeId; register: number }[];
  readonly instructions: readonly Instruction[];
  readonly outputs: readonly number[];
}

/** Lists what the outputs need. Constants are rounded and folded, or, if "exact", left to the caller as inputs. */
export function buildTape(
  graph: Graph,
  outputs: readonly NodeId[],
  numbers: "rounded" | "exact" = "rounded",
): Tape {
  const constants: (number | undefined)[] = [0];
  const inputs: { leaf: NodeId; register: number }[] = [];
  const instructions: Instruction[] = [];
  const gradients: Gradients = new Map();
  const registerOf = (node: NodeId): number => (node === NONE ? 0 : graph.rank(node) + 1);
  for (const node of graph.postorder(outputs)) {
    checkpoint(500);
    const target = constants.length;
    const op = graph.op(node);
    const operator = graph.operator(node);
    let value: number | undefined;
    if (operator) {
      const a = registerOf(graph.operand(node, 0));
      const b = registerOf(graph.operand(node, 1));
      const c = registerOf(graph.operand(node, 2));
      const [p, q, r] = [constants[a], constants[b], constants[c]];
      if (op === "call") {
        const call = {
          run: implementCall(graph, node, gradients),
          args: graph.arguments(node).map(registerOf),
        };
        instructions.push({ op: op as OperatorName, operator, target, a, b, c, call });
      } else if (p !== undefined && q !== undefined && r !== undefined) value = operator.apply(p, q, r);
      else instructions.push({ op: op as OperatorName, operator, target, a, b, c });
    } else if (numbers === "exact") inputs.push({ leaf: node, register: target });
    else if (op === "number") value = graph.value(node);
    else if (op === "pi" || op === "e") value = op === "pi" ? Math.PI : Math.E;
    else inputs.push({ leaf: node, register: target });
    constants.push(value);
  }
  return { constants, inputs, instructions, outputs: outputs.map(registerOf) };
}

/** For each input of the tape, its position among these leaves. */
export function inputPositions({ inputs }: Tape, leaves: readonly NodeId[]): number[] {
  const positions = new Map(leaves.map((leaf, k) => [leaf, k]));
  return inputs.map(({ leaf }) => positions.get(leaf) ?? -1);
}
