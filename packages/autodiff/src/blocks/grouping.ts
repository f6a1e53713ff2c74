import type { Graph, NodeId } from "@zeroset/expr";
import { strided, tabulate } from "../machine/index-map.js";
import type { Block, Input, Output } from "./program.js";
import { joinTerms, splitTerms } from "./terms.js";

/** Nodes in a piece of straight-line code. With its derivatives it is still small enough to be optimised. */
const PIECE = 300;
/** Fewer equations of one shape are not worth a loop. */
const SMALLEST_GROUP = 8;
/** Up to this many nodes, irregular equations are left whole, and so are summed in the order written. */
const LONGEST_UNSPLIT = 20 * PIECE;

/** One equation, taken apart. */
interface Member {
  readonly output: Output;
  /** Its nodes, operands first, without its literals. */
  readonly order: readonly NodeId[];
  readonly inputs: readonly Input[];
  /** Its literals, once for each use. */
  readonly literals: readonly number[];
}

type InputOf = ReadonlyMap<NodeId, Input>;

/**
 * Splits a block of written-out equations, if it is large. Equations that differ only in their unknowns and
 * numbers become one loop. If many are left, so do their terms. The rest become pieces of bounded size.
 */
export function groupByShape(graph: Graph, block: Block): Block[] {
  if (graph.size <= PIECE) return [block];
  const inputOf = new Map(block.inputs.map((input) => [input.node, input]));
  const whole = group(graph, block.outputs, inputOf);
  const isLong = graph.postorder(whole.ungrouped.map(({ node }) => node)).length > LONGEST_UNSPLIT;
  const terms = isLong ? group(graph, splitTerms(graph, whole.ungrouped), inputOf) : undefined;
  const rest = terms ? group(graph, joinTerms(graph, whole.ungrouped, terms.ungrouped), inputOf) : whole;
  // Oversized equations stay together, so that what they share is computed once.
  const oversized = rest.oversized.length > 0 ? [{ ...block, outputs: rest.oversized }] : [];
  // Terms come last: they add to residuals that the others write.
  return [
    ...whole.loops,
    ...pieces(rest.loners),
    ...oversized,
    ...(terms ? [...rest.loops, ...terms.loops] : []),
  ];
}

/** Makes loops of the outputs whose shapes recur. The ungrouped ones are the loners and the oversized. */
function group(
  graph: Graph,
  outputs: readonly Output[],
  inputOf: InputOf,
): { loops: Block[]; loners: Member[]; oversized: Output[]; ungrouped: Output[] } {
  const groups = new Map<string, Member[]>();
  const oversized: Output[] = [];
  for (const output of outputs) {
    const described = describe(graph, output, inputOf);
    if (!described) oversized.push(output);
    else if (!groups.get(described.shape)?.push(described.member))
      groups.set(described.shape, [described.member]);
  }
  const loops: Block[] = [];
  const loners: Member[] = [];
  for (const members of groups.values()) {
    if (members.length >= SMALLEST_GROUP) loops.push(loopOver(graph, members));
    else loners.push(...members);
  }
  return { loops, loners, oversized, ungrouped: [...loners.map(({ output }) => output), ...oversized] };
}

/** Whether operand `which` is a number that may differ within a group. An exponent may not. */
function isFreeLiteral(graph: Graph, node: NodeId, which: number): boolean {
  return (
    graph.literal(graph.operand(node, which)) !== undefined && !(which === 1 && graph.op(node) === "pow")
  );
}

/** An equation's shape, as text that is equal for equal shapes. Undefined if it is too large. */
function describe(
  graph: Graph,
  output: Output,
  inputOf: InputOf,
): { shape: string; member: Member } | undefined {
  let size = 0;
  const order = graph.postorder([output.node], (node) => {
    let mask = 0;
    for (let which = 0; which < (graph.operator(node)?.arity ?? 0); which++) {
      if (!isFreeLiteral(graph, node, which)) mask |= 1 << which;
    }
    return ++size > PIECE ? 0 : mask;
  });
  if (size > PIECE) return undefined;
  const inputs: Input[] = [];
  const literals: number[] = [];
  let shape = "";
  for (const node of order) {
    const input = inputOf.get(node);
    if (input) inputs.push(input);
    shape += ` ${typeof input?.from === "string" ? input.from : (graph.literal(node) ?? graph.op(node))}`;
    if (graph.op(node) === "call") shape += graph.payload(node);
    for (let which = 0; which < (graph.operator(node)?.arity ?? 0); which++) {
      const operand = graph.operand(node, which);
      const isFree = isFreeLiteral(graph, node, which);
      if (isFree) literals.push(graph.literal(operand) ?? NaN);
      shape += isFree ? ",#" : `,${order.indexOf(operand)}`;
    }
  }
  return { shape, member: { output, order, inputs, literals } };
}

function loopOver(graph: Graph, members: readonly Member[]): Block {
  const [first] = members;
  const count = members.length;
  const images = new Map<NodeId, NodeId>();
  const inputs = first.inputs.map(({ node, from }, j): Input => {
    images.set(node, graph.leaf("input", j));
    return { node: graph.leaf("input", j), from, at: tabulate(count, (k) => members[k].inputs[j].at.base) };
  });
  let literalCount = 0;
  const nextLiteral = (): NodeId => {
    const j = literalCount++;
    if (members.every(({ literals }) => literals[j] === first.literals[j]))
      return graph.number(first.literals[j]);
    const node = graph.leaf("input", inputs.length);
    inputs.push({ node, from: Float64Array.from(members, ({ literals }) => literals[j]), at: strided(0, 1) });
    return node;
  };
  for (const node of first.order) {
    if (images.has(node)) continue;
    let which = 0;
    const image = (operand: NodeId): NodeId =>
      isFreeLiteral(graph, node, which++) ? nextLiteral() : (images.get(operand) ?? operand);
    images.set(node, graph.rebuild(graph, node, image));
  }
  const node = images.get(first.output.node) ?? first.output.node;
  return {
    count,
    inputs,
    outputs: [{ ...first.output, node, at: tabulate(count, (k) => members[k].output.at.base) }],
  };
}

/** Straight-line blocks of bounded size. */
function pieces(members: Member[]): Block[] {
  const parts: { nodes: Set<NodeId>; inputs: Set<Input>; outputs: Output[] }[] = [];
  // Neighbours in the text share the most.
  for (const { output, order, inputs } of members.sort((a, b) => a.output.at.base - b.output.at.base)) {
    if ((parts.at(-1)?.nodes.size ?? PIECE) >= PIECE)
      parts.push({ nodes: new Set(), inputs: new Set(), outputs: [] });
    const part = parts[parts.length - 1];
    for (const node of order) part.nodes.add(node);
    for (const input of inputs) part.inputs.add(input);
    part.outputs.push(output);
  }
  return parts.map(({ inputs, outputs }) => ({ count: 1, inputs: [...inputs], outputs }));
}
